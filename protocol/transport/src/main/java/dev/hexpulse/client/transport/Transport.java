package dev.hexpulse.client.transport;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/**
 * Sends HTTP requests, each one once and without retries. A reply is returned whatever its status. A method throws only
 * if it gets no readable reply.
 */
public interface Transport {
    /**
     * Returns a thread-safe transport over HTTP. It accepts gzip, follows no redirect, and counts every request against
     * the limiter. The time-out covers receiving the whole reply; after it, the call throws
     * {@link java.net.SocketTimeoutException}.
     *
     * @param headers sent with every request; their values never appear in an exception
     * @throws IllegalArgumentException if the URL is not http or https with a host, the host's name has an underscore,
     *     or a header's value is not printable ASCII
     */
    static Transport http(URI base, Map<String, String> headers, RateLimiter limiter) {
        return new HttpTransport(base, headers, limiter);
    }

    /** Sends a GET to a path that starts with a slash. The time-out starts after any wait for the rate limit. */
    Response get(String path, Duration timeout) throws IOException, InterruptedException;

    /** Like {@link #get}, for a POST with a JSON body. */
    Response post(String path, String json, Duration timeout) throws IOException, InterruptedException;

    /**
     * Like {@link #get}, for a PUT with a JSON body, which may be empty.
     *
     * @throws UnsupportedOperationException if your own implementation does not override this method
     */
    default Response put(String path, String json, Duration timeout) throws IOException, InterruptedException {
        throw new UnsupportedOperationException(getClass().getName() + " cannot send a PUT; override put");
    }

    /**
     * Like {@link #get}, for a HEAD.
     *
     * @throws UnsupportedOperationException if your own implementation does not override this method
     */
    default Response head(String path, Duration timeout) throws IOException, InterruptedException {
        throw new UnsupportedOperationException(getClass().getName() + " cannot send a HEAD; override head");
    }
}
