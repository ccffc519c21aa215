/**
 * Talking to a contest in time, by HTTP within a rate limit, by TCP or by standard input. Nothing here knows any game.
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
