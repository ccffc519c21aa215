package dev.hexpulse.gametree;

import static dev.hexpulse.gametree.ScriptedGame.end;
import static dev.hexpulse.gametree.ScriptedGame.turn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnusualGamesTest {
    @Test
    void alphaBetaTakesTheQuickestWinInAGameWithCycles() {
        AlphaBeta<GraphGame> search = AlphaBeta.of((state, player) -> 0);
        int wins = 0;
        for (int seed = 0; seed < 100; seed++) {
            int[][] edges = GraphGame.randomEdges(seed, 80);
            int[] distances = GraphGame.distances(edges);
            for (int node = 0; node < edges.length; node++) {
                if (distances[node] != GraphGame.NO_END && distances[node] % 2 == 1) {
                    int move = search.search(new GraphGame(edges, node, 0), Budget.steps(1_000_000))
                            .move();
                    assertThat(distances[move])
                            .as("seed %d, node %d", seed, node)
                            .isEqualTo(distances[node] - 1);
                    wins++;
                }
            }
        }
        assertThat(wins).isGreaterThan(500);
    }

    @Test
    void mctsFinishesAProvenWinInAGameWithCycles() {
        int[][] edges = GraphGame.randomEdges(72, 40);
        int[] distances = GraphGame.distances(edges);
        for (int seed = 60; seed < 80; seed++) {
            Mcts<GraphGame> search = Mcts.<GraphGame>create().withSeed(seed).withCutoff(20, (state, player) -> 0.5);
            int node = 13;
            for (int turn = 0; turn < 50 && edges[node].length > 0; turn++) {
                node = search.search(new GraphGame(edges, node, 0), Budget.steps(2_000))
                        .move();
                // The opponent loses as late as it can.
                node = Arrays.stream(edges[node])
                        .reduce((one, other) -> distances[other] > distances[one] ? other : one)
                        .orElse(node);
            }
            assertThat(edges[node]).as("seed %d", seed).isEmpty();
        }
    }

    @Test
    void alphaBetaCountsADrawAsEvenBeforeAnOpponentHasMoved() {
        ScriptedGame game = new ScriptedGame(
                moves -> moves.isEmpty() ? turn(0, 0, 1) : moves.equals(List.of(0)) ? end(0.5) : turn(1, 0));
        Evaluator<ScriptedGame> lead = (state, player) -> (state.isOver() ? 9 : 5) * (player == 0 ? 1 : -1);
        MoveResult result = AlphaBeta.of(lead).withMaxDepth(1).search(game, Budget.steps(100));
        assertThat(result.moves()).map(MoveStats::value).containsExactly(5.0, 0.0);
    }

    @Test
    @Timeout(30)
    void aStepStaysCheapWithHundredsOfThousandsOfMoves() {
        int[] all = IntStream.range(0, 300_000).toArray();
        ScriptedGame game = new ScriptedGame(moves -> moves.isEmpty() ? turn(0, all) : end(moves.get(0) / 3e5));
        assertThat(AlphaBeta.<ScriptedGame>of((state, player) -> 0)
                        .search(game, Budget.steps(all.length))
                        .move())
                .isEqualTo(299_999);
        assertThat(Mcts.<ScriptedGame>create()
                        .withSampler((state, player, random) -> {})
                        .search(game, Budget.steps(5))
                        .moves())
                .filteredOn(move -> move.visits() == 1)
                .hasSize(5);
    }

    @Test
    void mctsTellsApartSimultaneousMovesThatDifferOnlyInTheirHighBits() {
        ScriptedGame game = new ScriptedGame(moves -> switch (moves.size()) {
            case 0, 1, 2 -> turn(moves.size(), 0, Integer.MIN_VALUE).pending(!moves.isEmpty());
            case 3 -> turn(0, moves.get(0) == 0 ? 1 : 2);
            default -> end(moves.get(3) - 1);
        });
        assertThat(Mcts.<ScriptedGame>create().search(game, Budget.steps(500)).move())
                .isEqualTo(Integer.MIN_VALUE);
    }

    @Test
    void mctsIgnoresThePendingMovesOfAGameThatIsOver() {
        // The first player wins with move 1, unless the second plays 1 too. Move 0 is a draw.
        ScriptedGame game = new ScriptedGame(
                moves -> (moves.size() < 2 ? turn(moves.size(), 0, 1) : end(moves.get(0) == 0 ? 0.5 : 1 - moves.get(1)))
                        .pending(!moves.isEmpty()));
        for (int seed = 0; seed < 10; seed++) {
            MoveResult result = Mcts.<ScriptedGame>create().withSeed(seed).search(game, Budget.steps(500));
            assertThat(result.move()).isZero();
            assertThat(result.moves()).noneMatch(MoveStats::isProven);
        }
    }

    @Test
    void rollingHorizonAveragesInfiniteValues() {
        ScriptedGame game =
                new ScriptedGame(moves -> moves.size() == 1 ? turn(GameState.CHANCE, 0, 1, 2, 3) : turn(0, 1, 3));
        Evaluator<ScriptedGame> sure = (state, player) ->
                state.played.get(1) < state.played.get(0) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        assertThat(RollingHorizon.of(sure)
                        .withHorizon(1)
                        .withScenarios(20)
                        .search(game, Budget.steps(1_000))
                        .move())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.MAX_VALUE})
    void everySearchRefusesABadChanceWeight(double weight) {
        ScriptedGame game = new ScriptedGame(moves -> switch (moves.size()) {
            case 0 -> turn(0, 0, 1);
            case 1 -> turn(GameState.CHANCE, 0, 1, 2).weighted(outcome -> outcome == 0 ? 1 : weight);
            default -> end(1);
        });
        Evaluator<ScriptedGame> even = (state, player) -> 0;
        for (Search<ScriptedGame> search : List.<Search<ScriptedGame>>of(
                Mcts.create(), AlphaBeta.of(even), RollingHorizon.of(even).withScenarios(2))) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> search.search(game, Budget.steps(100)))
                    .withMessage("chanceWeight must be above 0, with a finite sum, but is " + weight);
        }
    }

    @Test
    void aPlayoutOfSlowMovesEndsWithTheTime() {
        AtomicInteger moves = new AtomicInteger();
        Mcts<CoinWalk> search = Mcts.<CoinWalk>create().withPlayouts((state, random, spare) -> {
            moves.incrementAndGet();
            for (long end = System.nanoTime() + 20_000_000; System.nanoTime() < end; ) {
                LockSupport.parkNanos(1_000_000);
            }
            return state.randomMove(random, spare);
        });
        search.search(new CoinWalk(1, 100), Budget.steps(0));
        search.search(new CoinWalk(1, 100), Budget.time(Duration.ofMillis(20)));
        // Each move takes the whole budget, and the clock is read at least after every second one.
        assertThat(moves.get()).isLessThanOrEqualTo(2);
    }

    @Test
    void aBeamIsAsGoodAsNewAfterAnException() {
        for (int failingCall = 2; failingCall < 40; failingCall++) {
            AtomicInteger callsLeft = new AtomicInteger(-1);
            Evaluator<CoinWalk> evaluator = CoinWalk.evaluator();
            BeamSearch<CoinWalk> beam = BeamSearch.<CoinWalk>of((state, player) ->
                            callsLeft.decrementAndGet() == 0 ? Double.NaN : evaluator.value(state, player))
                    .withWidth(3);
            MoveResult expected = beam.search(new CoinWalk(1, 12), Budget.steps(1_000));
            callsLeft.set(failingCall);
            assertThatIllegalStateException().isThrownBy(() -> beam.search(new CoinWalk(1, 12), Budget.steps(1_000)));
            assertThat(beam.search(new CoinWalk(1, 12), Budget.steps(1_000)).line())
                    .isEqualTo(expected.line());
        }
    }

    @Test
    void theTreeLeavesMostOfASmallHeapFree() {
        assertThat(MctsSettings.usualMaxBytes(32L << 20)).isEqualTo(8L << 20);
        assertThat(MctsSettings.usualMaxBytes(Long.MAX_VALUE)).isEqualTo(64L << 20);
    }

    @Test
    void anErrorOnAnotherThreadArrivesAsItIs() {
        AssertionError error = new AssertionError("a bug");
        Mcts<CoinWalk> search = Mcts.<CoinWalk>create().withThreads(2).withPlayouts((state, random, spare) -> {
            throw error;
        });
        assertThatThrownBy(() -> search.search(new CoinWalk(1, 9), Budget.steps(10)))
                .isSameAs(error);
    }
}
