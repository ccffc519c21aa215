package dev.hexpulse.client.transport;

import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * An HTTP server for JSON. Use it for a referee that bots poll, or for a bot that the contest calls. Each request runs
 * on its own thread, so a slow client does not delay the others.
 *
 * <pre>{@code
 * JsonServer.Route idle = request -> Response.of(200, "{}");
 * try (JsonServer server = JsonServer.on("127.0.0.1", 0).route("POST", "/move", idle).start()) {
 *     System.out.println("listening on " + server.url());
 * }
 * }</pre>
 *
 * <p>A route may take any time, as for a long poll or at a breakpoint. A client has 30 s to send its request and 30 s
 * to read the reply, and is then disconnected.
 *
 * <p>It uses the JDK's HTTP server, which reads its settings from system properties only once. This class sets
 * {@code sun.net.httpserver.nodelay} and {@code maxIdleConnections}, unless they are set already.
 */
public final class JsonServer implements Closeable {
    private static final int MAX_CONNECTIONS = 4_000;
    private static final Duration CLIENT_TIME_LIMIT = Duration.ofSeconds(30);

    static {
        // Without nodelay, each reply waits 40 ms for a TCP acknowledgement.
        Map.of("nodelay", "true", "maxIdleConnections", String.valueOf(MAX_CONNECTIONS))
                .forEach((name, value) -> System.getProperties().putIfAbsent("sun.net.httpserver." + name, value));
    }

    /** Handles the requests for one HTTP method and path. Several threads may call it at the same time. */
    @FunctionalInterface
    public interface Route {
        /** Returns the reply. An {@link IOException} gives status 400 with its message, and any other exception 500. */
        Response answer(Request request) throws IOException, InterruptedException;
    }

    /** Formats the body of the error replies that the server makes itself, such as 404 for an unknown path. */
    @FunctionalInterface
    public interface Refuser {
        /**
         * Returns the JSON body for a status of 400 or more. The cause may contain text from the client, so escape it.
         */
        String body(int status, String cause);
    }

    private final HttpServer http;
    private final URI url;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "hexpulse-server");
        thread.setDaemon(true);
        return thread;
    });

    private JsonServer(InetSocketAddress address, RouteDispatcher dispatcher) throws IOException {
        http = HttpServer.create(address, MAX_CONNECTIONS);
        http.setExecutor(exchange -> threads.execute(() -> dispatcher.timeout().run(exchange)));
        http.createContext("/", dispatcher);
        http.start();
        String name = address.getAddress().getHostAddress();
        url = URI.create("http://" + (name.contains(":") ? "[" + name + "]" : name) + ":"
                + http.getAddress().getPort());
    }

    /**
     * Returns a builder for a server on this address. Port 0 picks a free port. Other machines can connect unless the
     * host is a loopback address, such as 127.0.0.1.
     */
    public static Builder on(String host, int port) {
        return new Builder(host, port);
    }

    /** Returns the server's URL, with the actual port and without a path. */
    public URI url() {
        return url;
    }

    /** Stops at once, and frees the port. */
    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }

    /** Collects the routes of a {@link JsonServer}. */
    public static final class Builder {
        private final String host;
        private final int port;
        private final Map<String, Map<String, Route>> routes = new TreeMap<>();
        private Refuser refuser = (status, cause) ->
                "{\"error\":\"" + cause.replaceAll("[\"\\\\]", "\\\\$0").replaceAll("\\p{Cntrl}", " ") + "\"}";
        private Duration clientTimeLimit = CLIENT_TIME_LIMIT;

        private Builder(String host, int port) {
            this.host = host;
            this.port = port;
        }

        /**
         * Adds a route, such as {@code "POST", "/move"}. Repeated and trailing slashes in a request's path are ignored.
         */
        public Builder route(String method, String path, Route route) {
            routes.computeIfAbsent(path, key -> new TreeMap<>()).put(method, route);
            return this;
        }

        /** Sets the format of error replies. The default is a JSON object with the cause in the key {@code error}. */
        public Builder refuser(Refuser refuser) {
            this.refuser = refuser;
            return this;
        }

        /** Sets a shorter time limit for slow clients, for tests. */
        Builder clientTimeLimit(Duration limit) {
            clientTimeLimit = limit;
            return this;
        }

        /** Binds the port and starts the server. The caller must close it. */
        public JsonServer start() throws IOException {
            Map<String, Map<String, Route>> copy = new TreeMap<>();
            routes.forEach((path, methods) -> copy.put(path, new TreeMap<>(methods)));
            try {
                return new JsonServer(
                        new InetSocketAddress(InetAddress.getByName(host), port),
                        new RouteDispatcher(copy, refuser, new ClientTimeout(clientTimeLimit)));
            } catch (IOException e) {
                throw new IOException("cannot listen on " + host + ":" + port + " (" + e.getMessage() + ")", e);
            }
        }
    }
}
