package dev.hexpulse.harness.internal.usage;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** A setting that cannot work. The message names the cause and the cure, and a command exits with status 2. */
public class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Takes the whole sentence. */
    public UsageException(String message) {
        super(message);
    }

    /** Throws one with this message unless a condition holds. */
    public static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new UsageException(otherwise);
        }
    }

    /** Parses the user's text, and treats an {@link IllegalArgumentException} as the user's mistake. */
    public static <T> T reading(Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the name in a list that the user means, in upper or lower case. */
    public static String choose(String kind, String name, List<String> names) {
        return names.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "there is no " + kind + " '" + name + "'; choose from " + String.join(", ", names)));
    }

    /** Returns a value if it is from {@code min} to {@code max}, both included. */
    public static int requireRange(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new UsageException(
                    String.format(Locale.ROOT, "%s must be from %,d to %,d, but is %d", what, min, max, value));
        }
        return value;
    }

    /** Returns a time limit if it is at least 1 ms. */
    public static Duration requireThinkTime(Duration limit) {
        require(limit.toMillis() >= 1, "a bot needs at least 1 ms to think, not " + limit);
        return limit;
    }
}
