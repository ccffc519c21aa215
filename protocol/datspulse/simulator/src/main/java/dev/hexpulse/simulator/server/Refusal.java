package dev.hexpulse.simulator.server;

import dev.hexpulse.protocol.ApiError;
import dev.hexpulse.protocol.DatsPulseJson;
import java.util.List;

/** A request that gets an error for its reply, in the real server's words where those are known. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    final int status;
    final String body;

    private Refusal(int status, ApiError.Shape shape, int code, String text) {
        super(text, null, false, false);
        this.status = status;
        body = DatsPulseJson.write(ApiError.of(shape, code, List.of(text)));
    }

    /** The real codes of these are not known, so the status stands in. */
    static Refusal of(int status, String text) {
        return new Refusal(status, ApiError.Shape.MESSAGE, status, text);
    }

    static Refusal tooManyRequests() {
        return new Refusal(429, ApiError.Shape.ERROR, 24, "too many requests from this user");
    }

    static Refusal notAuthorized() {
        return new Refusal(401, ApiError.Shape.ERROR, 14, "not authorized");
    }

    static Refusal noActiveGame() {
        return of(400, "no active game");
    }

    static Refusal notRegistered() {
        return of(400, "you are not registered in the game");
    }

    static Refusal tooLate(String why) {
        return of(400, "lobby ended" + why + ", you are too late");
    }
}
