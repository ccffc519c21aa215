package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.Response;
import dev.hexpulse.client.transport.RetryAfter;
import java.io.IOException;

/** The server answered, but refused the request. The {@link Kind} tells a {@link PollingLoop} what to do next. */
public final class RefusalException extends IOException {
    private static final long serialVersionUID = 1L;

    /** The reason for a refusal, which decides what the loop does. */
    public enum Kind {
        /**
         * A retry cannot help, for example because the token is wrong. The loop stops at once and throws this
         * exception.
         */
        FINAL,
        /**
         * The team is in no round: none is running, or the team registered too late. The loop waits for the next round.
         */
        NO_ROUND,
        /** The team sent too many requests. The loop retries, and does not count this as an outage. */
        RATE_LIMITED
    }

    private final Kind kind;

    /** Makes a refusal. The message may be printed, so it must not contain the token. */
    public RefusalException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /**
     * Returns the reply if its status is in the 200s. Otherwise it throws. The message leaves the body out, because
     * that could contain the token. The exception carries the reply's {@link RetryAfter}.
     *
     * @throws RefusalException {@link Kind#FINAL} for status 401, and {@link Kind#RATE_LIMITED} for 429
     * @throws IOException for any other status
     */
    public static Response requireSuccess(Response reply) throws IOException {
        if (reply.status() / 100 == 2) {
            return reply;
        }
        String text = "the server answered with status " + reply.status();
        IOException failure = switch (reply.status()) {
            case 401 -> new RefusalException(Kind.FINAL, text + "; check the token");
            case 429 -> new RefusalException(Kind.RATE_LIMITED, text + ", for too many requests");
            default -> new IOException(text);
        };
        throw RetryAfter.attach(failure, reply);
    }

    /** Returns the reason for the refusal. */
    public Kind kind() {
        return kind;
    }
}
