package dev.hexpulse.harness.internal.match;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The referee failed, so the round has no result, and is nobody's loss. */
public final class RefereeException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Takes a sentence that names the referee and what it did. */
    public RefereeException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
