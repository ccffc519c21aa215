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

/**
 * The HTTP routes of the API. They read and write bodies outside the lock of {@link LocalContest}, so a slow client
 * delays only itself.
 */
final class ApiRoutes {
    private interface Endpoint {
        Object answer(String key, String body) throws RequestRefusedException;
    }

    private final LocalContest contest;
    private final TokenRateLimiter limits;

    ApiRoutes(LocalContest contest, TokenRateLimiter limits) {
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
                .refuser((status, cause) -> RequestRefusedException.of(status, cause).body)
                .start();
    }

    private JsonServer.Route route(Endpoint endpoint) {
        return request -> {
            try {
                String key = digest(token(request));
                if (!limits.admit(key)) {
                    throw counted(key, "over the rate limit", RequestRefusedException.tooManyRequests());
                }
                return Response.of(200, DatsPulseJson.write(endpoint.answer(key, body(key, request))));
            } catch (RequestRefusedException refusal) {
                return Response.of(refusal.status, refusal.body);
            }
        };
    }

    /** Takes the header if there is one, and otherwise the query's {@code token}. */
    private static String token(Request request) throws RequestRefusedException {
        return Stream.concat(request.header("X-Auth-Token").stream(), request.parameters("token").stream())
                .map(String::strip)
                .filter(token -> !token.isEmpty())
                .findFirst()
                .orElseThrow(RequestRefusedException::notAuthorized);
    }

    private MoveRequest parse(String key, String body) throws RequestRefusedException {
        try {
            return DatsPulseJson.read(body.isBlank() ? "{}" : body, MoveRequest.class);
        } catch (UnreadableJsonException e) {
            throw counted(
                    key, "the body is not valid", RequestRefusedException.of(400, "bad request: " + e.getMessage()));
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

    private RequestRefusedException counted(String key, String reason, RequestRefusedException refusal) {
        contest.noteRefused(key, reason, String.valueOf(refusal.getMessage()));
        return refusal;
    }

    /** Users may connect with their real tokens, so the server keeps only a digest. */
    private static String digest(String token) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
