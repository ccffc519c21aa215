package dev.hexpulse.examples.jellybean;

import dev.hexpulse.client.transport.JsonServer;
import dev.hexpulse.harness.game.Strategy;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Measures one request and its reply over loopback, including the caller's own JSON work. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AnswerBenchmark {
    private final List<Frame> frames = new ArrayList<>();
    private JsonServer server;
    private RemoteBean bot;
    private Iterator<Frame> coming;

    /** Collects the frames of a whole round, and starts the server. */
    @Setup
    public void record() throws IOException {
        Random random = new Random(1);
        Strategy<Frame, Order> example = BeanBot.with(BeanBot.Weights.tuned());
        Main.harness()
                .bot("spy", () -> frame -> {
                    frames.add(frame);
                    return example.act(frame);
                })
                .execute(System.out, System.err, "simulate", "--bots", "spy,greedy");
        coming =
                Stream.generate(() -> frames.get(random.nextInt(frames.size()))).iterator();
        server = PlayCommand.serve("127.0.0.1", 0, () -> example, System.err::println);
        bot = new RemoteBean(server.url(), "bench");
    }

    /** Sends one of the frames. */
    @Benchmark
    public Order answer() throws IOException, InterruptedException {
        return bot.ask(coming.next(), Duration.ofSeconds(1));
    }

    /** Stops the server. */
    @TearDown
    public void stop() {
        server.close();
    }
}
