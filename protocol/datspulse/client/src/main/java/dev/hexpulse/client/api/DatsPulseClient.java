package dev.hexpulse.client.api;

import dev.hexpulse.client.transport.RateLimiter;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.client.transport.Retries;
import dev.hexpulse.client.transport.RetryAfter;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.Transport;
import dev.hexpulse.client.transport.UnreadableBodyException;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.protocol.ApiError;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Logs;
import dev.hexpulse.protocol.MoveReply;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Registration;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Schedule;
import dev.hexpulse.protocol.UnreadableJsonException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One team's HTTP client for a DatsPulse server. It never sends more requests in a second than its rate limit allows,
 * retries included, so share one client between threads instead of creating several.
 *
 * <p>After a transport failure or status 429, a call retries until its time limit is reached, and then throws an
 * {@link ApiException}. It waits as long as a {@code Retry-After} header asks. If that is longer than the time left, it
 * throws at once, and {@link RetryAfter#of(IOException)} tells how long to wait.
 */
public final class DatsPulseClient {
    private static final int LONGEST_QUOTE = 200;

    private final Transport transport;
    private final Token token;
    private final Retries retries;
    private final AtomicLong roundTripNanos;
    private final Duration time;
    private final boolean triesOnce;

    private DatsPulseClient(
            Transport transport,
            Token token,
            Retries retries,
            AtomicLong roundTripNanos,
            Duration time,
            boolean triesOnce) {
        this.transport = transport;
        this.token = token;
        this.retries = retries;
        this.roundTripNanos = roundTripNanos;
        this.time = time;
        this.triesOnce = triesOnce;
    }

    /**
     * Returns a builder of a client for the server at a URL, with or without {@code /api} at its end. There is no
     * default URL.
     */
    public static Builder builder(URI url, Token token) {
        return new Builder(url, token);
    }

    /**
     * Returns a client whose calls stop retrying after {@code time}. The default is 10 s. The new client shares this
     * one's rate limit.
     */
    public DatsPulseClient withTimeLimit(Duration time) {
        return new DatsPulseClient(transport, token, retries, roundTripNanos, time, false);
    }

    /**
     * Like {@link #withTimeLimit}, but each call makes one attempt with this time-out. Use it if you retry yourself.
     */
    public DatsPulseClient withOneTry(Duration timeout) {
        return new DatsPulseClient(transport, token, retries, roundTripNanos, timeout, true);
    }

    /** Joins the round whose lobby is open. It is safe to call again, even while the round is running. */
    public Registration register() throws ApiException, InterruptedException {
        return call(Registration.class, timeout -> transport.post("/api/register", "{}", timeout));
    }

    /** Fetches the current turn; in the lobby that is the {@linkplain Arena#isEmpty() empty arena}. */
    public Arena arena() throws ApiException, InterruptedException {
        return call(Arena.class, timeout -> transport.get("/api/arena", timeout));
    }

    /** Sends the orders for the current turn. Invalid orders cause no exception: the reply lists them as errors. */
    public MoveReply move(MoveRequest orders) throws ApiException, InterruptedException {
        String json = DatsPulseJson.write(orders);
        return call(MoveReply.class, timeout -> transport.post("/api/move", json, timeout));
    }

    /** Fetches the team's latest log lines. */
    public Logs logs() throws ApiException, InterruptedException {
        return call(Logs.class, timeout -> transport.get("/api/logs", timeout));
    }

    /** Fetches the schedule. The organisers left this endpoint out of their description, so do not depend on it. */
    public Schedule rounds() throws ApiException, InterruptedException {
        return call(Schedule.class, timeout -> transport.get("/api/rounds", timeout));
    }

    /** Returns how long the latest answered request took; zero before the first. */
    public Duration roundTrip() {
        return Duration.ofNanos(roundTripNanos.get());
    }

    private <T> T call(Class<T> type, Retries.Attempt<Response> request) throws ApiException, InterruptedException {
        try {
            Retries.Attempt<T> attempt = timeout -> read(request.run(timeout), type);
            return triesOnce ? attempt.run(time) : retries.call(time, attempt, DatsPulseClient::isTemporary);
        } catch (ApiException e) {
            throw e;
        } catch (IOException e) {
            ApiException.Kind kind =
                    e instanceof UnreadableBodyException ? ApiException.Kind.UNREADABLE : ApiException.Kind.TRANSPORT;
            ApiException failure = failure(kind, String.valueOf(e.getMessage()));
            if (e instanceof SocketTimeoutException) {
                // When Retries finds this cause, it gives a slow server more time. We attach a copy, because the
                // message of the original could contain the token.
                failure.initCause(new SocketTimeoutException(failure.getMessage()));
            }
            throw failure;
        }
    }

    private static boolean isTemporary(IOException e) {
        return e instanceof ApiException failure
                ? failure.kind() == ApiException.Kind.TRANSPORT || failure.kind() == ApiException.Kind.RATE_LIMITED
                : !(e instanceof UnreadableBodyException);
    }

    private <T> T read(Response response, Class<T> type) throws ApiException {
        roundTripNanos.set(response.roundTrip().toNanos());
        if (response.status() != 200) {
            throw RetryAfter.attach(refusal(response), response);
        }
        try {
            return DatsPulseJson.read(token.hideInData(response.body()), type);
        } catch (UnreadableJsonException e) {
            throw failure(ApiException.Kind.UNREADABLE, "the reply cannot be read: " + e.getMessage());
        }
    }

    private ApiException refusal(Response response) {
        int status = response.status();
        String text;
        try {
            text = DatsPulseJson.read(response.body(), ApiError.class).message();
        } catch (UnreadableJsonException e) {
            text = response.body().strip();
        }
        String words = text.substring(0, Math.min(text.length(), 10_000)).toLowerCase(Locale.ROOT);
        ApiException.Kind kind = ApiException.Kind.REFUSED;
        if (status == 401 || words.contains("not authorized")) {
            kind = ApiException.Kind.BAD_TOKEN;
        } else if (status == 429) {
            kind = ApiException.Kind.RATE_LIMITED;
        } else if (words.contains("no active game")) {
            kind = ApiException.Kind.NO_ROUND;
        } else if (words.contains("not registered")) {
            kind = ApiException.Kind.NOT_REGISTERED;
        } else if (words.contains("too late") || words.contains("lobby ended")) {
            kind = ApiException.Kind.TOO_LATE;
        } else if (status >= 500 || status == 408) {
            kind = ApiException.Kind.TRANSPORT;
        } else if (status / 100 == 3) {
            text = "a redirect; it is not followed, because that would pass the token on; use the final URL";
        }
        return failure(kind, "status " + status + ": " + text);
    }

    private ApiException failure(ApiException.Kind kind, String text) {
        return new ApiException(kind, Excerpt.of(token.hideIn(text), LONGEST_QUOTE));
    }

    /** Collects the settings of a {@link DatsPulseClient}. */
    public static final class Builder {
        private final URI url;
        private final Token token;
        private int rateLimit = Rules.FINALS.requestsPerSecond();
        private Ticker ticker = Ticker.system();
        private @Nullable Transport transport;

        private Builder(URI url, Token token) {
            this.url = url;
            this.token = token;
        }

        /** Sets the maximum number of requests in any second; 0 means no limit. The default is 3, as in the contest. */
        public Builder requestsPerSecond(int requestsPerSecond) {
            rateLimit = requestsPerSecond;
            return this;
        }

        /** Sets the clock that the client uses for waiting. Tests can pass a fake clock. */
        public Builder ticker(Ticker ticker) {
            this.ticker = ticker;
            return this;
        }

        /**
         * Replaces HTTP with this transport, for tests. The transport is then responsible for the URL, the token's
         * header and the rate limit.
         */
        public Builder transport(Transport transport) {
            this.transport = transport;
            return this;
        }

        /**
         * Makes the client. Nothing is sent yet.
         *
         * @throws IllegalArgumentException if the URL is not http or https with a host, or the rate limit is negative
         */
        public DatsPulseClient build() {
            URI base = URI.create(url.toString().replaceFirst("(?<!/)/api/?$", ""));
            Transport chosen = transport != null
                    ? transport
                    : Transport.http(base, Map.of("X-Auth-Token", token.secret), new RateLimiter(rateLimit, ticker));
            return new DatsPulseClient(
                    chosen, token, new Retries(ticker), new AtomicLong(), Duration.ofSeconds(10), false);
        }
    }
}
