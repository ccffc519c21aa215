package dev.hexpulse.examples.codetroopers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Measures all actions of one trooper's turn, from the bytes of each request to the move. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AnswerBenchmark {
    private final TranscriptFormat format = new TranscriptFormat();
    private final SquadBot bot = new SquadBot();
    private final Map<List<Long>, List<String>> byTurn = new LinkedHashMap<>();
    private Optional<Context> first = Optional.empty();
    private List<List<String>> turns;
    private int played;

    /** Collects the turns of a whole round. */
    @Setup
    public void record() {
        SquadBot local = new SquadBot();
        Main.harness()
                .bot("spy", () -> context -> {
                    first = first.or(() -> Optional.of(context));
                    byTurn.computeIfAbsent(
                                    List.of(
                                            (long) context.world().moveIndex(),
                                            context.self().id()),
                                    turn -> new ArrayList<>())
                            .add(format.writeView(context, false));
                    return local.act(context);
                })
                .execute(System.out, System.err, "simulate", "--bots", "spy,greedy");
        turns = List.copyOf(byTurn.values());
    }

    /** Plays the next turn. */
    @Benchmark
    public List<Move> answer() throws IOException {
        List<Move> moves = new ArrayList<>();
        for (String question : turns.get(played++ % turns.size())) {
            moves.add(bot.act(format.readView(question, first)));
        }
        return moves;
    }
}
