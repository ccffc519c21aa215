package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.internal.process.ProgramLogs;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Who follows a round.
 *
 * @param progress null if nobody is told
 * @param replay takes the lines of a replay as the round goes; null if nobody looks
 */
public record MatchListeners(
        ProgramLogs logs,
        @Nullable Progress progress,
        @Nullable Consumer<String> replay) {
    /** Nobody. */
    public static final MatchListeners NONE = new MatchListeners(ProgramLogs.NONE, null, null);

    /** Is told of each turn. */
    @FunctionalInterface
    public interface Progress {
        /** Takes the turns played, how many there will be or 0 if that is unknown, and the best score so far. */
        void played(int turn, int turns, long bestScore);
    }
}
