/**
 * Plays on a server that the bot polls for the state, and that reports the time left in each turn. It works for any
 * game.
 *
 * <pre>{@code
 * Ticker ticker = Ticker.system();
 * Transport http = Transport.http(URI.create("http://127.0.0.1:8080"), Map.of(), new RateLimiter(3, ticker));
 * PolledContest<String, String> contest = new PolledContest<>() {
 *     public Poll<String> look(Duration timeout) throws java.io.IOException, InterruptedException {
 *         return submit("", timeout);
 *     }
 *
 *     public Poll<String> submit(String orders, Duration timeout) throws java.io.IOException, InterruptedException {
 *         Response reply = RefusalException.requireSuccess(http.post("/move", orders, timeout));
 *         String[] words = reply.body().split(" "); // the turn, the milliseconds left, the board
 *         Duration countdown = Duration.ofMillis(Long.parseLong(words[1]));
 *         return Poll.turn(words[2], Long.parseLong(words[0]), countdown, reply.roundTrip());
 *     }
 * };
 * new PollingLoop<>(contest, first -> (board, time) -> "north", new PollListener<>() {}, ticker).playForever();
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.transport.polling;

import org.jspecify.annotations.NullMarked;
