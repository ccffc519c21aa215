package dev.hexpulse.gametree;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A million states from the empty board of Connect Four. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AlphaBetaBenchmark {
    private static final int STEPS = 1_000_000;

    /** How many different games the JVM has searched. */
    @Param({"1", "3"})
    public int games;

    private final ConnectFour start = new ConnectFour();
    private final FlatAlphaBeta peer = new FlatAlphaBeta();
    private final Search<ConnectFour> search = AlphaBeta.of(ConnectFour.evaluator());

    /** Lets the compiler see the other games first. */
    @Setup
    public void playOtherGames() {
        OtherGames.play(games, ConnectFour.class, AlphaBeta::of);
    }

    /** The search of the library. */
    @Benchmark
    public int library() {
        return search.search(start, Budget.steps(STEPS)).move();
    }

    /** The same work by a search for this one game. */
    @Benchmark
    public int peerByHand() {
        return peer.search(start, STEPS);
    }
}
