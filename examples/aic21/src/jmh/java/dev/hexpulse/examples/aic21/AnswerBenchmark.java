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

/** From the text of a state to the bytes of the answer, by a newborn ant that has the whole chat to read. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AnswerBenchmark {
    private record Asked(Briefing briefing, String state) {}

    private final List<Asked> questions = new ArrayList<>();
    private int asked;

    /** Collects the states of a whole match. */
    @Setup
    public void record() {
        Main.harness(Map.of())
                .seededBot(
                        "spy",
                        seed -> Question.mind(seed, (briefing, dice) -> {
                            AntBot bot = new AntBot(new Tactics(), briefing, dice);
                            return view -> {
                                questions.add(new Asked(briefing, Wire.JSON.write(new Wire.Envelope("4", view))));
                                return bot.act(view);
                            };
                        }))
                .execute(System.out, System.err, "simulate", "--bots", "spy,random");
    }

    /** Answers the next state. */
    @Benchmark
    public byte[] answer() throws IOException {
        Asked question = questions.get(asked++ % questions.size());
        return Wire.encode(new AntBot(new Tactics(), question.briefing(), new Random(asked))
                .act(((Wire.Turn) Wire.decode(question.state())).info()));
    }
}
