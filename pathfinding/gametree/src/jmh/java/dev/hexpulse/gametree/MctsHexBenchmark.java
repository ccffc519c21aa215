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

/** 50,000 playouts from the empty board of Hex 11 x 11. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class MctsHexBenchmark {
    private static final int STEPS = 50_000;

    /** How many different games the JVM has searched. */
    @Param({"1", "3"})
    public int games;

    private final HexGame start = new HexGame(11);
    private final FlatMcts.ForHex peer = new FlatMcts.ForHex();
    private final Search<HexGame> search = Mcts.create();

    /** Lets the compiler see the other games first. */
    @Setup
    public void playOtherGames() {
        OtherGames.play(games, HexGame.class, OtherGames::mcts);
    }

    /** The search of the library. */
    @Benchmark
    public int library() {
        // Another position in between makes it drop its tree.
        search.search(BruteForce.after(start, 0), Budget.steps(0));
        return search.search(start, Budget.steps(STEPS)).move();
    }

    /** The same work by a search for this one game. */
    @Benchmark
    public int peerByHand() {
        return peer.search(start, STEPS);
    }
}
