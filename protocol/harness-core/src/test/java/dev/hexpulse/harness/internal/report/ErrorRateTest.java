package dev.hexpulse.harness.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.TeamOutcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The statistics must cry wolf as seldom as they claim, and must still see a wolf. */
class ErrorRateTest {
    private static final int TRIALS = 4_000;

    /** Scores are skewed, and the rounds of one seed share its luck: both the map's, and each bot's on that map. */
    private static TournamentStatistics invented(Random random, int bots, int seeds, double edgeOfFirst) {
        List<String> names = List.of("a", "b", "c", "d").subList(0, bots);
        TournamentSetup setup = TournamentSetup.of("invented", "{}", names, Map.of(), bots, List.of(""), Duration.ZERO);
        List<List<RoundRecord>> played = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            List<RoundRecord> rounds = new ArrayList<>();
            played.add(rounds);
            double map = random.nextGaussian() * 0.5;
            double[] suits = random.doubles(bots).toArray();
            for (int rotation = 0; rotation < bots; rotation++) {
                List<String> lineUp = setup.lineUps().get(rotation);
                int[] scores = lineUp.stream()
                        .mapToInt(bot -> (int) (5_000
                                * Math.exp(map
                                        + suits[names.indexOf(bot)]
                                        + 0.2 * random.nextGaussian()
                                        + (bot.equals("a") ? edgeOfFirst : 0))))
                        .toArray();
                List<TeamOutcome> teams = IntStream.range(0, bots)
                        .<TeamOutcome>mapToObj(seat -> new TeamRecord(
                                lineUp.get(seat),
                                TeamRecord.place(seat, bots, (a, b) -> scores[a] - scores[b]),
                                scores[seat],
                                Map.of(),
                                0,
                                0,
                                Duration.ZERO))
                        .toList();
                rounds.add(new RoundRecord(new RoundRecord.Key(seed, rotation), "", 0, teams, ""));
            }
        }
        return new TournamentStatistics(setup, GameResultsInfo.plain(null), played, 0, 0, List.of(), null);
    }

    private static boolean callsAnyDifferent(TournamentStatistics report) {
        return report.comparisons().stream().anyMatch(pair -> pair.better().isPresent());
    }

    private static double share(int trials, IntPredicate holds) {
        return (double) IntStream.range(0, trials).filter(holds).count() / trials;
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "2, 10", "2, 40", "4, 10"})
    @Tag("slow")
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
    @Tag("slow")
    void theIntervalOfAWinRateHoldsTheTrueOne() {
        Random random = new Random(2);
        assertThat(share(TRIALS, trial -> {
                    ConfidenceInterval rate =
                            invented(random, 4, 12, 0).bots().get(0).winRate();
                    return rate.low() <= 0.25 && 0.25 <= rate.high();
                }))
                .isBetween(0.94, 0.995);
    }

    @Test
    @Tag("slow")
    void theIntervalOfARatingHoldsTheTrueOneAmongEquals() {
        Random random = new Random(3);
        assertThat(share(600, trial -> {
                    ConfidenceInterval rating =
                            invented(random, 4, 20, 0).ratings().get("a");
                    return rating.low() <= 0 && 0 <= rating.high();
                }))
                .isBetween(0.93, 0.99);
    }

    @Test
    void everyBotHasEverySeatEquallyOftenWithMoreSeatsOrFewer() {
        for (int teams : new int[] {2, 3, 4, 7}) {
            TournamentSetup setup = TournamentSetup.of(
                    "any", "{}", List.of("a", "b", "c", "d"), Map.of(), teams, List.of("x", "y", "z"), Duration.ZERO);
            for (int seat = 0; seat < teams; seat++) {
                int at = seat;
                assertThat(setup.lineUps().stream()
                                .collect(Collectors.groupingBy(lineUp -> lineUp.get(at), Collectors.counting()))
                                .values())
                        .hasSize(4)
                        .containsOnly(setup.rotations() / 4L);
            }
            assertThat(LongStream.rangeClosed(-1, 1).mapToObj(setup::map)).containsExactly("y", "z", "x");
        }
    }
}
