package dev.hexpulse.client.api;

import java.io.IOException;

/** A request failed. The message is one line, and never holds the token. */
public final class ApiException extends IOException {
    private static final long serialVersionUID = 1L;

    /** The cause of a failure. Each kind needs a different reaction from the caller. */
    public enum Kind {
        /** No round is running and no lobby is open. Wait and try again. */
        NO_ROUND,
        /** The team has not registered for this round. */
        NOT_REGISTERED,
        /** The lobby has ended. Wait for the next round. */
        TOO_LATE,
        /** The server does not know the token. Trying again cannot help. */
        BAD_TOKEN,
        /** The server counted too many requests, perhaps because another program uses the same token. */
        RATE_LIMITED,
        /**
         * No complete reply arrived, or the server answered with an error of its own, such as status 502. The server
         * may still have carried out the request.
         */
        TRANSPORT,
        /** A reply arrived, but it is not a valid reply of the API or it exceeds a limit. */
        UNREADABLE,
        /** The server refused the request for another reason, which the message gives. */
        REFUSED
    }

    private final Kind kind;

    ApiException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** Returns the cause of the failure. */
    public Kind kind() {
        return kind;
    }
}
