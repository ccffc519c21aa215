package dev.hexpulse.client.transport;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** {@link Transport} over the JDK's HTTP client. */
final class HttpTransport implements Transport {
    private static final int MAX_BYTES = 16 << 20;
    private static final String TOO_LARGE = "the reply is larger than the limit of 16 MiB";

    private final String base;
    private final Map<String, String> headers;
    private final RateLimiter limiter;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();

    HttpTransport(URI base, Map<String, String> headers, RateLimiter limiter) {
        requireValidUrl(base);
        headers.forEach(HttpTransport::requirePrintable);
        this.base = base.toString().replaceFirst("/+$", "");
        this.headers = Map.copyOf(headers);
        this.limiter = limiter;
    }

    /** The error message leaves the value out, because it can be a secret. */
    static void requirePrintable(String header, String value) {
        if (!value.matches("[ -~]*")) {
            throw new IllegalArgumentException("the value of " + header + " must be printable ASCII");
        }
    }

    /** The error message shows at most the host, because the rest of a URL can hold a secret. */
    private static void requireValidUrl(URI base) {
        boolean web = "http".equalsIgnoreCase(base.getScheme()) || "https".equalsIgnoreCase(base.getScheme());
        // Container names often have an underscore. For such a name URI.getHost() is null, so read the authority.
        String host = Objects.requireNonNullElse(base.getRawAuthority(), "").replaceFirst(":\\d*$", "");
        if (web && host.contains("_") && host.matches("[\\w.-]+")) {
            throw new IllegalArgumentException("the host name " + host
                    + " has an underscore, which Java's HTTP client refuses; use its IP address or another name");
        }
        if (!web
                || base.getHost() == null
                || base.getUserInfo() != null
                || base.getQuery() != null
                || base.getFragment() != null
                || base.getPort() > 65_535) {
            throw new IllegalArgumentException(
                    "the URL must look like http://127.0.0.1:8080, with no password or query");
        }
    }

    @Override
    public Response get(String path, Duration timeout) throws IOException, InterruptedException {
        return send(request(path).method("GET", new RateLimitedEmptyBody()), timeout);
    }

    @Override
    public Response head(String path, Duration timeout) throws IOException, InterruptedException {
        return send(request(path).method("HEAD", new RateLimitedEmptyBody()), timeout);
    }

    @Override
    public Response post(String path, String json, Duration timeout) throws IOException, InterruptedException {
        return send(request("POST", path, json), timeout);
    }

    @Override
    public Response put(String path, String json, Duration timeout) throws IOException, InterruptedException {
        return send(request("PUT", path, json), timeout);
    }

    private HttpRequest.Builder request(String method, String path, String json) {
        return request(path)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(base + path)).header("Accept-Encoding", "gzip");
        headers.forEach(request::header);
        return request;
    }

    private Response send(HttpRequest.Builder request, Duration timeout) throws IOException, InterruptedException {
        RateLimiter.Permit permit = limiter.acquire();
        BoundedBody body = new BoundedBody();
        CompletableFuture<HttpResponse<byte[]>> reply = client.sendAsync(request.build(), head -> {
            permit.answered();
            return body;
        });
        long start = System.nanoTime();
        try {
            HttpResponse<byte[]> response = reply.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
            Duration roundTrip = Duration.ofNanos(System.nanoTime() - start);
            return new Response(
                    response.statusCode(),
                    decode(response.body()),
                    roundTrip,
                    response.headers().map());
        } catch (TimeoutException e) {
            throw new SocketTimeoutException("no complete reply arrived within " + timeout.toMillis() + " ms");
        } catch (ExecutionException e) {
            throw body.overflowed ? new UnreadableBodyException(TOO_LARGE) : failure(e.getCause());
        } finally {
            reply.cancel(true);
        }
    }

    /** The cause is not chained, since the JDK quotes what the server sent, and that could be a header's value. */
    private IOException failure(@Nullable Throwable cause) {
        String text = cause instanceof ConnectException ? "cannot connect" : String.valueOf(cause);
        for (String secret : headers.values()) {
            text = text.replace(secret, "***");
        }
        return new IOException(text);
    }

    /** Detects gzip by its first two bytes, which no JSON starts with. So a missing or wrong header does no harm. */
    private static String decode(byte[] bytes) throws UnreadableBodyException {
        byte[] plain = bytes;
        if (bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
            try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                plain = gzip.readNBytes(MAX_BYTES + 1);
            } catch (IOException e) {
                throw new UnreadableBodyException("the reply's gzip data is damaged");
            }
        }
        if (plain.length > MAX_BYTES) {
            throw new UnreadableBodyException(TOO_LARGE);
        }
        return new String(plain, StandardCharsets.UTF_8);
    }

    /**
     * The empty body of a GET or a HEAD. When a connection drops, the JDK silently sends such a request again. It calls
     * {@code contentLength()} for each send, so that method makes a resend wait for the rate limiter.
     */
    private final class RateLimitedEmptyBody implements HttpRequest.BodyPublisher {
        private final AtomicBoolean sent = new AtomicBoolean();

        @Override
        public long contentLength() {
            if (sent.getAndSet(true)) {
                try {
                    limiter.acquire();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new IllegalStateException("interrupted while waiting for the rate limit", e);
                }
            }
            return 0;
        }

        @Override
        public void subscribe(Flow.Subscriber<? super ByteBuffer> subscriber) {
            HttpRequest.BodyPublishers.noBody().subscribe(subscriber);
        }
    }

    /** Collects a body, and cancels the download as soon as it exceeds the size limit. */
    private static final class BoundedBody implements HttpResponse.BodySubscriber<byte[]> {
        volatile boolean overflowed;

        private final CompletableFuture<byte[]> result = new CompletableFuture<>();
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private Flow.@Nullable Subscription subscription;

        @Override
        public CompletionStage<byte[]> getBody() {
            return result;
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            this.subscription = subscription;
            subscription.request(Long.MAX_VALUE);
        }

        @Override
        public void onNext(List<ByteBuffer> buffers) {
            for (ByteBuffer buffer : buffers) {
                if (overflowed || bytes.size() + buffer.remaining() > MAX_BYTES) {
                    overflowed = true;
                    onError(new UnreadableBodyException(TOO_LARGE));
                    Objects.requireNonNull(subscription).cancel();
                    return;
                }
                byte[] chunk = new byte[buffer.remaining()];
                buffer.get(chunk);
                bytes.writeBytes(chunk);
            }
        }

        @Override
        public void onError(Throwable failure) {
            result.completeExceptionally(failure);
        }

        @Override
        public void onComplete() {
            result.complete(bytes.toByteArray());
        }
    }
}
