package dev.hexpulse.gametree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link Search} promises for all searches. */
class EverySearchTest {
    private static final String SEARCHES = "searches";

    static Stream<String> searches() {
        return Stream.of("mcts", "rave", "sampled", "threads", "alphabeta", "beam", "horizon");
    }

    private static <S extends GameState<S>> Search<S> search(String name, Evaluator<S> evaluator) {
        Mcts<S> mcts = Mcts.<S>create().withSeed(1).withMemoryLimit(1 << 20);
        return switch (name) {
            case "mcts" -> mcts;
            case "rave" -> mcts.withRave(300);
            case "sampled" -> mcts.withSampler((state, player, random) -> {});
            case "threads" -> mcts.withThreads(2);
            case "alphabeta" -> AlphaBeta.of(evaluator);
            case "beam" -> BeamSearch.of(evaluator).withWidth(300);
            default -> RollingHorizon.of(evaluator).withTemperature(1);
        };
    }

    static long allocatedBytes() {
        return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }

    @ParameterizedTest
    @MethodSource(SEARCHES)
    void returnsALegalMoveOnAnyBudgetAndLeavesTheStateAlone(String name) {
        Search<RandomGame> search = search(name, RandomGame::noise);
        for (int seed = 0; seed < 60; seed++) {
            var game = new RandomGame(new RandomGame.Rules(seed, 1 + seed % 4, 9, false, true));
            String before = game.toString();
            for (Budget budget : List.of(
                    Budget.steps(seed),
                    Budget.time(Duration.ZERO),
                    Budget.time(Duration.ofDays(-1_000_000)),
                    Budget.time(Duration.ofNanos(2_000L * seed)))) {
                MoveResult result = search.search(game, budget);

                assertThat(game).hasToString(before);
                assertThat(result.steps()).isLessThanOrEqualTo(budget.steps);
                assertThat(result.moves())
                        .map(MoveStats::move)
                        .containsExactlyInAnyOrderElementsOf(
                                Arrays.stream(BruteForce.moves(game)).boxed().toList());
                assertThat(result.line().get(0)).isEqualTo(result.move());
                assertThat(BruteForce.after(game, result.line())).isNotSameAs(game);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(SEARCHES)
    void aTimeBudgetEndsTheSearchOfAGameThatDoesNotEnd(String name) {
        CoinWalk longGame = new CoinWalk(1, 900_000);
        assertThat(search(name, CoinWalk.evaluator())
                        .search(longGame, Budget.time(Duration.ofMillis(5)))
                        .move())
                .isBetween(0, 5);
    }

    /** The figures are stored, so that a run on another machine or JDK compares with this one. */
    @ParameterizedTest
    @CsvSource({
        "mcts, -1170429956",
        "rave, -1400968367",
        "sampled, 1691480392",
        "threads, 1373380590",
        "alphabeta, 1111273109",
        "beam, -1774926542",
        "horizon, -1729822717"
    })
    void aCountAndASeedGiveTheSameGameEverywhere(String name, int expected) {
        Search<ConnectFour> search = search(name, ConnectFour.evaluator());
        ConnectFour game = new ConnectFour();
        List<Object> seen = new ArrayList<>();
        while (!game.isOver()) {
            MoveResult result = search.search(game, Budget.steps(1_500));
            seen.add(result.line());
            result.moves().forEach(move -> seen.add(List.of(move.move(), move.visits(), move.value())));
            game.play(result.move());
        }
        assertThat(seen.hashCode()).as(name).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mcts", "rave", "sampled", "alphabeta", "beam", "horizon"})
    void aWarmSearchAllocatesOnlyItsResult(String name) {
        Search<ConnectFour> search = search(name, ConnectFour.evaluator());
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 3; run++) {
            long before = allocatedBytes();
            MoveResult result = search.search(new ConnectFour(), Budget.steps(40_000));
            least = Math.min(least, allocatedBytes() - before);
            assertThat(result.steps()).isEqualTo(40_000);
        }
        assertThat(least).isLessThan(2_000);
    }

    @ParameterizedTest
    @MethodSource(SEARCHES)
    void refusesAStateWithoutAMoveToChoose(String name) {
        Search<CoinWalk> search = search(name, CoinWalk.evaluator());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> search.search(new CoinWalk(1, 0), Budget.steps(1)))
                .withMessage("there is no move to choose, since the game is over");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> search.search(new CoinWalk(1, 5), 1, Budget.steps(1)))
                .withMessage("player 1 has no move to choose on this turn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"alphabeta", "beam", "horizon"})
    void namesAnEvaluationThatIsNotANumber(String name) {
        Search<CoinWalk> search = search(name, (state, player) -> Double.NaN);
        assertThatIllegalStateException()
                .isThrownBy(() -> search.search(new CoinWalk(1, 50), Budget.steps(100)))
                .withMessageContaining("NaN");
    }

    @Test
    void explainsItself() {
        ConnectFour game = BruteForce.after(new ConnectFour(), List.of(2, 2, 3, 3));
        String text = AlphaBeta.of(ConnectFour.evaluator())
                .search(game, Budget.steps(10_000))
                .explain(game);

        assertThat(text.lines()).hasSize(7);
        assertThat(text).contains("visits, at most ");
        assertThat(text)
                .matches("(?s)[\\d,]+ steps in [\\d.]+ ms, [\\d,]+ a second\n"
                        + "[14]: \\d+ visits, proven 1.000\n.*\nexpected line: [14], \\d, [0145]");
    }

    @Test
    void eachFurtherGameGetsItsOwnCopyOfAnInnerLoop() {
        Specializer specializer = new Specializer(AlphaBetaLoop.class);
        var settings = new AlphaBeta.Settings<>(ConnectFour.evaluator(), 1, 100, 1 << 10);
        List<Class<?>> classes = new ArrayList<>();
        for (GameState<?> game :
                List.<GameState<?>>of(new HexGame(2), new ConnectFour(), new CoinWalk(1, 1), new ConnectFour())) {
            Search<ConnectFour> loop = specializer.create(game, AlphaBetaLoop::new, settings);
            assertThat(loop.search(new ConnectFour(), Budget.steps(10)).move()).isEqualTo(3);
            classes.add(loop.getClass());
        }
        assertThat(classes.get(0)).isEqualTo(AlphaBetaLoop.class);
        assertThat(classes.subList(0, 3)).doesNotHaveDuplicates();
        assertThat(classes.get(3)).isEqualTo(classes.get(1));
    }
}
