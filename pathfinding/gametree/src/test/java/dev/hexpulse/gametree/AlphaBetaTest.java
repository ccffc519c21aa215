package dev.hexpulse.gametree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AlphaBetaTest {
    private static final Budget AMPLE = Budget.steps(10_000_000);

    @Test
    void solvesGamesOfEveryKindAsBruteForceDoes() {
        AlphaBeta<RandomGame> reused = AlphaBeta.of(RandomGame::noise).withMemoryLimit(1 << 10);
        AlphaBeta<BareGame<RandomGame>> bare = AlphaBeta.of((state, player) -> RandomGame.noise(state.game(), player));
        for (int seed = 0; seed < 400; seed++) {
            var game = new RandomGame(new RandomGame.Rules(seed, 1 + seed % 4, 7, seed % 3 == 0, seed % 5 < 2));
            double best = BruteForce.paranoid(game, 0);
            for (MoveResult result : List.of(reused.search(game, AMPLE), bare.search(new BareGame<>(game), AMPLE))) {
                assertThat(result.moves().get(0).isProven()).as("%s", game).isTrue();
                assertThat(result.moves().get(0).value()).as("%s", game).isCloseTo(best, within(1e-9));
                assertThat(BruteForce.paranoid(BruteForce.after(game, result.move()), 0))
                        .isCloseTo(best, within(1e-9));
                assertThat(BruteForce.after(game, result.line())).isNotNull();
            }
        }
    }

    @Test
    void agreesWithPlainMinimaxAtAFixedDepth() {
        Evaluator<ConnectFour> leaves =
                (state, player) -> state.isOver() ? 2000 * state.result(player) - 1000 : state.lead(player);
        Random random = new Random(1);
        AlphaBeta<ConnectFour> search = AlphaBeta.of(ConnectFour.evaluator()).withMaxDepth(5);
        for (int round = 0; round < 4; round++) {
            for (ConnectFour game = new ConnectFour();
                    !game.isOver();
                    game.play(game.randomMove(random, new Moves()))) {
                int player = game.playerToMove();
                MoveResult result = search.search(game, AMPLE);
                MoveStats best = result.moves().get(0);
                double expected = BruteForce.paranoid(game, player, 5, leaves);

                assertThat(best.isProven() ? 2000 * best.value() - 1000 : best.value())
                        .isEqualTo(expected);
                assertThat(BruteForce.paranoid(BruteForce.after(game, best.move()), player, 4, leaves))
                        .isEqualTo(expected);
                ConnectFour end = BruteForce.after(game, result.line());
                if (result.line().size() == 5) {
                    assertThat(leaves.value(end, player)).isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void weighsChanceOnTheEvaluatorsScaleIfItKnowsTheValueOfAWin() {
        Evaluator<RandomGame> leaves = (state, player) ->
                state.isOver() ? 4000 * state.result(player) - 2000 : RandomGame.noise(state, player);
        AlphaBeta<BareGame<RandomGame>> search = AlphaBeta.<BareGame<RandomGame>>of(
                        (state, player) -> RandomGame.noise(state.game(), player))
                .withWinValue(2000)
                .withMaxDepth(3);
        for (int seed = 0; seed < 100; seed++) {
            var game = new RandomGame(new RandomGame.Rules(seed, 2, 8, true, false));
            int move = search.search(new BareGame<>(game), AMPLE).move();
            assertThat(BruteForce.paranoid(BruteForce.after(game, move), 0, 2, leaves))
                    .isCloseTo(BruteForce.paranoid(game, 0, 3, leaves), within(1e-6));
        }
    }

    @Test
    void theTableAndTheOrderOfMovesSaveMostStates() {
        long steps = AlphaBeta.of(ConnectFour.evaluator())
                .withMaxDepth(9)
                .search(new ConnectFour(), AMPLE)
                .steps();
        long withoutHash = AlphaBeta.<BareGame<ConnectFour>>of(
                        (state, player) -> state.game().lead(player))
                .withMaxDepth(9)
                .search(new BareGame<>(new ConnectFour()), AMPLE)
                .steps();
        // The whole tree has 40 million states at that depth.
        assertThat(withoutHash).isLessThan(400_000);
        assertThat(steps).isLessThan(withoutHash * 2 / 3);
    }

    @Test
    void winsAtOnceAndLosesAsLateAsItCan() {
        AlphaBeta<ConnectFour> search = AlphaBeta.of((state, player) -> Double.POSITIVE_INFINITY);
        assertThat(search.search(BruteForce.after(new ConnectFour(), List.of(5, 0, 5, 0, 5, 1)), AMPLE)
                        .line())
                .containsExactly(5);
        // The first player threatens column 6 now, and then gets three in a row with both ends open.
        MoveResult lost = search.search(BruteForce.after(new ConnectFour(), List.of(2, 2, 3, 3, 6, 2, 6, 3, 6)), AMPLE);
        assertThat(lost.move()).isEqualTo(6);
        assertThat(lost.moves().get(0).isProven()).isTrue();
        assertThat(lost.moves().get(0).value()).isZero();
    }
}
