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

/** A million states of a walk that collects coins, in plans of 20 moves. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RollingHorizonBenchmark {
    private static final int STEPS = 1_000_000;

    /** How many different games the JVM has searched. */
    @Param({"1", "3"})
    public int games;

    private final CoinWalk start = new CoinWalk(1, 60);
    private final FlatEvolution peer = new FlatEvolution(20);
    private final Search<CoinWalk> search =
            RollingHorizon.of(CoinWalk.evaluator()).withHorizon(20);

    /** Lets the compiler see the other games first. */
    @Setup
    public void playOtherGames() {
        OtherGames.play(games, CoinWalk.class, RollingHorizon::of);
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
