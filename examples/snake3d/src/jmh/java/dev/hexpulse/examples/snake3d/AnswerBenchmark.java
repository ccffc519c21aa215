package dev.hexpulse.examples.snake3d;

import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;

/**
 * Measures the time from the text of a real reply to the text of the orders. The bot is new each time, which is the
 * worst case.
 */
@org.openjdk.jmh.annotations.State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AnswerBenchmark {
    private String reply;

    /** Reads the sample. */
    @Setup
    public void load() throws IOException {
        reply = Files.readString(SharedData.path("games/snake3d/response_turn290.json"));
    }

    /** Includes making the grid. */
    @Benchmark
    public String answer() throws IOException {
        State state = Protocol.JSON.read(reply, State.class, "the sample");
        return Protocol.JSON.write(new SnakeBot(state.mapSize()).play(state));
    }
}
