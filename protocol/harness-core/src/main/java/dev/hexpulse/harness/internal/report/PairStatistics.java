package dev.hexpulse.harness.internal.report;

import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.results.RoundRecord;
import dev.hexpulse.harness.internal.statistics.Interval;
import dev.hexpulse.harness.internal.statistics.SequentialTest;
import dev.hexpulse.harness.internal.statistics.Statistics;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two bots, compared seed by seed so that the luck of the maps cancels out.
 *
 * @param ahead the one that a sequential test found better, or else the one with the higher mean score
 * @param lead the difference in mean score
 * @param headToHead the share of their meetings in which {@code ahead} placed better, a tie being half
 * @param sequential the answer of the test that stopped the tournament, in which {@code ahead} is first; null if there
 *     was none
 */
public record PairStatistics(
        String ahead, String behind, Interval lead, Interval headToHead, SequentialTest.@Nullable Answer sequential) {
    static PairStatistics of(
            BotStatistics one, BotStatistics other, double errorRate, SequentialTest.@Nullable Answer answer) {
        boolean decided = answer == SequentialTest.Answer.FIRST || answer == SequentialTest.Answer.SECOND;
        boolean inOrder = decided
                ? answer == SequentialTest.Answer.FIRST
                : one.mean(TeamRecord::score).value()
                        >= other.mean(TeamRecord::score).value();
        BotStatistics better = inOrder ? one : other;
        BotStatistics worse = inOrder ? other : one;
        double[] leads = better.meansBySeed(TeamRecord::score);
        double[] theirs = worse.meansBySeed(TeamRecord::score);
        Arrays.setAll(leads, seed -> leads[seed] - theirs[seed]);
        double[] shares = one.seeds().stream()
                .mapToDouble(seed -> share(seed, better.bot(), worse.bot()))
                .toArray();
        int meetings = (int) one.setup().lineUps().stream()
                .filter(lineUp -> lineUp.contains(one.bot()) && lineUp.contains(other.bot()))
                .count();
        return new PairStatistics(
                better.bot(),
                worse.bot(),
                Statistics.mean(leads, errorRate),
                Statistics.share(shares, Math.max(1, meetings)),
                decided ? SequentialTest.Answer.FIRST : answer);
    }

    /**
     * Returns the share of their meetings on one seed in which a bot placed better than another; a half if they had
     * none.
     */
    public static double share(List<RoundRecord> seed, String bot, String other) {
        return seed.stream()
                .flatMapToDouble(round -> round.headToHead(bot, other).stream())
                .average()
                .orElse(0.5);
    }

    /**
     * Tells whether {@code ahead} is better. An interval cannot say so for a run that stopped when it liked what it
     * saw.
     */
    public boolean isBeyondNoise() {
        return sequential == null ? lead.low() > 0 : sequential == SequentialTest.Answer.FIRST;
    }
}
