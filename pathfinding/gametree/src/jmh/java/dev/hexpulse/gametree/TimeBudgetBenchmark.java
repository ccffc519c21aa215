package dev.hexpulse.gametree;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Plays whole games with 90 ms a move, and so keeps trees and plans between turns. JMH's percentiles show how far a
 * turn goes over its budget.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class TimeBudgetBenchmark {
    private static final Budget BUDGET = Budget.time(Duration.ofMillis(90));

    /** Which search plays. */
    @Param({"mcts", "alphabeta", "beam", "horizon"})
    public String kind;

    private Search<HexGame> search;
    private HexGame game = new HexGame(11);

    /** Makes the search. Its evaluator is only noise, since strength does not matter here. */
    @Setup
    public void makeSearch() {
        Evaluator<HexGame> noise = (state, player) -> state.hash() >> 56;
        search = switch (kind) {
            case "mcts" -> Mcts.create();
            case "alphabeta" -> AlphaBeta.of(noise);
            case "beam" -> BeamSearch.of(noise);
            default -> RollingHorizon.of(noise);
        };
    }

    /** One move. */
    @Benchmark
    public void turn() {
        game = game.isOver() ? new HexGame(11) : game;
        game.play(search.search(game, BUDGET).move());
    }
}
