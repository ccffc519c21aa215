/**
 * A game's protocol: as text for programs and transcripts, or over a network as in the real contest.
 *
 * <pre>{@code
 * // Each bot connects over TCP, reads a line on each turn, and answers with one.
 * Host<String, String> host = invitation -> {
 *     TcpListener listener = TcpListener.on(invitation.host(), invitation.port());
 *     invitation.listening("tcp", listener.port(), List.of("{port}"), Map.of());
 *     return new Guest<>() {
 *         private Optional<TcpConnection> bot = Optional.empty();
 *
 *         public boolean join(Duration time) throws java.io.IOException {
 *             bot = listener.accept(time, Duration.ofSeconds(1));
 *             return bot.isPresent();
 *         }
 *
 *         public String ask(String view, Duration limit) throws java.io.IOException {
 *             bot.orElseThrow().sendLine(view);
 *             return bot.orElseThrow().receive(limit).orElseThrow(java.io.EOFException::new).readLine();
 *         }
 *
 *         public void close() throws java.io.IOException {
 *             listener.close();
 *             if (bot.isPresent()) {
 *                 bot.get().close();
 *             }
 *         }
 *     };
 * };
 * }</pre>
 */
@NullMarked
package dev.hexpulse.harness.wire;

import org.jspecify.annotations.NullMarked;
