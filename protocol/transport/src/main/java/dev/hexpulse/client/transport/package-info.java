/**
 * Connects a bot to a contest by HTTP with a rate limit, by TCP, or by standard input, and helps it to answer in time.
 * It works for any game.
 *
 * <pre>{@code
 * Ticker ticker = Ticker.system();
 * Transport http = Transport.http(URI.create("http://127.0.0.1:8080"), Map.of(), new RateLimiter(3, ticker));
 * Retries retries = new Retries(ticker);
 * Response reply = retries.call(Duration.ofSeconds(2), timeout -> http.get("/api/state", timeout), failure -> true);
 * }</pre>
 */
@NullMarked
package dev.hexpulse.client.transport;

import org.jspecify.annotations.NullMarked;
