package dev.hexpulse.harness;

import com.codingame.game.EngineMain;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/**
 * Rounds a minute of a tiny game on CodinGame's engine, with bots that answer at once. Each call is a whole tournament,
 * so the warm JVMs are started and warmed up within the measured time.
 */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MINUTES)
public class WarmRefereeBenchmark {
    private static final int WARM_ROUNDS = 100;
    private static final int FRESH_ROUNDS = 10;

    /** Plays on {@code --codingame}. */
    @Benchmark
    @OperationsPerInvocation(WARM_ROUNDS)
    public int warmJvms() throws IOException, InterruptedException {
        String game = String.join(File.pathSeparator, EngineMain.classPath());
        return play(Competition.onCodinGame(game, Duration.ofMinutes(1)).league(2), WARM_ROUNDS);
    }

    /** Starts the engine's own runner for each round, as cg-brutaltester does. Its JVM is tuned to start quickly. */
    @Benchmark
    @OperationsPerInvocation(FRESH_ROUNDS)
    public int freshJvmForEachRound() throws IOException, InterruptedException {
        List<String> java =
                Programs.java(EngineMain.class, "--add-opens=java.base/java.lang=ALL-UNNAMED", "-Dleague.level=2");
        return play(
                Competition.onReferee("\"" + String.join("\" \"", java) + "\"", Duration.ofMinutes(1)), FRESH_ROUNDS);
    }

    private static int play(Competition<Void> competition, int rounds) throws IOException, InterruptedException {
        TournamentResult result = competition
                .program("a", "cat")
                .program("b", "cat")
                .tournament()
                .seeds(1, rounds / 2)
                .play();
        if (result.rounds() != rounds) {
            throw new IllegalStateException(String.join(" ", result.warnings()));
        }
        return rounds;
    }
}
