package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.result.TeamOutcome;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;

/** Counts the crashes, time-outs and think times of one team's bots. It is thread-safe. */
final class BotStats {
    private long[] thinkNanos = new long[64];
    private int answers;
    private int crashes;
    private int overruns;

    synchronized void noteAnswer(long nanos, int newCrashes, int newOverruns) {
        if (answers == thinkNanos.length) {
            thinkNanos = Arrays.copyOf(thinkNanos, 2 * answers);
        }
        thinkNanos[answers++] = Math.max(1, nanos);
        crashes += newCrashes;
        overruns += newOverruns;
    }

    synchronized void noteSkippedTurn() {
        overruns++;
    }

    synchronized TeamOutcome outcome(String bot, int place, long score, Map<String, Long> figures) {
        Arrays.sort(thinkNanos, 0, answers);
        long p99 = answers == 0 ? 0 : thinkNanos[(int) ((99L * answers + 99) / 100 - 1)];
        return new TeamRecord(bot, place, score, figures, crashes, overruns, Duration.ofNanos(p99));
    }
}
