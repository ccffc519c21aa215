package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.internal.invocation.StackFrames;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The referee failed, so its round has no result and does not count for any bot. Other rounds may still work. */
public final class RefereeException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Takes a sentence that names the referee and says what it did. */
    public RefereeException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Returns the message up to where it quotes a command, which may hold secrets and must not be stored. */
    public String withoutCommand() {
        return String.valueOf(getMessage()).replaceFirst("(?s); its command: .*", "");
    }

    /** Describes an exception of a referee in Java. {@code when} is a phrase such as "on turn 3". */
    static RefereeException of(String game, long seed, String when, Throwable cause) {
        return new RefereeException(
                "the referee of " + game + " failed on seed " + seed + " " + when + ": "
                        + Excerpt.of(cause.toString(), 300) + StackFrames.innermost(cause.getStackTrace()),
                cause);
    }
}
