package dev.hexpulse.harness.internal.transcript;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a bot did with one input. A part that is not known is null.
 *
 * @param answer its lines, joined by line feeds and without the last line end; null if it gave none
 * @param output what a program printed, if the game's notation writes its answer differently or cannot read it
 * @param stderr what it wrote to standard error
 * @param time from the end of the input to the end of the answer
 * @param limit the time that it was allowed
 * @param failure a phrase that can follow the bot's name, such as "timed out"; null if it did not fail
 */
public record BotReply(
        @Nullable String answer,
        @Nullable String output,
        String stderr,
        @Nullable Duration time,
        @Nullable Duration limit,
        @Nullable String failure) {
    /** A reply of which nothing is known. */
    public static final BotReply NONE = new BotReply(null, "", null, null, null);

    /** Makes one whose answer is what the bot printed. */
    public BotReply(
            @Nullable String answer,
            String stderr,
            @Nullable Duration time,
            @Nullable Duration limit,
            @Nullable String failure) {
        this(answer, null, stderr, time, limit, failure);
    }

    /** Returns the answer as the bot printed it; null if it printed none. */
    public @Nullable String printed() {
        return output == null ? answer : output;
    }

    /** Returns a reply that has only an answer. */
    public static BotReply ofAnswer(@Nullable String answer) {
        return new BotReply(answer, "", null, null, null);
    }

    /** Returns a reply that has only standard error. */
    public static BotReply ofStderr(String text) {
        return new BotReply(null, text, null, null, null);
    }

    /** Returns a reply that has only a failure. */
    public static BotReply ofFailure(String cause) {
        return new BotReply(null, "", null, null, cause);
    }

    /** Adds what became known later. Standard error is joined, and any other part is replaced. */
    BotReply plus(BotReply later) {
        return new BotReply(
                later.answer == null ? answer : later.answer,
                later.output == null ? output : later.output,
                stderr + later.stderr,
                later.time == null ? time : later.time,
                later.limit == null ? limit : later.limit,
                later.failure == null ? failure : later.failure);
    }
}
