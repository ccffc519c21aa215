package dev.hexpulse.client.transport;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * Passes each request of a {@link JsonServer} to its route, and sends the route's reply.
 *
 * @param routes by path, and then by method
 */
record RouteDispatcher(
        Map<String, Map<String, JsonServer.Route>> routes, JsonServer.Refuser refuser, ClientTimeout timeout)
        implements HttpHandler {
    /**
     * Up to this much of an unread body is read and discarded. Closing with unread data would reset the connection, and
     * the client would lose the reply.
     */
    private static final int MAX_DISCARDED_BYTES = 64 << 20;

    private static final Pattern GZIP = Pattern.compile("(?i)(^|,)\\s*gzip\\s*(,|$|;\\s*q=(?!0(\\.0*)?\\s*(,|$)))");
    /**
     * These describe one connection or one encoding of the body, so they would be wrong in a reply that a route
     * forwards from another server.
     */
    private static final Pattern SERVER_MANAGED_HEADERS =
            Pattern.compile("(?i)Content-(Type|Length|Encoding)|Transfer-Encoding|Connection|Keep-Alive|Date");

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Response response = answer(exchange);
            timeout.start();
            drain(exchange.getRequestBody());
            send(exchange, response);
        }
    }

    private Response answer(HttpExchange exchange) {
        String path = String.valueOf(exchange.getRequestURI().getPath())
                .replaceAll("/+", "/")
                .replaceFirst("(?<=.)/$", "");
        Map<String, JsonServer.Route> methods = routes.get(path);
        if (methods == null) {
            return errorReply(404, "not found; the endpoints are " + String.join(", ", routes.keySet()));
        }
        JsonServer.Route route = methods.get(exchange.getRequestMethod());
        if (route == null) {
            exchange.getResponseHeaders().set("Allow", String.join(", ", methods.keySet()));
            return errorReply(405, path + " takes " + String.join(" or ", methods.keySet()));
        }
        try {
            Request request = Request.read(exchange);
            timeout.stop();
            return route.answer(request);
        } catch (IOException e) {
            return errorReply(
                    e instanceof Request.TooLargeException ? 413 : 400,
                    Objects.requireNonNullElse(e.getMessage(), "the connection was cut"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return errorReply(503, "the server is closing");
        } catch (RuntimeException e) {
            // The JDK's server would drop the connection without a reply.
            return errorReply(500, "the route threw " + e);
        }
    }

    private Response errorReply(int status, String cause) {
        return Response.of(status, refuser.body(status, cause));
    }

    private static void drain(InputStream body) throws IOException {
        byte[] buffer = new byte[1 << 13];
        int left = MAX_DISCARDED_BYTES;
        for (int read = 0; read >= 0 && left > 0; read = body.read(buffer)) {
            left -= read;
        }
    }

    private static void send(HttpExchange exchange, Response response) throws IOException {
        byte[] bytes = response.body().getBytes(StandardCharsets.UTF_8);
        response.headers().forEach((name, values) -> {
            if (!SERVER_MANAGED_HEADERS.matcher(name).matches()) {
                values.forEach(value -> exchange.getResponseHeaders().add(name, value));
            }
        });
        exchange.getResponseHeaders().set("Content-Type", "application/json; charset=utf-8");
        boolean isBodiless = bytes.length == 0 || exchange.getRequestMethod().equals("HEAD");
        if (!isBodiless
                && exchange.getRequestHeaders().getOrDefault("Accept-Encoding", List.of()).stream()
                        .anyMatch(GZIP.asPredicate())) {
            ByteArrayOutputStream compressed = new ByteArrayOutputStream();
            try (OutputStream gzip = new GZIPOutputStream(compressed)) {
                gzip.write(bytes);
            }
            bytes = compressed.toByteArray();
            exchange.getResponseHeaders().set("Content-Encoding", "gzip");
        }
        exchange.sendResponseHeaders(response.status(), isBodiless ? -1 : bytes.length);
        if (!isBodiless) {
            exchange.getResponseBody().write(bytes);
        }
    }
}
