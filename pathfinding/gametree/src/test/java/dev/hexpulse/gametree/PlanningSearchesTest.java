package dev.hexpulse.gametree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlanningSearchesTest {
    private static final Budget AMPLE = Budget.steps(10_000_000);
    private static final MovePolicy<RandomGame> FIRST_MOVE =
            (state, random, spare) -> spare.fill(state).get(0);

    static Stream<Named<Search<RandomGame>>> planners() {
        BeamSearch<RandomGame> beam = BeamSearch.of(RandomGame::noise).withOpponent(FIRST_MOVE);
        return Stream.of(
                Named.of("a beam", beam),
                Named.of("a beam with stages", beam.withStages(state -> (int) state.hash() / 18)),
                Named.of(
                        "a rolling horizon",
                        RollingHorizon.of(RandomGame::noise)
                                .withOpponent(FIRST_MOVE)
                                .withHorizon(5)));
    }

    @ParameterizedTest
    @MethodSource("planners")
    void findsTheBestPlanAgainstGivenOpponentsAsBruteForceDoes(Search<RandomGame> search) {
        for (int seed = 0; seed < 80; seed++) {
            var game = new RandomGame(new RandomGame.Rules(seed, 1 + seed % 4, 5, false, seed % 3 > 0));
            MoveResult result = search.search(game, Budget.steps(15_000));
            RandomGame end = BruteForce.after(game, result.line());

            assertThat(end.isOver()).isTrue();
            assertThat(end.result(0)).as("%s", game).isEqualTo(BruteForce.againstFirstMoves(game, 0));
            assertThat(result.line().get(0)).isEqualTo(result.move());
        }
    }

    @Test
    void aNarrowBeamKeepsTheStatesThatSortingKeeps() {
        // No two different sets of coins have the same value, so no tie decides what is kept.
        Evaluator<CoinWalk> distinct =
                (state, player) -> state.score() + (state.hash() >>> 40) * 0x1p-24 + (state.hash() & 63) * 0x1p-32;
        for (int seed = 0; seed < 30; seed++) {
            int width = 1 + seed;
            List<CoinWalk> beam = List.of(new CoinWalk(seed, 30));
            for (int depth = 0; depth < 12; depth++) {
                Set<Long> seen = new HashSet<>();
                beam = beam.stream()
                        .flatMap(state ->
                                Arrays.stream(BruteForce.moves(state)).mapToObj(move -> BruteForce.after(state, move)))
                        .filter(state -> seen.add(state.hash()))
                        .sorted(Comparator.comparingDouble(state -> -distinct.value(state, 0)))
                        .limit(width)
                        .toList();
            }
            MoveResult result =
                    BeamSearch.of(distinct).withWidth(width).withMaxDepth(12).search(new CoinWalk(seed, 30), AMPLE);

            assertThat(BruteForce.after(new CoinWalk(seed, 30), result.line()).hash())
                    .isEqualTo(beam.get(0).hash());
            assertThat(result.moves().get(0).value()).isEqualTo(distinct.value(beam.get(0), 0));
        }
    }

    /** Each day the player may invest up to three times, which costs 1 and pays 2 in the night. */
    private static final class Farm implements GameState<Farm> {
        static final int SLEEP = 0;
        static final int INVEST = 1;

        int day;
        int money;
        int invested;

        @Override
        public int playerToMove() {
            return 0;
        }

        @Override
        public boolean isOver() {
            return day == 4;
        }

        @Override
        public void legalMoves(Moves moves) {
            IntStream.range(0, invested < 3 ? 2 : 1).forEach(moves::add);
        }

        @Override
        public void play(int move) {
            money += move == INVEST ? -1 : 2 * invested;
            invested = move == INVEST ? invested + 1 : 0;
            day += move == SLEEP ? 1 : 0;
        }

        @Override
        public double result(int player) {
            return 0.5;
        }

        @Override
        public Farm copy() {
            Farm copy = new Farm();
            copy.day = day;
            copy.money = money;
            copy.invested = invested;
            return copy;
        }
    }

    @Test
    void stagesCompareOnlyStatesOfTheSameDay() {
        BeamSearch<Farm> beam =
                BeamSearch.<Farm>of((state, player) -> state.money).withWidth(1);

        assertThat(BruteForce.after(new Farm(), beam.search(new Farm(), AMPLE).line()).money)
                .isEqualTo(3);
        BeamSearch<Farm> byDays = beam.withStages(state -> state.day);
        assertThat(BruteForce.after(new Farm(), byDays.search(new Farm(), AMPLE).line()).money)
                .isEqualTo(12);
        // The budget ends within the second day, so the answer is the best first day.
        assertThat(byDays.search(new Farm(), Budget.steps(10)).line()).containsExactly(1, 1, 1, 0);
        assertThatIllegalStateException()
                .isThrownBy(() -> beam.withStages(state -> -state.day).search(new Farm(), AMPLE))
                .withMessage("a move led from stage 0 back to stage -1");
    }

    @Test
    void theDefaultOpponentTakesAWin() {
        ConnectFour threatened = BruteForce.after(new ConnectFour(), List.of(6, 3, 6, 3, 6));
        assertThat(BeamSearch.of(ConnectFour.evaluator())
                        .search(threatened, Budget.steps(5_000))
                        .move())
                .isEqualTo(6);
        assertThat(RollingHorizon.of(ConnectFour.evaluator())
                        .withHorizon(3)
                        .search(threatened, Budget.steps(5_000))
                        .move())
                .isEqualTo(6);
    }

    @Test
    void aRollingHorizonGoesOnFromTheRestOfItsPlan() {
        CoinWalk game = new CoinWalk(3, 20);
        RollingHorizon<CoinWalk> search =
                RollingHorizon.of(CoinWalk.evaluator()).withHorizon(20).withTemperature(30);
        List<Integer> plan = search.search(game, Budget.steps(200_000)).line();
        CoinWalk later = BruteForce.after(game, plan.subList(0, 3));

        assertThat(BruteForce.after(
                                later, search.search(later, Budget.steps(400)).line())
                        .score())
                .isGreaterThanOrEqualTo(BruteForce.after(game, plan).score());
    }

    @Test
    void chanceNeedsScenariosAndThenGivesTheBestMean() {
        int refusals = 0;
        for (int seed = 0; seed < 30; seed++) {
            // With two levels the player's only choice is the first, unless the second is the player's too.
            var game = new RandomGame(new RandomGame.Rules(seed, 1, 2, true, true));
            RollingHorizon<RandomGame> search =
                    RollingHorizon.of(RandomGame::noise).withHorizon(2);
            int move =
                    search.withScenarios(200).search(game, Budget.steps(60_000)).move();
            assertThat(BruteForce.paranoid(BruteForce.after(game, move), 0))
                    .isCloseTo(BruteForce.paranoid(game, 0), within(0.05));

            if (Arrays.stream(BruteForce.moves(game))
                    .mapToObj(first -> BruteForce.after(game, first))
                    .anyMatch(next -> !next.isOver() && next.playerToMove() == GameState.CHANCE)) {
                refusals++;
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> search.search(game, AMPLE))
                        .withMessageContaining("withScenarios");
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> BeamSearch.of(RandomGame::noise).search(game, AMPLE))
                        .withMessageContainingAll("chance", "Mcts");
            }
        }
        assertThat(refusals).isGreaterThan(5);
    }
}
