package dev.hexpulse.examples.jellybean;

import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.JsonServer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One request and its reply over loopback, the caller's own JSON included. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AnswerBenchmark {
    private final List<Frame> frames = new ArrayList<>();
    private JsonServer server;
    private Function<Frame, Order> bot;
    private Iterator<Frame> coming;

    /** Collects the frames of a whole match, and starts the server. */
    @Setup
    public void record() throws IOException {
        Dice dice = new Dice(1);
        Simulation.play(Board.generate(dice), dice, Referee.TICKS, frame -> {
            frames.add(frame);
            return BeanBot.play(frame);
        });
        coming = Stream.generate(() -> dice.pick(frames)).iterator();
        server = Play.serve("127.0.0.1", 0);
        bot = Play.caller(server);
    }

    /** Sends one of the frames. */
    @Benchmark
    public Order answer() {
        return bot.apply(coming.next());
    }

    /** Stops the server. */
    @TearDown
    public void stop() {
        server.close();
    }
}
