package dev.hexpulse.simulator.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hexpulse.client.Bot;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.TeamResult;
import dev.hexpulse.simulator.match.internal.Tally;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The statistics must cry wolf as seldom as they claim, and must still see a wolf. */
class HonestyTest {
    private static final int TRIALS = 4_000;

    /** Scores are skewed, and the rounds of one seed share its luck: both the map's, and each bot's on that map. */
    private static Report invented(Random random, int bots, int seeds, double edgeOfFirst) {
        List<String> names = List.of("a", "b", "c", "d").subList(0, bots);
        Setup setup =
                new Setup(names, Map.of(), bots, List.of(MapStyle.SCATTERED), Rules.FINALS, Duration.ofSeconds(2));
        List<Outcome> rounds = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            double map = random.nextGaussian() * 0.5;
            double[] suits = random.doubles(bots).toArray();
            for (int rotation = 0; rotation < bots; rotation++) {
                List<String> lineUp = setup.lineUp(rotation);
                int[] scores = lineUp.stream()
                        .mapToInt(bot -> (int) (5_000
                                * Math.exp(map
                                        + suits[names.indexOf(bot)]
                                        + 0.2 * random.nextGaussian()
                                        + (bot.equals("a") ? edgeOfFirst : 0))))
                        .toArray();
                List<TeamResult> teams = IntStream.range(0, bots)
                        .<TeamResult>mapToObj(seat -> new Tally(
                                lineUp.get(seat),
                                1
                                        + (int) IntStream.of(scores)
                                                .filter(score -> score > scores[seat])
                                                .count(),
                                0,
                                scores[seat],
                                0,
                                0,
                                0,
                                0,
                                0,
                                0,
                                Duration.ZERO,
                                0))
                        .toList();
                rounds.add(new Outcome(new Outcome.Key(seed, rotation), teams, ""));
            }
        }
        return new Report(setup, rounds, 0, List.of());
    }

    private static boolean callsAnyDifferent(Report report) {
        return report.comparisons().stream().anyMatch(Comparison::isBeyondNoise);
    }

    private static double share(int trials, IntPredicate holds) {
        return (double) IntStream.range(0, trials).filter(holds).count() / trials;
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "2, 10", "2, 40", "4, 10"})
    void equalBotsAreCalledDifferentInAboutOneTournamentInTwenty(int bots, int seeds) {
        Random random = new Random(bots * 100L + seeds);
        // Over 4,000 trials a true 5% is measured to within 0.7%.
        assertThat(share(TRIALS, trial -> callsAnyDifferent(invented(random, bots, seeds, 0))))
                .isBetween(0.02, 0.057);
    }

    @Test
    void aRealEdgeIsFound() {
        Random random = new Random(1);
        assertThat(share(200, trial -> callsAnyDifferent(invented(random, 2, 40, 0.3))))
                .isGreaterThan(0.9);
    }

    @Test
    void theIntervalOfAWinRateHoldsTheTrueOne() {
        Random random = new Random(2);
        assertThat(share(TRIALS, trial -> {
                    Estimate rate = invented(random, 4, 12, 0).bots().get(0).winRate();
                    return rate.low() <= 0.25 && 0.25 <= rate.high();
                }))
                .isBetween(0.94, 0.995);
    }

    /**
     * Its dice are its own. With those of the turn, both copies would play alike and every lead would be exactly zero.
     */
    private static Supplier<Bot> moody(Random moods) {
        return () -> {
            Random random = new Random(moods.nextLong());
            return turn -> turn.ants().stream()
                    .filter(ant -> random.nextInt(3) > 0)
                    .forEach(ant -> {
                        if (ant.isLoaded()) {
                            turn.send(ant).home();
                        } else {
                            turn.send(ant).gather();
                        }
                    });
        };
    }

    @Test
    void aBotThatReallyPlaysItselfIsSeldomCalledDifferent() throws Exception {
        Rules brief = Rules.builder()
                .turns(6)
                .anthillSpacing(8)
                .startingFoodPercent(40)
                .build();
        int trials = 200;
        int calledDifferent = 0;
        for (int trial = 0; trial < trials; trial++) {
            Report report = Tournament.builder()
                    .bot("one", moody(new Random(2L * trial)))
                    .bot("same", moody(new Random(2L * trial + 1)))
                    .rules(brief)
                    .seeds(5L * trial, 5L * trial + 4)
                    .threads(1)
                    .thinkTime(Duration.ofMinutes(1))
                    .build()
                    .play();
            calledDifferent += callsAnyDifferent(report) ? 1 : 0;
        }
        // A true 5% gives 10, and 99 times in 100 from 3 to 18.
        assertThat(calledDifferent).isBetween(3, 18);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.05, 12.706",
        "2, 0.05, 4.303",
        "5, 0.05, 2.571",
        "10, 0.01, 3.169",
        "49, 0.05, 2.010",
        "1000, 0.05, 1.962"
    })
    void criticalValuesAreThoseOfTheTables(int degreesOfFreedom, double probability, double expected) {
        assertThat(Statistics.criticalT(degreesOfFreedom, probability)).isCloseTo(expected, within(0.001));
    }
}
