/**
 * Lets your own Jackson mapper read and write the DatsPulse messages, alone or inside your own types.
 *
 * <pre>{@code
 * var mapper = tools.jackson.databind.json.JsonMapper.builder().findAndAddModules().build();
 * Arena seen = mapper.readValue(text, Arena.class);
 * }</pre>
 */
package dev.hexpulse.jackson;
