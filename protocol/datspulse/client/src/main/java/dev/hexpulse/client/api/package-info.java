/**
 * A typed client for the five endpoints of a DatsPulse server. Use it directly to write your own turn loop.
 *
 * <pre>{@code
 * URI url = URI.create("http://127.0.0.1:8080");
 * DatsPulseClient client = DatsPulseClient.builder(url, Token.fromEnvironment()).build();
 * client.register();
 * Arena seen = client.arena();
 * MoveReply reply = client.move(MoveRequest.of(List.of()));
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.api;

import org.jspecify.annotations.NullMarked;
