package dev.hexpulse.simulator.server;

import dev.hexpulse.protocol.ApiError;
import dev.hexpulse.protocol.DatsPulseJson;
import java.util.List;

/** The error reply to a request. It uses the real server's text where that is known. */
final class RequestRefusedException extends Exception {
    private static final long serialVersionUID = 1L;

    final int status;
    final String body;

    private RequestRefusedException(int status, ApiError.Shape shape, int code, String text) {
        super(text, null, false, false);
        this.status = status;
        body = DatsPulseJson.write(ApiError.of(shape, code, List.of(text)));
    }

    /** The real server's error codes for these errors are unknown, so the code is the HTTP status. */
    static RequestRefusedException of(int status, String text) {
        return new RequestRefusedException(status, ApiError.Shape.MESSAGE, status, text);
    }

    static RequestRefusedException tooManyRequests() {
        return new RequestRefusedException(429, ApiError.Shape.ERROR, 24, "too many requests from this user");
    }

    static RequestRefusedException notAuthorized() {
        return new RequestRefusedException(401, ApiError.Shape.ERROR, 14, "not authorized");
    }

    static RequestRefusedException noActiveGame() {
        return of(400, "no active game");
    }

    static RequestRefusedException notRegistered() {
        return of(400, "you are not registered in the game");
    }

    static RequestRefusedException tooLate(String why) {
        return of(400, "lobby ended" + why + ", you are too late");
    }
}
