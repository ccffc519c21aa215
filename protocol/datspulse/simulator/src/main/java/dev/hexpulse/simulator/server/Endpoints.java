package dev.hexpulse.simulator.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.UnreadableJsonException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/**
 * HTTP in, HTTP out. Bodies are read and written here, outside the contest's lock, so a slow client delays only itself.
 */
final class Endpoints implements HttpHandler {
    private static final int MAX_BODY = 1 << 20;
    /** A refused body is read this far, since closing on unread data would reset the connection and lose the reply. */
    private static final int MAX_DRAINED = 64 << 20;

    private static final String TOKEN_PARAMETER = "token=";
    private static final Pattern GZIP = Pattern.compile("(?i)(^|,)\\s*gzip\\s*(,|$|;\\s*q=(?!0(\\.0*)?\\s*(,|$)))");
    private static final Map<String, String> METHODS = Map.of(
            "/api/arena",
            "GET",
            "/api/logs",
            "GET",
            "/api/rounds",
            "GET",
            "/api/move",
            "POST",
            "/api/register",
            "POST");

    private final Contest contest;
    private final TokenLimits limits;

    Endpoints(Contest contest, TokenLimits limits) {
        this.contest = contest;
        this.limits = limits;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                send(exchange, 200, DatsPulseJson.write(answer(exchange)));
            } catch (Refusal refusal) {
                drain(exchange.getRequestBody());
                send(exchange, refusal.status, refusal.body);
            }
        }
    }

    private Object answer(HttpExchange exchange) throws Refusal, IOException {
        String path = String.valueOf(exchange.getRequestURI().getPath())
                .replaceAll("/+", "/")
                .replaceFirst("/$", "");
        String method = METHODS.get(path);
        if (method == null) {
            throw Refusal.of(404, "not found; the endpoints are " + String.join(", ", new TreeSet<>(METHODS.keySet())));
        }
        if (!method.equals(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", method);
            throw Refusal.of(405, path + " takes " + method);
        }
        String key = digest(token(exchange));
        if (!limits.admit(key)) {
            throw Refusal.tooManyRequests();
        }
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY + 1);
        if (body.length > MAX_BODY) {
            throw Refusal.of(413, "the request is larger than the limit of 1 MiB");
        }
        return switch (path) {
            case "/api/arena" -> contest.arena(key);
            case "/api/logs" -> contest.logs(key);
            case "/api/rounds" -> contest.schedule();
            case "/api/register" -> contest.register(key);
            default -> contest.move(key, parse(new String(body, StandardCharsets.UTF_8)));
        };
    }

    /** Takes the header if there is one, and otherwise the query's {@code token}. */
    private static String token(HttpExchange exchange) throws Refusal {
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        Stream<String> inQuery = Stream.of(query.split("&"))
                .filter(parameter -> parameter.startsWith(TOKEN_PARAMETER))
                .map(parameter ->
                        URLDecoder.decode(parameter.substring(TOKEN_PARAMETER.length()), StandardCharsets.UTF_8));
        return Stream.concat(Stream.ofNullable(exchange.getRequestHeaders().getFirst("X-Auth-Token")), inQuery)
                .map(String::strip)
                .filter(token -> !token.isEmpty())
                .findFirst()
                .orElseThrow(Refusal::notAuthorized);
    }

    private static MoveRequest parse(String body) throws Refusal {
        try {
            return DatsPulseJson.read(body.isBlank() ? "{}" : body, MoveRequest.class);
        } catch (UnreadableJsonException e) {
            throw Refusal.of(400, "bad request: " + e.getMessage());
        }
    }

    /** People point bots here with their real tokens, so only a digest is kept. */
    private static String digest(String token) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    private static void drain(InputStream body) throws IOException {
        byte[] buffer = new byte[1 << 13];
        int left = MAX_DRAINED;
        for (int read = 0; read >= 0 && left > 0; read = body.read(buffer)) {
            left -= read;
        }
    }

    private static void send(HttpExchange exchange, int status, String json) throws IOException {
        byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json; charset=utf-8");
        if (exchange.getRequestHeaders().getOrDefault("Accept-Encoding", List.of()).stream()
                .anyMatch(GZIP.asPredicate())) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream gzip = new GZIPOutputStream(packed)) {
                gzip.write(bytes);
            }
            bytes = packed.toByteArray();
            exchange.getResponseHeaders().set("Content-Encoding", "gzip");
        }
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, head ? -1 : bytes.length);
        if (!head) {
            exchange.getResponseBody().write(bytes);
        }
    }
}
