package dev.hexpulse.harness.internal.invocation;

import dev.hexpulse.json.internal.Excerpt;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A failure of a bot that its message explains in full, so that a trace of our own code would only distract. */
public final class BotFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_MESSAGE_LENGTH = 80;

    private final String summary;

    /**
     * Takes the rest of a sentence that starts with the bot, such as "ended with status 1".
     *
     * @param details go on with that sentence. They are logged but never stored, since they may hold secrets
     */
    public BotFailure(String problem, String details) {
        this(problem + details, problem, null);
    }

    /** Takes a whole message, and a summary of it that holds nothing of what the program printed. */
    public BotFailure(String message, String summary, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.summary = summary;
    }

    /** Describes anything that a bot threw, as a short phrase that can follow its name and may be stored. */
    public static String describe(Throwable thrown) {
        if (thrown instanceof BotFailure failure) {
            return failure.summary;
        }
        String type = thrown.getClass().getName();
        String message = Objects.requireNonNullElse(thrown.getMessage(), "").strip();
        return "threw " + type.substring(type.lastIndexOf('.') + 1)
                + message.lines()
                        .findFirst()
                        .map(line -> ": " + Excerpt.of(line, MAX_MESSAGE_LENGTH))
                        .orElse("");
    }
}
