/**
 * The DatsPulse HTTP API, for bots in any language.
 *
 * <pre>{@code
 * try (LocalServer server = LocalServer.builder().port(0).seats(1).rounds(1).lockstep().start()) {
 *     System.out.println(server.url());
 * }
 * }</pre>
 */
@NullMarked
package dev.hexpulse.simulator.server;

import org.jspecify.annotations.NullMarked;
