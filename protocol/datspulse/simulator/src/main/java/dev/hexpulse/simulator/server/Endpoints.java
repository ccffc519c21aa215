package dev.hexpulse.simulator.server;

import dev.hexpulse.client.transport.JsonServer;
import dev.hexpulse.client.transport.Request;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.UnreadableJsonException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** The API's routes. Bodies are read and written outside the contest's lock, so a slow client delays only itself. */
final class Endpoints {
    private interface Endpoint {
        Object answer(String key, String body) throws Refusal;
    }

    private final Contest contest;
    private final TokenLimits limits;

    Endpoints(Contest contest, TokenLimits limits) {
        this.contest = contest;
        this.limits = limits;
    }

    JsonServer serve(String host, int port) throws IOException {
        return JsonServer.on(host, port)
                .route("GET", "/api/arena", route((key, body) -> contest.arena(key)))
                .route("GET", "/api/logs", route((key, body) -> contest.logs(key)))
                .route("GET", "/api/rounds", route((key, body) -> contest.schedule()))
                .route("POST", "/api/register", route((key, body) -> contest.register(key)))
                .route("POST", "/api/move", route((key, body) -> contest.move(key, parse(key, body))))
                .refuser((status, cause) -> Refusal.of(status, cause).body)
                .start();
    }

    private JsonServer.Route route(Endpoint endpoint) {
        return request -> {
            try {
                String key = digest(token(request));
                if (!limits.admit(key)) {
                    throw counted(key, "over the rate limit", Refusal.tooManyRequests());
                }
                return Response.of(200, DatsPulseJson.write(endpoint.answer(key, body(key, request))));
            } catch (Refusal refusal) {
                return Response.of(refusal.status, refusal.body);
            }
        };
    }

    /** Takes the header if there is one, and otherwise the query's {@code token}. */
    private static String token(Request request) throws Refusal {
        return Stream.concat(request.header("X-Auth-Token").stream(), request.parameters("token").stream())
                .map(String::strip)
                .filter(token -> !token.isEmpty())
                .findFirst()
                .orElseThrow(Refusal::notAuthorized);
    }

    private MoveRequest parse(String key, String body) throws Refusal {
        try {
            return DatsPulseJson.read(body.isBlank() ? "{}" : body, MoveRequest.class);
        } catch (UnreadableJsonException e) {
            throw counted(key, "the body is not valid", Refusal.of(400, "bad request: " + e.getMessage()));
        }
    }

    private String body(String key, Request request) throws IOException {
        try {
            return request.body();
        } catch (IOException e) {
            contest.noteRefused(key, "the body is too large", String.valueOf(e.getMessage()));
            throw e;
        }
    }

    private Refusal counted(String key, String reason, Refusal refusal) {
        contest.noteRefused(key, reason, String.valueOf(refusal.getMessage()));
        return refusal;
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
}
