package dev.hexpulse.examples.ants;

import dev.hexpulse.bundler.Bundler;
import dev.hexpulse.harness.game.Actions;
import dev.hexpulse.harness.game.Start;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Measures how long the bundled bot takes to answer, as a new process on one core. It needs Linux's {@code taskset}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class AnswerTimeBenchmark {
    @Param("200")
    public int games;

    private final List<Long> firsts = new ArrayList<>();
    private final List<Long> laters = new ArrayList<>();

    /** Prints the longest answers. The first is timed from the start of the process. */
    @Benchmark
    public void answers() throws IOException {
        Path folder = Files.createDirectories(Path.of("target/bundled"));
        String bundle = folder.resolve("Player.java").toString();
        Bundler.main(new String[] {"src/main/java", "--main", "Player", "--out", bundle});
        javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", bundle);
        for (int seed = 0; seed < games; seed++) {
            play(new Referee(Maps.generate(Start.of(seed).random())), folder);
        }
        System.out.printf(
                "answers: first at worst %d ms; %,d later ones, at worst %d ms%n",
                Collections.max(firsts), laters.size(), Collections.max(laters));
    }

    private void play(Referee referee, Path classes) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        long asked = System.nanoTime();
        Process bot =
                new ProcessBuilder("taskset", "-c", "0", java, "-Xmx700m", "-cp", classes.toString(), "Player").start();
        try (Writer in = bot.outputWriter();
                BufferedReader out = bot.inputReader()) {
            for (boolean first = true; !referee.isOver(); first = false) {
                in.write(new Protocol().writeView(referee.view(0), first));
                asked = first ? asked : System.nanoTime();
                in.flush();
                String line = Objects.requireNonNull(out.readLine(), "the bot has ended");
                (first ? firsts : laters).add((System.nanoTime() - asked) / 1_000_000);
                referee.step(Actions.of(line, new HarvesterBot().act(referee.view(1))));
            }
        } finally {
            bot.destroyForcibly();
        }
    }
}
