package dev.hexpulse.client.transport;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An HTTP request that a {@link JsonServer} has received. It is valid until its route returns. */
public final class Request {
    private static final int MAX_BYTES = 1 << 20;

    /** The body is larger than the limit. */
    static final class TooLargeException extends IOException {
        private static final long serialVersionUID = 1L;

        TooLargeException() {
            super("the request is larger than the limit of 1 MiB");
        }
    }

    private final HttpExchange exchange;
    /** Null if the body is larger than the limit. */
    private final @Nullable String body;

    private Request(HttpExchange exchange, @Nullable String body) {
        this.exchange = exchange;
        this.body = body;
    }

    /** Reads the body before the route runs, so that the time limit for a slow client need not apply to the route. */
    static Request read(HttpExchange exchange) throws IOException {
        byte[] bytes = exchange.getRequestBody().readNBytes(MAX_BYTES + 1);
        return new Request(exchange, bytes.length > MAX_BYTES ? null : new String(bytes, StandardCharsets.UTF_8));
    }

    /** Returns the first value of a header. The name is case-insensitive. */
    public Optional<String> header(String name) {
        return Optional.ofNullable(exchange.getRequestHeaders().getFirst(name));
    }

    /** Returns all values of a query parameter, URL-decoded. */
    public List<String> parameters(String name) {
        return Stream.of(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                        .split("&"))
                .filter(parameter -> parameter.startsWith(name + "="))
                .map(parameter -> URLDecoder.decode(parameter.substring(name.length() + 1), StandardCharsets.UTF_8))
                .toList();
    }

    /**
     * Returns the body, decoded as UTF-8.
     *
     * @throws IOException if the body is larger than 1 MiB. If your route does not catch it, the client gets status 413
     */
    public String body() throws IOException {
        if (body == null) {
            throw new TooLargeException();
        }
        return body;
    }
}
