/**
 * Plays a bot on a server, round after round. This is what the {@code play} command runs.
 *
 * <pre>{@code
 * URI url = URI.create("http://127.0.0.1:8080");
 * DatsPulseClient client = DatsPulseClient.builder(url, Token.fromEnvironment()).build();
 * Player player = new Player(() -> turn -> {}, Rules.FINALS);
 * new TurnLoop(client, player, new PlayListener() {}, Ticker.system()).play(1);
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.loop;

import org.jspecify.annotations.NullMarked;
