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

/** What a caller has sent to a {@link JsonServer}. It is valid until its route returns. */
public final class Request {
    private static final int MAX_BYTES = 1 << 20;

    /** The body is past the limit. */
    static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1L;

        TooLarge() {
            super("the request is larger than the limit of 1 MiB");
        }
    }

    private final HttpExchange exchange;
    /** Null if it is past the limit. */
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

    /** Returns the first header of this name, in whichever case. */
    public Optional<String> header(String name) {
        return Optional.ofNullable(exchange.getRequestHeaders().getFirst(name));
    }

    /** Returns the values that the query gives this name, decoded. */
    public List<String> parameters(String name) {
        return Stream.of(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                        .split("&"))
                .filter(parameter -> parameter.startsWith(name + "="))
                .map(parameter -> URLDecoder.decode(parameter.substring(name.length() + 1), StandardCharsets.UTF_8))
                .toList();
    }

    /**
     * Returns the body, as UTF-8. If it is larger than 1 MiB, let the exception pass: the caller then gets status 413.
     */
    public String body() throws IOException {
        if (body == null) {
            throw new TooLarge();
        }
        return body;
    }
}
