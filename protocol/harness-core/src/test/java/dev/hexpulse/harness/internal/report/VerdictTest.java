package dev.hexpulse.harness.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that are easy to judge wrongly. */
class VerdictTest {
    private interface Duel {
        double[] scoresOfAAndB(long seed, boolean aIsFirst);
    }

    private static double[] scores(double... bySeat) {
        return bySeat;
    }

    private static TournamentResult duel(int seeds, Duel duel) {
        return SimulatedTournament.play(List.of("a", "b"), 2, 1, seeds, (seed, lineUp) -> {
            boolean aIsFirst = lineUp.get(0).equals("a");
            double[] scores = duel.scoresOfAAndB(seed, aIsFirst);
            return aIsFirst ? scores : scores(scores[1], scores[0]);
        });
    }

    @Test
    void aPairIsJudgedOnlyOnItsOwnMeetings() {
        Map<String, Integer> score = Map.of("ab", 60, "ba", 40, "ac", 60, "ca", 10, "bc", 200, "cb", 10);
        TournamentResult result = SimulatedTournament.play(
                List.of("a", "b", "c"),
                2,
                1,
                10,
                (seed, lineUp) ->
                        scores(score.get(lineUp.get(0) + lineUp.get(1)), score.get(lineUp.get(1) + lineUp.get(0))));
        PairComparison pair = result.comparison("b", "a");
        assertThat(pair.better()).contains("a");
        assertThat(pair.betterByScore()).contains("a");
        assertThat(pair.lead().value()).isEqualTo(20);
        assertThat(pair.rounds()).isEqualTo(20);
    }

    private static TournamentResult ringInWhichCRobsTheNextSeat(int bots, int seeds) {
        return SimulatedTournament.play(
                List.of("a", "b", "c", "d", "e", "f").subList(0, bots),
                bots,
                1,
                seeds,
                (seed, lineUp) -> IntStream.range(0, bots)
                        .mapToDouble(seat -> lineUp.get(seat).equals("c")
                                ? 30
                                : lineUp.get((seat + bots - 1) % bots).equals("c") ? 10 : 20)
                        .toArray());
    }

    @Test
    void equalBotsSitAfterAThiefEquallyOften() {
        TournamentResult result = ringInWhichCRobsTheNextSeat(3, 10);
        assertThat(List.of("a", "b"))
                .allSatisfy(bot -> assertThat(
                                result.bot(bot).mean(TeamOutcome::score).value())
                        .isEqualTo(15));
        assertThat(result.comparison("a", "c").better()).contains("c");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6})
    void aNeighbourDoesNotCountAsSkill(int bots) {
        assertThat(ringInWhichCRobsTheNextSeat(bots, 60).comparisons())
                .allSatisfy(pair -> assertThat(pair.better().orElse("nobody"))
                        .isEqualTo(pair.ahead().equals("c") ? "c" : "nobody"));
    }

    @Test
    void winsCountBeforeMarginsAndFailedSeedsAreListed() {
        TournamentResult result = duel(50, (seed, aIsFirst) -> scores(59, seed % 5 == 0 ? -1 : 60));
        assertThat(result.comparison("a", "b").better()).contains("b");
        assertThat(result.comparison("a", "b").betterByScore()).contains("a");
        assertThat(result.bot("b").failedRounds().stream()
                        .map(MatchOutcome::seed)
                        .distinct())
                .hasSize(10)
                .allMatch(seed -> seed % 5 == 0);
    }

    @Test
    void thirtySixWinsToFourAreSignificantHoweverScoresVary() {
        TournamentResult result = duel(20, (seed, aIsFirst) -> seed <= 2 ? scores(900, 1_000) : scores(10, 9));
        assertThat(result.comparison("a", "b").wins("a")).isEqualTo(36);
        assertThat(result.comparison("a", "b").better()).contains("a");
    }

    @Test
    void drawsAreNotWins() {
        BotSummary bot = duel(10, (seed, aIsFirst) -> scores(seed == 1 ? 2 : seed <= 5 ? 1 : 0, 1))
                .bot("a");
        assertThat(List.of(bot.wins(), bot.draws(), bot.lostRounds().size())).containsExactly(2, 8, 10);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 6})
    void aVerdictTakesSixSeedsEvenIfAllAgree(int seeds) {
        PairComparison pair = duel(seeds, (seed, aIsFirst) -> scores(1, 0)).comparison("a", "b");
        assertThat(List.of(
                        pair.better().isPresent(),
                        pair.betterByScore().isPresent(),
                        pair.lead().low() > 0))
                .containsOnly(seeds == 6);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10, 25})
    void oneMoreWinNeverLowersTheLowerBound(int seeds) {
        assertThat(IntStream.rangeClosed(0, 2 * seeds)
                        .mapToObj(wins -> duel(
                                        seeds,
                                        (seed, aIsFirst) -> scores(2 * seed - (aIsFirst ? 1 : 0) <= wins ? 2 : 0, 1))
                                .bot("a")
                                .winRate()
                                .low()))
                .isSorted();
    }

    @Test
    void theResultIsAlsoGivenWithoutForfeits() {
        PairComparison pair = duel(10, (seed, aIsFirst) -> scores(5, 2 * seed - (aIsFirst ? 1 : 0) <= 13 ? -1 : 9))
                .comparison("a", "b");
        assertThat(pair.wins("a")).isEqualTo(13);
        assertThat(pair.withoutFailures())
                .hasValueSatisfying(clean ->
                        assertThat(List.of(clean.rounds(), clean.wins("b"))).containsOnly(7));
    }

    @Test
    void fractionsOfAPointDecideALead() {
        assertThat(duel(10, (seed, aIsFirst) -> scores(0.25, 0.375))
                        .comparison("a", "b")
                        .betterByScore())
                .contains("b");
    }
}
