package dev.hexpulse.examples.aic21;

import dev.hexpulse.examples.kit.Dice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
    private record Question(Briefing briefing, String state) {}

    private final List<Question> questions = new ArrayList<>();
    private int asked;

    /** Collects the states of a whole match. */
    @Setup
    public void record() throws IOException {
        Dice dice = new Dice(1);
        new Simulation().play(Board.generate(dice), dice, briefing -> {
            AntBot bot = new AntBot(briefing, dice.split());
            return view -> {
                questions.add(new Question(briefing, Wire.JSON.write(new Wire.Envelope("4", view))));
                return bot.play(view);
            };
        });
    }

    /** Answers the next state. */
    @Benchmark
    public byte[] answer() throws IOException {
        Question question = questions.get(asked++ % questions.size());
        return Wire.encode(new AntBot(question.briefing(), new Dice(asked))
                .play(((Wire.Turn) Wire.decode(question.state())).info()));
    }
}
