package dev.hexpulse.client.transport.polling;

import dev.hexpulse.client.transport.Response;
import dev.hexpulse.client.transport.RetryAfter;
import java.io.IOException;

/** The server is there and has said no, in a way that tells a {@link PollingLoop} what to do next. */
public final class RefusalException extends IOException {
    private static final long serialVersionUID = 1L;

    /** What follows from a refusal. */
    public enum Kind {
        /** Asking again cannot help, as with a bad token. Play ends at once, with this exception. */
        FINAL,
        /** The team is in no round: none is on, or it came too late. The loop waits for the next. */
        NO_ROUND,
        /** The server counted too many requests. The loop tries again, without losing patience. */
        RATE_LIMITED
    }

    private final Kind kind;

    /** Takes a message that may be shown, so it must not hold the token. */
    public RefusalException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /**
     * Returns the reply if its status is in the 200s. The body is never quoted, since it could hold the token. The
     * exception carries the reply's {@link RetryAfter}.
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

    /** Tells the refusals apart. */
    public Kind kind() {
        return kind;
    }
}
