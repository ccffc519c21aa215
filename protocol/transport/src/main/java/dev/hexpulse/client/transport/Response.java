package dev.hexpulse.client.transport;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A complete HTTP reply, with its body decompressed and decoded. It is immutable. */
public final class Response {
    private final int status;
    private final String body;
    private final Duration roundTrip;
    private final Map<String, List<String>> headers;

    /** Makes a reply without headers, for example in your own {@link Transport}. */
    public Response(int status, String body, Duration roundTrip) {
        this(status, body, roundTrip, Map.of());
    }

    Response(int status, String body, Duration roundTrip, Map<String, List<String>> headers) {
        Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.forEach((name, values) -> copy.put(name, List.copyOf(values)));
        this.headers = Collections.unmodifiableMap(copy);
        this.status = status;
        this.body = body;
        this.roundTrip = roundTrip;
    }

    /** Makes a reply for a {@link JsonServer} route to return. Its round-trip time is zero. */
    public static Response of(int status, String body) {
        return new Response(status, body, Duration.ZERO);
    }

    /**
     * Returns a copy with one more value for a header. A {@link JsonServer} sends it, unless it is one that the server
     * sets itself: {@code Content-Type}, {@code Content-Length}, {@code Content-Encoding}, {@code Transfer-Encoding},
     * {@code Connection}, {@code Keep-Alive} or {@code Date}.
     *
     * @throws IllegalArgumentException if the name is not a valid header name, or the value is not printable ASCII
     */
    public Response withHeader(String name, String value) {
        if (!name.matches("[\\w!#$%&'*+.^`|~-]+")) {
            throw new IllegalArgumentException(
                    "a header's name must be one word such as Retry-After, not '" + name + "'");
        }
        HttpTransport.requirePrintable(name, value);
        Map<String, List<String>> more = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        more.putAll(headers);
        more.merge(name, List.of(value), Response::concat);
        return new Response(status, body, roundTrip, more);
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Returns the first value of a header. The name is case-insensitive. */
    public Optional<String> header(String name) {
        return headers.getOrDefault(name, List.of()).stream().findFirst();
    }

    /**
     * Returns every header with its values in the order received. The map is unmodifiable, and its keys are
     * case-insensitive. {@code Content-Length} and {@code Content-Encoding} describe the body as it was sent, before
     * decompression.
     */
    public Map<String, List<String>> headers() {
        return headers;
    }

    /** Returns the HTTP status. */
    public int status() {
        return status;
    }

    /** Returns the body, read as UTF-8. */
    public String body() {
        return body;
    }

    /** Returns the time from sending to the last byte, without any wait for the rate limit. */
    public Duration roundTrip() {
        return roundTrip;
    }
}
