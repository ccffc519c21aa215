package dev.hexpulse.harness.internal.statistics;

import dev.hexpulse.harness.result.ConfidenceInterval;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Elo ratings by Bradley and Terry's model, with a mean of 0: a lead of 400 stands for finishing ahead ten times as
 * often as behind. The intervals come from leaving out each group of seeds in turn, and are never narrower than for
 * independent meetings.
 */
public final class Ratings {
    /** More groups would cost time, and hardly narrow the intervals. */
    public static final int MAX_GROUPS = 40;

    private static final double ELO = 400 / Math.log(10);
    private static final int MAX_SWEEPS = 2_000;
    private static final double CLOSE_ENOUGH = 1e-7;

    private Ratings() {}

    /**
     * Rates each bot.
     *
     * @param groups for each independent group of seeds, how often each bot finished ahead of each other, a draw being
     *     half
     */
    public static List<ConfidenceInterval> of(List<double[][]> groups) {
        int bots = groups.get(0).length;
        double[][] all = sum(groups, -1);
        double[] strength = fit(all, new double[bots]);
        List<double[]> partial = IntStream.range(0, groups.size())
                .mapToObj(left -> fit(sum(groups, left), strength.clone()))
                .toList();
        double t = groups.size() < 2
                ? Double.POSITIVE_INFINITY
                : Statistics.criticalT(groups.size() - 1, Statistics.ERROR_RATE);
        return IntStream.range(0, bots)
                .mapToObj(bot -> {
                    double mean = partial.stream()
                            .mapToDouble(fit -> fit[bot])
                            .average()
                            .orElse(0);
                    double jackknife = partial.stream()
                                    .mapToDouble(fit -> Math.pow(fit[bot] - mean, 2))
                                    .sum()
                            * (groups.size() - 1)
                            / groups.size();
                    double independent = Math.pow((bots - 1.0) / bots, 2) / information(all, strength, bot);
                    double margin = ELO * t * Math.sqrt(Math.max(jackknife, independent));
                    return new ConfidenceInterval(
                            ELO * strength[bot], ELO * strength[bot] - margin, ELO * strength[bot] + margin);
                })
                .toList();
    }

    /** Each bot also gets one draw, spread over the others, so that one that never loses has a finite rating. */
    private static double[][] sum(List<double[][]> groups, int leftOut) {
        int bots = groups.get(0).length;
        double[][] wins = new double[bots][bots];
        for (int bot = 0; bot < bots; bot++) {
            for (int other = 0; other < bots; other++) {
                wins[bot][other] = bot == other ? 0 : 0.5 / (bots - 1);
                for (int group = 0; group < groups.size(); group++) {
                    wins[bot][other] += group == leftOut ? 0 : groups.get(group)[bot][other];
                }
            }
        }
        return wins;
    }

    /** Takes Newton's step for one bot after another. */
    private static double[] fit(double[][] wins, double[] strength) {
        double moved = 1;
        for (int sweep = 0; sweep < MAX_SWEEPS && moved > CLOSE_ENOUGH; sweep++) {
            moved = 0;
            for (int bot = 0; bot < strength.length; bot++) {
                double surplus = 0;
                for (int other = 0; other < strength.length; other++) {
                    surplus += wins[bot][other] - (wins[bot][other] + wins[other][bot]) * chance(strength, bot, other);
                }
                double step = Math.max(-1, Math.min(1, surplus / information(wins, strength, bot)));
                strength[bot] += step;
                moved = Math.max(moved, Math.abs(step));
            }
        }
        double mean = DoubleStream.of(strength).average().orElse(0);
        return DoubleStream.of(strength).map(value -> value - mean).toArray();
    }

    private static double information(double[][] wins, double[] strength, int bot) {
        double sum = 0;
        for (int other = 0; other < strength.length; other++) {
            double chance = chance(strength, bot, other);
            sum += (wins[bot][other] + wins[other][bot]) * chance * (1 - chance);
        }
        return sum;
    }

    private static double chance(double[] strength, int bot, int other) {
        return 1 / (1 + StrictMath.exp(strength[other] - strength[bot]));
    }
}
