package dev.hexpulse.harness;

import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.TextForm;
import dev.hexpulse.harness.game.TurnGame;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.harness.run.GameBuilder;
import dev.hexpulse.harness.run.MatchRunner;
import dev.hexpulse.testing.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time of a whole round for each turn of one bot, with and without keeping. A turn has 1,000 bytes of input, and a
 * program also writes a line to standard error. The bots do not think.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(KeepBenchmark.TURNS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class KeepBenchmark {
    static final int TURNS = 2_000;

    private static final List<String> INPUTS = new Random(1)
            .longs(TURNS)
            .mapToObj(seed -> new Random(seed)
                    .ints(250, 100, 1_000)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" ")))
            .toList();

    @Param({"false", "true"})
    public boolean keeps;

    private Path folder = Path.of("");
    private String program = "";

    private static final class Solo implements TurnGame<String, String>, TextForm<String, String> {
        private int turn;

        @Override
        public int seats() {
            return 1;
        }

        @Override
        public boolean isOver() {
            return turn == TURNS;
        }

        @Override
        public String view(int seat) {
            return INPUTS.get(turn);
        }

        @Override
        public void step(Actions<String> actions) {
            actions.get(0).orElseThrow();
            turn++;
        }

        @Override
        public long score(int team) {
            return turn;
        }

        @Override
        public String write(String view, boolean first) {
            return view;
        }

        @Override
        public String read(String view, List<String> lines) {
            return lines.get(0);
        }
    }

    /** A referee that starts its bot itself. */
    public static final class SoloReferee {
        private SoloReferee() {}

        /** Takes the seed and the bot's command. */
        public static void main(String[] args) throws IOException {
            Process bot = new ProcessBuilder(args[1].split(" "))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Writer in = bot.outputWriter(StandardCharsets.UTF_8);
            BufferedReader out = bot.inputReader(StandardCharsets.UTF_8);
            for (String input : INPUTS) {
                in.write(input + "\n");
                in.flush();
                Optional.ofNullable(out.readLine()).orElseThrow();
            }
            bot.destroy();
            System.out.println(1);
        }
    }

    /** Writes the program. */
    @Setup
    public void makeFolder() throws IOException {
        folder = Files.createTempDirectory("keep");
        program = "python3 " + Files.writeString(folder.resolve("bot.py"), """
                import sys
                for line in sys.stdin:
                    print("thinking about", line[:40], file=sys.stderr)
                    print("WAIT", flush=True)
                """);
    }

    /** Deletes the program. */
    @TearDown
    public void deleteFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    /** A bot in Java, in a game in Java. */
    @Benchmark
    public long javaBot() throws IOException, InterruptedException {
        return play(Competition.of(solo().build()).bot("bot", () -> view -> "WAIT"));
    }

    /** A program, in a game in Java. */
    @Benchmark
    public long program() throws IOException, InterruptedException {
        return play(Competition.of(solo().build()).program("bot", program));
    }

    /** A program behind a relay. */
    @Benchmark
    public long programOnAReferee() throws IOException, InterruptedException {
        return play(Competition.onReferee(Programs.command(SoloReferee.class, "{seed} {1}"), Duration.ofMinutes(1))
                .program("bot", program));
    }

    private static GameBuilder<String, String> solo() {
        return GameBuilder.of("solo", start -> new Solo()).teams(1, 1, 1).text(new Solo());
    }

    private long play(Competition<?> competition) throws IOException, InterruptedException {
        MatchRunner<?> match = competition.match();
        return (keeps ? match.keep(folder) : match).play().teams().get(0).score();
    }
}
