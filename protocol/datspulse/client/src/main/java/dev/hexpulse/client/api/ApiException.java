package dev.hexpulse.client.api;

import java.io.IOException;

/** A request failed. The message is one line, and never holds the token. */
public final class ApiException extends IOException {
    private static final long serialVersionUID = 1L;

    /** What went wrong, as far as a caller can act on it. */
    public enum Kind {
        /** No round is running, nor is its lobby open. Wait. */
        NO_ROUND,
        /** The team has not registered for this round. */
        NOT_REGISTERED,
        /** The lobby has ended. Wait for the next round. */
        TOO_LATE,
        /** The server does not know the token. Trying again cannot help. */
        BAD_TOKEN,
        /** The server counted too many requests, perhaps because another program uses the same token. */
        RATE_LIMITED,
        /** No whole reply came, or a server error did. The request may have been carried out all the same. */
        TRANSPORT,
        /** A reply came that is not what the API sends, or is past a limit. */
        UNREADABLE,
        /** The server refused the request for another reason, which the message gives. */
        REFUSED
    }

    private final Kind kind;

    ApiException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** Tells the failures apart. */
    public Kind kind() {
        return kind;
    }
}
