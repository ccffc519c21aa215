package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens the files that the release 70092d5 wrote for the bot in {@code Forager.java}, which holds a pathfinder. The bot
 * is loaded from the jar that wrote them, since the files hold a hash of its class file.
 */
class ReleasedResultsTest {
    private static final Path FIXTURES = Path.of("src/test/resources/formats/70092d5");
    private static final String TOURNAMENT = "tournament --bots early,late --seeds 1-2";
    private static final String TUNE = "tune --bots late --rounds 16";

    @TempDir
    Path folder;

    /** Runs a command. The bot keeps its argument {@code cost} only inside its pathfinder. */
    private static Run run(int cost, String command, Path results) throws Exception {
        URL[] jar = {FIXTURES.resolve("forager.jar").toUri().toURL()};
        try (var loader = new URLClassLoader(jar, Launcher.class.getClassLoader())) {
            var launcher = (Launcher)
                    loader.loadClass("Forager").getMethod("launcher", int.class).invoke(null, cost);
            String[] words = (command + " --turns 20 --think-ms 60000 --threads 1 --json --results").split(" ");
            return Run.of(
                    launcher,
                    Stream.concat(Stream.of(words), Stream.of(results.toString()))
                            .toArray(String[]::new));
        }
    }

    /** Copies a fixture as it was when the run was stopped after so many lines. */
    private Path stopped(String name, int lines) throws IOException {
        return Files.write(
                folder.resolve(name), Files.readAllLines(FIXTURES.resolve(name)).subList(0, lines));
    }

    /** Returns the rounds and trials of a file, without what depends on the machine or the SDK's build. */
    private static List<String> outcomes(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("{\"seed\"") || line.startsWith("{\"trial\""))
                .map(line -> line.replaceAll(",\"thinkMicrosP99\":\\d+|,\"sdk\":\"[^\"]*\"", ""))
                .toList();
    }

    @Test
    void resultsOpenWhole() throws Exception {
        Path file = stopped("results.jsonl", 6);
        assertThat(run(1, TOURNAMENT, file).out())
                .containsSubsequence("\"rounds\":4,", "\"score\":{\"value\":2190,", "\"score\":{\"value\":2010,");
        assertThat(outcomes(file)).isEqualTo(outcomes(FIXTURES.resolve("results.jsonl")));
    }

    @Test
    void aStoppedTournamentGoesOnToTheSameEnd() throws Exception {
        Path file = stopped("results.jsonl", 5);
        Run run = run(1, TOURNAMENT, file);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(outcomes(file)).isEqualTo(outcomes(FIXTURES.resolve("results.jsonl")));
        // The file now has today's fingerprint, which also covers what the pathfinder holds.
        run(2, TOURNAMENT, file).assertRefused(1, "version of the bot early");
    }

    @Test
    void aStoppedTuningGoesOnToTheSameEnd() throws Exception {
        Path file = stopped("tuning.jsonl", 8);
        Run run = run(1, TUNE, file);
        assertThat(run.out()).as(run.err()).contains("\"best\":{\"idle\":0}", "\"value\":471.25");
        assertThat(outcomes(file)).isEqualTo(outcomes(FIXTURES.resolve("tuning.jsonl")));
    }
}
