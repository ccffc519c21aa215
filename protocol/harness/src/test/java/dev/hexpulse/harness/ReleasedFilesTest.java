package dev.hexpulse.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Opens the files that the release 70092d5 wrote for the game in {@code Race.java}. The game is loaded from the jar
 * that wrote them, since the files hold hashes of its class files, and those differ from compiler to compiler.
 */
class ReleasedFilesTest {
    private static final String FIXTURES = "src/test/resources/formats/70092d5/";
    private static final String YESTERDAY = "@" + FIXTURES + "yesterday.jar";
    private static final String TOURNAMENT = "tournament --json --threads 1 --teams 2 --seeds 1-2 --bots ";
    private static final String TUNE = "tune --json --threads 1 --rounds 24 --bots ";

    @TempDir
    Path folder;

    private static Run race(String command, Path file) throws Exception {
        return race(2, 1, command, file);
    }

    /** Runs a command with other arguments for the constructors of the runner and the walker. */
    private static Run race(int stride, int rest, String command, Path file) throws Exception {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (var loader =
                new URLClassLoader(new URL[] {fixture("today.jar").toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            var harness = (Harness<?, ?>) loader.loadClass("Race")
                    .getMethod("harness", int.class, int.class)
                    .invoke(null, stride, rest);
            return Run.of(harness::execute, command, file.toString());
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static Path fixture(String name) {
        return Path.of(FIXTURES, name);
    }

    /** Copies a fixture as it was when the run was stopped after so many lines. */
    private Path stopped(String name, int lines) throws IOException {
        return Files.write(
                folder.resolve(name), Files.readAllLines(fixture(name)).subList(0, lines));
    }

    /** Returns the rounds and trials of a file, without what depends on the machine or the SDK's build. */
    private static List<String> outcomes(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("{\"seed\"") || line.startsWith("{\"trial\""))
                .map(line -> line.replaceAll(",\"thinkMicrosP99\":\\d+|,\"sdk\":\"[^\"]*\"", ""))
                .toList();
    }

    @Test
    void aFilmOpensWhole() throws IOException {
        Path page = folder.resolve("page.html");
        Run.of(Tool::execute, "view " + FIXTURES + "film.jsonl --out", page.toString())
                .succeeded();
        Matcher packed = Pattern.compile("H4sI[A-Za-z0-9+/=]+").matcher(Files.readString(page));
        assertThat(packed.find()).isTrue();
        try (var film =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed.group())))) {
            List<String> lines = Files.readAllLines(fixture("film.jsonl"));
            assertThat(new String(film.readAllBytes(), UTF_8).lines()).containsSequence(lines.subList(1, 7));
        }
    }

    @Test
    void theSameSeedGivesTheSameFilm() throws Exception {
        Path film = folder.resolve("film.jsonl");
        race("simulate --bots runner,walker --seed 3 --replay", film).succeeded();
        assertThat(film).hasSameBinaryContentAs(fixture("film.jsonl"));
    }

    @Test
    void aTranscriptOpensWhole() throws Exception {
        assertThat(race("repeat", fixture("transcript.jsonl")).succeeded().lines())
                .containsExactly("5", "7", "9", "11");
    }

    @Test
    void resultsOpenWhole() throws Exception {
        Path file = stopped("results.jsonl", 6);
        assertThat(race(TOURNAMENT + "runner,walker --results", file).succeeded())
                .containsSubsequence("\"rounds\":4,", "\"score\":{\"value\":14.25,", "\"score\":{\"value\":11.25,");
        assertThat(outcomes(file)).isEqualTo(outcomes(fixture("results.jsonl")));
    }

    @Test
    void aTuningFileOpensWhole() throws Exception {
        Path file = stopped("tuning-runner.jsonl", 14);
        assertThat(race(TUNE + "runner --results", file).succeeded())
                .contains("\"best\":{\"stride\":5}", "\"rounds\":24");
        assertThat(file).hasSameBinaryContentAs(fixture("tuning-runner.jsonl"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "results.jsonl|" + TOURNAMENT + "runner,walker",
                "results-with-jar.jsonl|" + TOURNAMENT + "runner,runner" + YESTERDAY + ",walker" + YESTERDAY,
                "tuning-runner.jsonl|" + TUNE + "runner",
                "tuning-walker.jsonl|" + TUNE + "walker"
            })
    void aStoppedRunGoesOnToTheSameEnd(String name, String command) throws Exception {
        Path file = stopped(name, 5);
        race(command + " --results", file).succeeded();
        assertThat(outcomes(file)).isEqualTo(outcomes(fixture(name)));

        String finished = Files.readString(file);
        race(command + " --results", file).succeeded();
        assertThat(file).hasContent(finished);
    }

    @Test
    void aChangedArgumentOfABotWithPlainValuesIsNoticed() throws Exception {
        race(2, 5, TOURNAMENT + "runner,walker --results", stopped("results.jsonl", 5))
                .assertRefused(1, "version of the bot walker");
        race(2, 5, TUNE + "walker --results", stopped("tuning-walker.jsonl", 5)).assertRefused(1, "other bots");
    }

    @Test
    void anotherSearchIsNoticedEvenWhereTheHashCannotBeChecked() throws Exception {
        Path file = stopped("tuning-runner.jsonl", 5);
        race(TUNE + "runner --first-seed 7 --results", file).assertRefused(1, "other bots, knobs");
        race(TUNE + "runner --knob stride=8:0..9 --results", file).assertRefused(1, "other bots, knobs");
    }

    @Test
    void aFileOfAnotherSdkGoesOnUnlessAnArgumentHasChanged() throws Exception {
        Path file = folder.resolve("results.jsonl");
        String command = TOURNAMENT + "runner,walker --results";
        race(command, file).succeeded();
        String today = Files.readString(file);
        String later = today.replaceFirst("\"made\":\"\\w+\"", "\"made\":\"1\"")
                .replaceFirst("\"sdk\":\"\\w+\"", "\"sdk\":\"2\"");
        Files.writeString(file, later);
        race(3, 1, command, file).assertRefused(1, "version of the bot runner");
        race(command, file).succeeded();
        assertThat(outcomes(file)).hasSize(4);
    }

    @Test
    void aNewTuningFileNoticesAChangedArgument() throws Exception {
        Path file = folder.resolve("tuning.jsonl");
        race(TUNE + "runner --results", file).succeeded();
        race(3, 1, TUNE + "runner --results", file).assertRefused(1, "other bots");
    }
}
