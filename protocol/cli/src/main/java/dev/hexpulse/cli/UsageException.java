package dev.hexpulse.cli;

import java.util.Locale;

/** The user asked for something that cannot be. The message names the cause and the cure. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }

    static int requireRange(String flag, int value, int min, int max) {
        if (value < min || value > max) {
            throw new UsageException(
                    String.format(Locale.ROOT, "%s must be from %,d to %,d, but is %d", flag, min, max, value));
        }
        return value;
    }
}
