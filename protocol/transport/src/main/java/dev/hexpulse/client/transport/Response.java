package dev.hexpulse.client.transport;

import java.time.Duration;

/** A whole HTTP reply, unpacked and decoded. It is immutable. */
public final class Response {
    private final int status;
    private final String body;
    private final Duration roundTrip;

    /** Makes a reply, as a {@link Transport} of your own does. */
    public Response(int status, String body, Duration roundTrip) {
        this.status = status;
        this.body = body;
        this.roundTrip = roundTrip;
    }

    /** Makes the reply of a {@link JsonServer}, whose round trip is zero. */
    public static Response of(int status, String body) {
        return new Response(status, body, Duration.ZERO);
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
