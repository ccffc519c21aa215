package dev.hexpulse.examples.snake3d;

import dev.hexpulse.client.transport.RateLimiter;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.client.transport.Retries;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.Transport;
import dev.hexpulse.client.transport.TurnClock;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The two calls of the API, on the SDK's transport. The token appears in no message. */
final class Client {
    /** The server does not take the token, so asking again cannot help. */
    static final class BadTokenException extends IOException {
        private static final long serialVersionUID = 1L;

        BadTokenException(String message) {
            super(message);
        }
    }

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    /** Short, so that a request that hangs costs few ticks. */
    private static final Duration GLANCE = Duration.ofSeconds(3);

    private final Transport transport;
    private final String token;
    private final Retries patient;
    private final Retries hasty;
    private final TurnClock clock;
    private Duration roundTrip = Duration.ZERO;

    Client(URI url, String token, int requestsPerSecond, Ticker ticker) {
        this.token = token;
        transport = Transport.http(
                url,
                token.isEmpty() ? Map.of() : Map.of("X-Auth-Token", token),
                new RateLimiter(requestsPerSecond, ticker));
        patient = new Retries(ticker, Duration.ofMillis(250));
        hasty = new Retries(ticker);
        clock = new TurnClock(ticker);
    }

    TurnClock clock() {
        return clock;
    }

    /** Returns the state, or nothing between rounds. */
    Optional<State> look() throws IOException, InterruptedException {
        return move(Orders.NONE, patient, PATIENCE);
    }

    /** Like {@link #look}, but gives up sooner, for a caller that will ask again. */
    Optional<State> glance() throws IOException, InterruptedException {
        return move(Orders.NONE, patient, GLANCE);
    }

    /** Files orders, trying only for as long as this tick lasts, and returns the server's complaints. */
    List<String> send(Orders orders) throws IOException, InterruptedException {
        return move(orders, hasty, clock.timeToSend().plus(roundTrip)).map(State::errors).orElse(List.of()).stream()
                .map(this::hidden)
                .toList();
    }

    Schedule schedule() throws IOException, InterruptedException {
        return read(call(patient, PATIENCE, timeout -> transport.get(Wire.ROUNDS, timeout)), Schedule.class);
    }

    private Optional<State> move(Orders orders, Retries retries, Duration time)
            throws IOException, InterruptedException {
        String json = Wire.JSON.write(orders);
        Response response = call(retries, time, timeout -> transport.post(Wire.MOVE, json, timeout));
        if (refusal(response).filter(Refusal::isBetweenRounds).isPresent()) {
            return Optional.empty();
        }
        State state = read(response, State.class);
        // Only a look sets the clock: late orders are answered with the next tick's, which would then be slept through.
        if (orders.snakes().isEmpty()) {
            roundTrip = response.roundTrip();
            clock.observe(Duration.ofMillis(Math.min(state.tickRemainMs(), PATIENCE.toMillis())), roundTrip);
        }
        return Optional.of(state);
    }

    private Response call(Retries retries, Duration time, Retries.Attempt<Response> attempt)
            throws IOException, InterruptedException {
        try {
            return retries.call(
                    time,
                    timeout -> {
                        Response response = attempt.run(timeout);
                        if ((response.status() >= 500 || response.status() == 429)
                                && refusal(response)
                                        .filter(Refusal::isBetweenRounds)
                                        .isEmpty()) {
                            throw new IOException("status " + response.status());
                        }
                        return response;
                    },
                    failure -> true);
        } catch (IOException e) {
            throw new IOException(
                    "no usable reply from the server (" + e.getMessage() + "); check --url, or try 'simulate'", e);
        }
    }

    /** The status of a refusal is not documented, so it is told by its key. */
    private static Optional<Refusal> refusal(Response response) {
        try {
            return response.body().contains("\"error\"")
                    ? Optional.of(Wire.JSON.read(response.body(), Refusal.class, "the refusal"))
                    : Optional.empty();
        } catch (IOException notOne) {
            return Optional.empty();
        }
    }

    private <T> T read(Response response, Class<T> type) throws IOException {
        Optional<Refusal> refusal = refusal(response);
        if (response.status() != 200 || refusal.isPresent()) {
            String text = "the server refused with status " + response.status()
                    + refusal.map(why -> ": " + hidden(why.error())).orElse("");
            throw response.status() == 401
                    ? new BadTokenException(text + "; check " + Play.TOKEN)
                    : new IOException(text);
        }
        try {
            return Wire.JSON.read(response.body(), type, "the server's reply");
        } catch (IOException e) {
            throw new IOException(hidden(String.valueOf(e.getMessage())));
        }
    }

    private String hidden(String text) {
        return token.isEmpty() ? text : text.replaceAll("(?<!\\w)" + Pattern.quote(token) + "(?!\\w)", "***");
    }
}
