package dev.hexpulse.examples.snake3d;

import dev.hexpulse.client.transport.RateLimiter;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.client.transport.Retries;
import dev.hexpulse.client.transport.RetryAfter;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.Transport;
import dev.hexpulse.client.transport.polling.Poll;
import dev.hexpulse.client.transport.polling.PolledContest;
import dev.hexpulse.client.transport.polling.RefusalException;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Makes the contest's two HTTP calls for the SDK's polling loop. No message shows the token. */
final class Client implements PolledContest<State, Orders> {
    private static final Duration TIME_FOR_SCHEDULE = Duration.ofSeconds(10);

    private final Transport transport;
    private final String token;
    private final Ticker ticker;

    Client(URI url, String token, int requestsPerSecond, Ticker ticker) {
        this.token = token;
        this.ticker = ticker;
        transport = Transport.http(
                url,
                token.isEmpty() ? Map.of() : Map.of(Protocol.TOKEN_HEADER, token),
                new RateLimiter(requestsPerSecond, ticker));
    }

    @Override
    public Poll<State> look(Duration timeout) throws IOException, InterruptedException {
        return submit(Orders.NONE, timeout);
    }

    @Override
    public Poll<State> submit(Orders orders, Duration timeout) throws IOException, InterruptedException {
        Response response = transport.post(Protocol.MOVE, Protocol.JSON.write(orders), timeout);
        State state = read(response, State.class);
        return Poll.turn(state, state.turn(), Duration.ofMillis(state.tickRemainMs()), response.roundTrip());
    }

    @Override
    public boolean isSameRound(State earlier, State later) {
        return earlier.mapSize().equals(later.mapSize());
    }

    RoundSchedule schedule() throws IOException, InterruptedException {
        return new Retries(ticker, Duration.ofMillis(250))
                .call(
                        TIME_FOR_SCHEDULE,
                        timeout -> read(transport.get(Protocol.ROUNDS, timeout), RoundSchedule.class),
                        failure -> !(failure instanceof RefusalException refusal
                                && refusal.kind() == RefusalException.Kind.FINAL));
    }

    /** Reads an error reply. Its HTTP status is not documented, so it is recognised by the key {@code error}. */
    private static Optional<ErrorReply> refusal(Response response) {
        try {
            return response.body().contains("\"error\"")
                    ? Optional.of(Protocol.JSON.read(response.body(), ErrorReply.class, "the refusal"))
                    : Optional.empty();
        } catch (IOException notOne) {
            return Optional.empty();
        }
    }

    private <T> T read(Response response, Class<T> type) throws IOException {
        Optional<ErrorReply> refusal = refusal(response);
        if (response.status() != 200 || refusal.isPresent()) {
            String text = "the server refused with status " + response.status()
                    + refusal.map(why -> ": " + withoutToken(why.error())).orElse("");
            if (refusal.filter(ErrorReply::isBetweenRounds).isPresent()) {
                throw RetryAfter.attach(new RefusalException(RefusalException.Kind.NO_ROUND, text), response);
            }
            IOException failure = switch (response.status()) {
                case 401 -> new RefusalException(RefusalException.Kind.FINAL, text + "; check " + PlayCommand.TOKEN);
                case 429 -> new RefusalException(RefusalException.Kind.RATE_LIMITED, text);
                default -> new IOException(text);
            };
            throw RetryAfter.attach(failure, response);
        }
        try {
            return Protocol.JSON.read(response.body(), type, "the server's reply");
        } catch (IOException e) {
            throw new IOException(withoutToken(String.valueOf(e.getMessage())));
        }
    }

    String withoutToken(String text) {
        return token.isEmpty() ? text : text.replaceAll("(?<!\\w)" + Pattern.quote(token) + "(?!\\w)", "***");
    }
}
