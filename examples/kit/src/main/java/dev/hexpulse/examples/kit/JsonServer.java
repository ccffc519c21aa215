package dev.hexpulse.examples.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;

/** A small HTTP server for JSON. It answers requests side by side, and a slow or huge one cannot hold it up. */
public final class JsonServer implements Closeable {
    private static final int MAX_BYTES = 1 << 20;
    private static final int THREADS = 16;
    private static final Json JSON = new Json(UnaryOperator.identity());

    /** Answers one method on one path. */
    @FunctionalInterface
    public interface Route {
        /**
         * Returns the body of a reply with status 200.
         *
         * @throws IOException for a bad request, which gets status 400 and the message
         */
        String answer(String body) throws IOException;
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final Map<String, Route> routes;

    /**
     * Starts to listen.
     *
     * @param port 0 picks a free one
     * @param routes by method and path, as in {@code POST /move}
     */
    public JsonServer(String host, int port, Map<String, Route> routes) throws IOException {
        // Without the first, each reply waits 40 ms for an acknowledgement. The second hangs up on half a request.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", "5");
        this.routes = Map.copyOf(routes);
        try {
            server = HttpServer.create(new InetSocketAddress(host, port), 0);
        } catch (IOException e) {
            throw new IOException("cannot listen on " + host + ":" + port + " (" + e.getMessage() + ")", e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    /** Returns the port that it really listens on. */
    public int port() {
        return server.getAddress().getPort();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Route route = routes.get(
                    exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath());
            try {
                byte[] body = exchange.getRequestBody().readNBytes(MAX_BYTES + 1);
                if (route == null) {
                    refuse(exchange, 404, "this server answers only " + new TreeSet<>(routes.keySet()));
                } else if (body.length > MAX_BYTES) {
                    refuse(exchange, 413, "the request is larger than the limit of 1 MiB");
                } else {
                    reply(exchange, 200, route.answer(new String(body, UTF_8)));
                }
            } catch (IOException e) {
                refuse(exchange, 400, requireNonNullElse(e.getMessage(), "the connection was cut"));
            } catch (RuntimeException e) {
                // The JDK's server would drop the connection without a word.
                refuse(exchange, 500, "the bot failed: " + e);
            }
        }
    }

    private static void refuse(HttpExchange exchange, int status, String cause) throws IOException {
        Commands.log("refused a request: " + cause);
        reply(exchange, status, JSON.write(Map.of("error", cause)));
    }

    private static void reply(HttpExchange exchange, int status, String json) throws IOException {
        byte[] body = exchange.getRequestMethod().equals("HEAD") ? new byte[0] : json.getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json; charset=utf-8");
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        if (body.length > 0) {
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
