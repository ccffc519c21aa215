package dev.hexpulse.harness;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Start;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the harness adds to a turn and to a round, beside a loop and a process start that are written by hand. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class OverheadBenchmark {
    private static final int TURNS = 200;
    private static final int ROUNDS = 200;
    private static final PrintStream NOWHERE = new PrintStream(OutputStream.nullOutputStream());

    private final Harness<Integer, Integer> harness = Auction.harness(Auction::new);

    /** Steps a game of two bots that do not think. */
    @Benchmark
    @OperationsPerInvocation(TURNS * ROUNDS)
    public long turnByHand() {
        long sum = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Auction game = new Auction(Start.of(seed).withFlags(Flags.DEFAULTS.with(Auction.TURNS, "" + TURNS)));
            while (!game.isOver()) {
                game.step(Actions.of(9, 1));
            }
            sum += game.score(0);
        }
        return sum;
    }

    /** Plays the same turns as a whole command, with time limits, its parsing and its report. */
    @Benchmark
    @OperationsPerInvocation(TURNS * ROUNDS)
    public void turnInATournament() {
        succeed(harness.execute(
                NOWHERE,
                NOWHERE,
                ("tournament --bots bold,shy --threads 1 --turns " + TURNS + " --seeds 1.." + ROUNDS / 2).split(" ")));
    }

    /** Starts a referee that only prints two scores, and reads them. */
    @Benchmark
    @OperationsPerInvocation(ROUNDS)
    public int roundByHand() throws IOException, InterruptedException {
        int bytes = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Process process = new ProcessBuilder("printf", "%s\\n%s\\n%.0s", "1", "2", "" + round).start();
            bytes += process.getInputStream().readAllBytes().length;
            succeed(process.waitFor());
            process.destroy();
        }
        return bytes;
    }

    /** Plays the same rounds as a whole command. */
    @Benchmark
    @OperationsPerInvocation(ROUNDS)
    public void roundInATournament() {
        succeed(Tool.execute(
                NOWHERE,
                NOWHERE,
                "tournament",
                "--referee",
                "printf %s\\n%s\\n%.0s {1} {2} {seed}",
                "--bot",
                "a=1",
                "--bot",
                "b=2",
                "--threads",
                "1",
                "--seeds",
                "1.." + ROUNDS / 2));
    }

    private static void succeed(int status) {
        if (status != 0) {
            throw new IllegalStateException("the status was " + status);
        }
    }
}
