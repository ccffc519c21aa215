package dev.hexpulse.cli;

import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;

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

    /** Refuses any of these flags that was given, since in this case it would be ignored. */
    static void refuseFlags(CommandSpec command, String when, String... flags) {
        for (String flag : flags) {
            if (command.commandLine().getParseResult().hasMatchedOption(flag)) {
                throw new UsageException(flag + " has no effect " + when + "; leave it out");
            }
        }
    }
}
