/**
 * The five endpoints of a DatsPulse server, typed. Use it alone if you want to run the turns yourself.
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
