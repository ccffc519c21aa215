package dev.hexpulse.gametree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimultaneousMovesTest {
    private static final MatrixGame ROCK_PAPER_SCISSORS = MatrixGame.of(0.5, 0, 1, 1, 0.5, 0, 0, 1, 0.5);

    private static double[] shares(MatrixGame game, int player) {
        double[] shares = new double[3];
        for (int seed = 0; seed < 600; seed++) {
            Mcts<MatrixGame> mcts =
                    Mcts.<MatrixGame>create().withMixedStrategy().withSeed(seed);
            shares[mcts.search(game, player, Budget.steps(1_000)).move() - 10 * player] += 1.0 / 600;
        }
        return shares;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aMixedStrategyPlaysRockPaperScissorsEvenly(int player) {
        assertThat(shares(ROCK_PAPER_SCISSORS, player))
                .containsExactly(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, within(0.06));
    }

    @Test
    void aMixedStrategyFindsAnUnevenEquilibrium() {
        // Rock wins twice as much against scissors, so paper must be played half of the time.
        MatrixGame biased = MatrixGame.of(0.5, 0.25, 1, 0.75, 0.5, 0.25, 0, 0.75, 0.5);
        assertThat(shares(biased, 0)).containsExactly(new double[] {0.25, 0.5, 0.25}, within(0.07));
    }

    @Test
    void theSecondPlayerDoesNotSeeTheFirstMove() {
        MoveResult result = Mcts.<MatrixGame>create().search(ROCK_PAPER_SCISSORS, Budget.steps(20_000));
        assertThat(result.moves()).allSatisfy(move -> {
            assertThat(move.isProven()).isFalse();
            assertThat(move.value()).isCloseTo(0.5, within(0.1));
        });
    }

    @Test
    void findsTheSaddlePointThatBruteForceFinds() {
        int games = 0;
        for (int seed = 0; seed < 100; seed++) {
            List<Integer> ranks = new ArrayList<>(IntStream.range(0, 9).boxed().toList());
            Collections.shuffle(ranks, new Random(seed));
            double[] rows = ranks.stream().mapToDouble(rank -> rank / 8.0).toArray();
            for (int cell = 0; cell < 9; cell++) {
                int row = cell / 3;
                int column = cell % 3;
                double value = rows[cell];
                if (IntStream.range(0, 3)
                        .allMatch(other -> rows[3 * row + other] >= value && rows[3 * other + column] <= value)) {
                    Mcts<MatrixGame> mcts = Mcts.<MatrixGame>create().withSeed(seed);
                    assertThat(mcts.search(MatrixGame.of(rows), 0, Budget.steps(10_000))
                                    .move())
                            .isEqualTo(row);
                    assertThat(mcts.search(MatrixGame.of(rows), 1, Budget.steps(10_000))
                                    .move())
                            .isEqualTo(10 + column);
                    games++;
                }
            }
        }
        assertThat(games).isGreaterThan(20);
    }

    @Test
    void fourPlayersLookAheadOverTwoTurnsAndKeepTheTree() {
        // Player p gets a point for choosing p % 3 on the first turn, and one for repeating player 0's first choice.
        MatrixGame game = new MatrixGame(
                4,
                2,
                (moves, player) -> (digit(moves, player) == player % 3 ? 0.5 : 0)
                        + (digit(moves, 4 + player) == digit(moves, 0) ? 0.5 : 0));
        Mcts<MatrixGame> mcts = Mcts.create();
        for (int player = 0; player < 4; player++) {
            assertThat(mcts.search(game, player, Budget.steps(5_000)).move()).isEqualTo(10 * player + player % 3);
        }
        assertThat(mcts.search(game, Budget.steps(0)).line()).containsExactly(0, 11, 22, 30, 0, 10, 20, 30);

        MoveResult next = mcts.search(BruteForce.after(game, List.of(0, 11, 22, 30)), 3, Budget.steps(0));
        assertThat(next.move()).isEqualTo(30);
        assertThat(MctsTest.visits(next)).isGreaterThan(5_000);
    }

    private static int digit(int moves, int index) {
        return moves / (int) Math.pow(3, 7 - index) % 3;
    }

    @Test
    void plannersFindTheBestReplyToAGivenOpponent() {
        MovePolicy<MatrixGame> rock =
                (state, random, spare) -> spare.fill(state).get(0);
        Evaluator<MatrixGame> none = (state, player) -> 0;
        for (Search<MatrixGame> search : List.of(
                BeamSearch.of(none).withOpponent(rock), RollingHorizon.of(none).withOpponent(rock))) {
            assertThat(search.search(ROCK_PAPER_SCISSORS, 0, Budget.steps(200)).line())
                    .containsExactly(1, 10);
            assertThat(search.search(ROCK_PAPER_SCISSORS, 1, Budget.steps(200)).line())
                    .containsExactly(0, 11);
            assertThat(search.search(ROCK_PAPER_SCISSORS, 1, Budget.steps(0)).line())
                    .containsExactly(0, 10);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void searchesThatWouldSeeTheOtherMoveSaySo(int player) {
        Evaluator<MatrixGame> none = (state, who) -> 0;
        for (Search<MatrixGame> search : List.of(AlphaBeta.of(none), BeamSearch.of(none), RollingHorizon.of(none))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> search.search(ROCK_PAPER_SCISSORS, player, Budget.steps(100)))
                    .withMessageContainingAll("simultaneous moves", "Mcts");
        }
    }
}
