package dev.hexpulse.harness.internal.terminal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The user asked for something that cannot be. The message names the cause and the cure. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes the whole sentence. */
    public UsageException(String message) {
        super(message);
    }

    /** Reads a user's text, and takes an {@link IllegalArgumentException} for the user's mistake. */
    public static <T> T reading(Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    /** Reads a flag of milliseconds that may be missing. */
    public static @Nullable Duration millis(String flag, @Nullable Integer value) {
        return value == null ? null : Duration.ofMillis(requireRange(flag, value, 1, Integer.MAX_VALUE));
    }

    /** Returns the one of some names that the user means, in whichever case. */
    public static String choose(String kind, String name, List<String> names) {
        return names.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "there is no " + kind + " '" + name + "'; choose from " + String.join(", ", names)));
    }

    /** Returns a flag's value if it is within both ends. */
    public static int requireRange(String flag, int value, int min, int max) {
        if (value < min || value > max) {
            throw new UsageException(
                    String.format(Locale.ROOT, "%s must be from %,d to %,d, but is %d", flag, min, max, value));
        }
        return value;
    }

    /** Refuses any of these flags that was given, since in this case it would be ignored. */
    public static void refuseFlags(CommandSpec command, String when, String... flags) {
        for (String flag : flags) {
            if (command.commandLine().getParseResult().hasMatchedOption(flag)) {
                throw new UsageException(flag + " has no effect " + when + "; leave it out");
            }
        }
    }
}
