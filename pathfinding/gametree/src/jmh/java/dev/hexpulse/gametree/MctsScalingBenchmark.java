package dev.hexpulse.gametree;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** MCTS from the empty board of Hex 11 x 11, with more threads, more playouts, or only the six methods. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class MctsScalingBenchmark {
    private static final int PLAYOUTS = 40_000;

    private final HexGame start = new HexGame(11);
    private final Mcts<HexGame> one = Mcts.create();
    private final Mcts<HexGame> two = one.withThreads(2);
    private final Mcts<BareGame<HexGame>> bare = Mcts.create();

    private int search(Mcts<HexGame> mcts, int playouts) {
        // Another position in between makes it drop its tree.
        mcts.search(BruteForce.after(start, 0), Budget.steps(0));
        return mcts.search(start, Budget.steps(playouts)).move();
    }

    /** 40,000 playouts on one thread. */
    @Benchmark
    public int peerOneThread() {
        return search(one, PLAYOUTS);
    }

    /** The same playouts on two threads. */
    @Benchmark
    public int twoThreads() {
        return search(two, PLAYOUTS);
    }

    /** Ten times as many, so the ideal ratio is 0.1. */
    @Benchmark
    public int tenTimesTheBudget() {
        return search(one, 10 * PLAYOUTS);
    }

    /** Without the optional methods of the state. */
    @Benchmark
    public int sixMethodsOnly() {
        return bare.search(new BareGame<>(start), Budget.steps(PLAYOUTS)).move();
    }
}
