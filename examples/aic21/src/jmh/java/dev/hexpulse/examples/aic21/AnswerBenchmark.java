package dev.hexpulse.examples.aic21;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Measures the time from the text of a state to the bytes of the answer, for a new ant that must read the whole chat.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AnswerBenchmark {
    private record Asked(Briefing briefing, String state) {}

    private final List<Asked> questions = new ArrayList<>();
    private int asked;

    /** Collects the states of a whole round. */
    @Setup
    public void record() {
        Main.harness(Map.of())
                .seededBot(
                        "spy",
                        seed -> AntInput.createdOnBriefing(seed, (briefing, random) -> {
                            AntBot bot = new AntBot(new BotParameters(), briefing, random);
                            return view -> {
                                questions.add(
                                        new Asked(briefing, Protocol.JSON.write(new Protocol.Envelope("4", view))));
                                return bot.act(view);
                            };
                        }))
                .execute(System.out, System.err, "simulate", "--bots", "spy,random");
    }

    /** Answers the next state. */
    @Benchmark
    public byte[] answer() throws IOException {
        Asked question = questions.get(asked++ % questions.size());
        return Protocol.encode(new AntBot(new BotParameters(), question.briefing(), new Random(asked))
                .act(((Protocol.Turn) Protocol.decode(question.state())).info()));
    }
}
