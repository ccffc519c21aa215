package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.result.TeamOutcome;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the crashes, time-outs and think times of one team's bots. It is thread-safe. */
public final class BotStats {
    private long[] thinkNanos = new long[64];
    private int answers;
    private int crashes;
    private int overruns;
    private int failureTurn;
    private @Nullable Supplier<String> failureCause;

    /** Counts an answer, with the failures that it brought. */
    public synchronized void noteAnswer(long nanos, int newCrashes, int newOverruns) {
        if (answers == thinkNanos.length) {
            thinkNanos = Arrays.copyOf(thinkNanos, 2 * answers);
        }
        thinkNanos[answers++] = Math.max(1, nanos);
        crashes += newCrashes;
        overruns += newOverruns;
    }

    /** Keeps only the first failure. Its cause is asked for later, when it is known whether the bot ever answered. */
    public synchronized void noteFailure(int turn, Supplier<String> cause) {
        if (failureCause == null) {
            failureTurn = turn;
            failureCause = cause;
        }
    }

    synchronized void noteSkippedTurn() {
        overruns++;
    }

    /** Counts failures that became known after their answer. */
    public synchronized void count(int newCrashes, int newOverruns) {
        crashes += newCrashes;
        overruns += newOverruns;
    }

    /** Returns the team's outcome, with what has been counted. */
    public synchronized TeamOutcome outcome(String bot, int place, long score, Map<String, Long> figures) {
        Arrays.sort(thinkNanos, 0, answers);
        long p99 = answers == 0 ? 0 : thinkNanos[(int) ((99L * answers + 99) / 100 - 1)];
        FailureRecord failure = failureCause == null ? null : new FailureRecord(failureTurn, failureCause.get());
        return new TeamRecord(
                bot, place, score, (double) score, figures, crashes, overruns, Duration.ofNanos(p99), failure);
    }
}
