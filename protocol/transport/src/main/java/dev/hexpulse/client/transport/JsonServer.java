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
 * An HTTP server for JSON: a referee that bots poll, or a bot that its contest calls. Each request has a thread, so no
 * slow caller holds up another.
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
 * <p>It runs on the JDK's server, which takes its settings from system properties, once. Unless they are set already,
 * this class sets {@code sun.net.httpserver.nodelay} and {@code maxIdleConnections}.
 */
public final class JsonServer implements Closeable {
    private static final int MAX_CONNECTIONS = 4_000;
    private static final Duration CLIENT_TIME_LIMIT = Duration.ofSeconds(30);

    static {
        // Without the first, a reply waits 40 ms for an acknowledgement.
        Map.of("nodelay", "true", "maxIdleConnections", String.valueOf(MAX_CONNECTIONS))
                .forEach((name, value) -> System.getProperties().putIfAbsent("sun.net.httpserver." + name, value));
    }

    /** Answers one method on one path. Several threads call it at once. */
    @FunctionalInterface
    public interface Route {
        /** Returns the reply. An {@link IOException} gives status 400 with its message, and any other exception 500. */
        Response answer(Request request) throws IOException, InterruptedException;
    }

    /** Words the replies that the server gives by itself. */
    @FunctionalInterface
    public interface Refuser {
        /** Returns the JSON for a status from 400 up. The cause may quote the caller. */
        String body(int status, String cause);
    }

    private final HttpServer http;
    private final URI url;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "hexpulse-server");
        thread.setDaemon(true);
        return thread;
    });

    private JsonServer(InetSocketAddress address, Router router) throws IOException {
        http = HttpServer.create(address, MAX_CONNECTIONS);
        http.setExecutor(exchange -> threads.execute(() -> router.timeout().run(exchange)));
        http.createContext("/", router);
        http.start();
        String name = address.getAddress().getHostAddress();
        url = URI.create("http://" + (name.contains(":") ? "[" + name + "]" : name) + ":"
                + http.getAddress().getPort());
    }

    /**
     * Starts the settings of a server. The port 0 picks a free one, and any host but a loopback one opens it to other
     * machines.
     */
    public static Builder on(String host, int port) {
        return new Builder(host, port);
    }

    /** Returns the address that it really listens on, without a path. */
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

        /** Adds a route, such as {@code "POST", "/move"}. A caller's doubled or trailing slashes make no difference. */
        public Builder route(String method, String path, Route route) {
            routes.computeIfAbsent(path, key -> new TreeMap<>()).put(method, route);
            return this;
        }

        /** Replaces the wording of refusals, which by default is an object with the cause as {@code error}. */
        public Builder refuser(Refuser refuser) {
            this.refuser = refuser;
            return this;
        }

        /** Lets tests use a limit that they can wait for. */
        Builder clientTimeLimit(Duration limit) {
            clientTimeLimit = limit;
            return this;
        }

        /** Binds the port. The caller must close the server. */
        public JsonServer start() throws IOException {
            Map<String, Map<String, Route>> copy = new TreeMap<>();
            routes.forEach((path, methods) -> copy.put(path, new TreeMap<>(methods)));
            try {
                return new JsonServer(
                        new InetSocketAddress(InetAddress.getByName(host), port),
                        new Router(copy, refuser, new ClientTimeout(clientTimeLimit)));
            } catch (IOException e) {
                throw new IOException("cannot listen on " + host + ":" + port + " (" + e.getMessage() + ")", e);
            }
        }
    }
}
