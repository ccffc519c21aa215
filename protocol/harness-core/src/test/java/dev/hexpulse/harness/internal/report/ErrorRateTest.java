package dev.hexpulse.harness.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TournamentResult;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Measures how often a verdict is wrong, on generated referees whose truth is known. */
class ErrorRateTest {
    /** The most runs of one shape. Large shapes get fewer. Set it with {@code -Druns}. */
    private static final int RUNS = Integer.getInteger("runs", 200);

    private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f");

    /** So small that the worse bot often wins by luck. */
    private static final double SMALL_ADVANTAGE = 0.02;

    private static final List<Shape> SHAPES = List.of(
            new Shape(2, 2, 1),
            new Shape(2, 2, 2),
            new Shape(2, 2, 6),
            new Shape(2, 2, 10),
            new Shape(2, 2, 20),
            new Shape(2, 2, 50),
            new Shape(2, 2, 200),
            new Shape(2, 3, 30),
            new Shape(2, 6, 20),
            new Shape(3, 2, 20),
            new Shape(3, 3, 12),
            new Shape(3, 5, 12),
            new Shape(4, 2, 20),
            new Shape(4, 3, 12),
            new Shape(4, 4, 10),
            new Shape(4, 6, 12));

    enum Family {
        WIN_OR_LOSE,
        HEAVY_TAILS,
        DRAWS,
        SEATS,
        NEIGHBOURS,
        CYCLE
    }

    private record Shape(int seats, int bots, int seeds) {
        int runs() {
            int roundsOfASeed = IntStream.range(0, Math.min(seats, bots))
                    .map(taken -> bots - taken)
                    .reduce(1, (a, b) -> a * b);
            return Math.max(1, Math.min(RUNS, 50 * RUNS / (roundsOfASeed * seeds)));
        }
    }

    /** Each bot is better than the next by {@code advantage}. In a cycle the last also beats the first. */
    private record Game(Family family, Shape shape, double advantage) {
        TournamentResult play(int run) {
            SplittableRandom noise = new SplittableRandom(31L * run + shape.hashCode());
            long firstSeed = noise.nextLong(1L << 40);
            return SimulatedTournament.play(
                    NAMES.subList(0, shape.bots()),
                    shape.seats(),
                    firstSeed,
                    shape.seeds(),
                    (seed, lineUp) -> scores(seed, lineUp, noise));
        }

        /** The rounds of a seed share its luck: both the size of its scores, and how well it suits each bot. */
        private double[] scores(long seed, List<String> lineUp, SplittableRandom noise) {
            SplittableRandom map = new SplittableRandom(seed);
            double scale = Math.exp(2 * map.nextGaussian());
            double[] suits = map.doubles(NAMES.size()).toArray();
            int[] bots = lineUp.stream().mapToInt(NAMES::indexOf).toArray();
            double[] play = IntStream.of(bots)
                    .mapToDouble(bot -> skill(bot, lineUp) + 2 * suits[bot] + 0.5 * noise.nextGaussian())
                    .toArray();
            double best = IntStream.range(0, bots.length)
                    .mapToDouble(seat -> play[seat])
                    .max()
                    .orElseThrow();
            return IntStream.range(0, bots.length)
                    .mapToDouble(seat -> switch (family) {
                        case WIN_OR_LOSE -> play[seat] == best ? 1 : 0;
                        case HEAVY_TAILS -> scale * Math.exp(play[seat]) / (1 - noise.nextDouble());
                        case DRAWS -> play[seat] > 2.2 ? 1 : 0;
                        case SEATS -> 100 + play[seat] + (scale > 1 ? seat : -2 * seat);
                        case NEIGHBOURS -> 100 + play[seat] - (bots.length > 2 && isAfterBully(seat, bots) ? 3 : 0);
                        case CYCLE -> 100 + play[seat];
                    })
                    .toArray();
        }

        /** With three bots or more, the last one takes points from the next seat, and is not judged itself. */
        private boolean isAfterBully(int seat, int[] bots) {
            return isBully(bots[(seat + bots.length - 1) % bots.length]);
        }

        private boolean isBully(int bot) {
            return family == Family.NEIGHBOURS && shape.bots() > 2 && bot == shape.bots() - 1;
        }

        private double skill(int bot, List<String> lineUp) {
            if (family != Family.CYCLE) {
                return -advantage * bot;
            }
            return lineUp.contains(NAMES.get(next(bot))) ? (advantage == 0 ? 1 : advantage) : 0;
        }

        private int next(int bot) {
            return (bot + 1) % shape.bots();
        }

        private boolean isBetter(int bot, int other) {
            return family == Family.CYCLE
                    ? shape.bots() > shape.seats() && next(bot) == other
                    : advantage > 0 && bot < other;
        }

        /** Tells whether any pair has a verdict for a bot that is truly equal, or with {@code worse} truly worse. */
        boolean errs(TournamentResult result, Function<PairComparison, Optional<String>> verdict, boolean worse) {
            return result.comparisons().stream()
                    .anyMatch(pair -> verdict.apply(pair)
                            .filter(name -> {
                                int winner = NAMES.indexOf(name);
                                int loser = NAMES.indexOf(name.equals(pair.ahead()) ? pair.behind() : pair.ahead());
                                return !isBully(winner)
                                        && !isBully(loser)
                                        && !isBetter(winner, loser)
                                        && isBetter(loser, winner) == worse;
                            })
                            .isPresent());
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void equalBotsAreCalledDifferentInAtMostOneRunInTwenty(Family family) {
        assertErrorRate(family, 0, 0.05);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void theWorseBotIsCalledBetterInAtMostOneRunInForty(Family family) {
        assertErrorRate(family, SMALL_ADVANTAGE, 0.025);
    }

    private static void assertErrorRate(Family family, double advantage, double limit) {
        int allRuns = 0;
        int[] allErrors = new int[2];
        double highest = 0;
        for (Shape shape : SHAPES) {
            Game game = new Game(family, shape, advantage);
            int[] errors = new int[2];
            for (int run = 0; run < shape.runs(); run++) {
                TournamentResult result = game.play(run);
                errors[0] += game.errs(result, PairComparison::better, advantage > 0) ? 1 : 0;
                errors[1] += game.errs(result, PairComparison::betterByScore, advantage > 0) ? 1 : 0;
            }
            for (int kind = 0; kind < errors.length; kind++) {
                assertThat(errors[kind])
                        .as("errors in %d runs of %s", shape.runs(), game)
                        .isLessThanOrEqualTo(mostByChance(shape.runs(), limit));
                allErrors[kind] += errors[kind];
                highest = Math.max(highest, shape.runs() == RUNS ? 100.0 * errors[kind] / RUNS : 0);
            }
            allRuns += shape.runs();
        }
        System.out.printf(
                Locale.ROOT,
                "%s, advantage %.2f, %d runs: by places %.1f%%, by score %.1f%%, worst shape %.1f%%%n",
                family,
                advantage,
                allRuns,
                100.0 * allErrors[0] / allRuns,
                100.0 * allErrors[1] / allRuns,
                highest);
        assertThat(Math.max(allErrors[0], allErrors[1])).isLessThanOrEqualTo((int) (allRuns * limit));
    }

    /** Three standard deviations above the expected count. */
    private static int mostByChance(int runs, double rate) {
        return (int) Math.ceil(runs * rate + 3 * Math.sqrt(runs * rate * (1 - rate)));
    }

    private static double shareOf(int runs, Game game, Predicate<TournamentResult> holds) {
        return (double) IntStream.range(0, runs)
                        .mapToObj(game::play)
                        .filter(holds)
                        .count()
                / runs;
    }

    @ParameterizedTest
    @EnumSource
    void aRealAdvantageIsFound(Family family) {
        Game game = new Game(family, new Shape(2, 3, 100), 1);
        assertThat(shareOf(
                        10, game, result -> result.comparison("a", "b").better().equals(Optional.of("a"))))
                .isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void theVerdictIsNotNeedlesslyCautious() {
        Game game = new Game(Family.WIN_OR_LOSE, new Shape(2, 2, 50), 0);
        assertThat(shareOf(
                        500,
                        game,
                        result -> result.comparison("a", "b").better().isPresent()))
                .isBetween(0.015, 0.06);
    }

    @Test
    @Tag("slow")
    void theIntervalOfAWinRateHoldsTheTrueOne() {
        Game game = new Game(Family.WIN_OR_LOSE, new Shape(3, 3, 12), 0);
        assertThat(shareOf(2_000, game, result -> holds(result.bot("a").winRate(), 1.0 / 3)))
                .isBetween(0.94, 0.995);
    }

    @Test
    @Tag("slow")
    void theIntervalOfARatingHoldsTheTrueOneAmongEquals() {
        Game game = new Game(Family.HEAVY_TAILS, new Shape(2, 4, 20), 0);
        assertThat(shareOf(600, game, result -> holds(result.ratings().get("a"), 0)))
                .isBetween(0.93, 0.99);
    }

    private static boolean holds(ConfidenceInterval interval, double truth) {
        return interval.low() <= truth && truth <= interval.high();
    }
}
