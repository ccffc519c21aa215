package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.simulator.match.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingCommandsTest {
    @TempDir
    Path folder;

    private static List<String> replies() throws IOException {
        return Files.readAllLines(FileFormatsTest.fixture("recording-v1.jsonl")).stream()
                .filter(line -> line.startsWith("{\"arena\""))
                .map(line -> line.substring("{\"arena\":".length(), line.length() - 1))
                .toList();
    }

    private String save(String text) throws IOException {
        return Files.writeString(folder.resolve("saved"), text).toString();
    }

    private Run view(String file) {
        return Run.of("view", file, "--out", folder.resolve("page.html").toString());
    }

    @Test
    void repeatAnswersALogAsItDoesTheBareReplies() throws IOException {
        Run bare = Run.of("repeat", save(String.join("\n", replies())));
        Run logged =
                Run.of("repeat", save("{\"code\":3,\"message\":\"slow\"}\nINFO " + String.join("\nINFO ", replies())));
        assertThat(logged.status()).isZero();
        assertThat(logged.out()).hasLineCount(4).isEqualTo(bare.out());
        assertThat(logged.err()).hasLineCount(1).startsWith("warning: ").contains("skipped an error reply: slow");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\r\n\r\n"})
    void viewShowsTheWholeTurnsOfAFileWhoseLastLineIsCut(String end) throws IOException {
        String whole = String.join("\n", replies().subList(0, 3)) + "\n";
        view(save(whole));
        String page = Files.readString(folder.resolve("page.html"));
        for (int length = 1; length < 50; length++) {
            Files.delete(folder.resolve("page.html"));
            Run run = view(save(whole + replies().get(3).substring(0, length) + end));
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.err()).hasLineCount(1).startsWith("warning: ");
            assertThat(folder.resolve("page.html")).hasContent(page);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"replay-v1.jsonl", "recording-v1.jsonl"})
    void aCutFileOfOurOwnOpensWithAWarningAlsoAfterAnEditorEndedItsLine(String name) throws IOException {
        String text = Files.readString(FileFormatsTest.fixture(name));
        Run run = view(save(text.substring(0, text.lastIndexOf("{\"turn\"") + 4) + "\n"));
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("the file is cut short");
        view(save(text.lines().findFirst().orElseThrow())).assertRefused(1, "no whole turn");
    }

    @Test
    void aFileOfAnotherKindIsNamed() throws IOException {
        Path results = FileFormatsTest.fixture("results-v1.jsonl");
        view(results.toString()).assertRefused(1, "results file");
        Run.of("repeat", results.toString()).assertRefused(1, "results file");
        assertThatIOException()
                .isThrownBy(() -> Replay.read(results, 1))
                .withMessageContaining("a results file, not a replay");
        view(save("[{\"message\":\"spawned\",\"time\":\"2025-07-11T18:32:32Z\"}]"))
                .assertRefused(1, "/api/logs");
    }

    @Test
    void aFlagThatHasNoEffectIsNotPassedOver() throws IOException {
        String replay = FileFormatsTest.fixture("replay-v1.jsonl").toString();
        Run.of(
                        "view",
                        replay,
                        "--rules",
                        save("{}"),
                        "--out",
                        folder.resolve("page.html").toString())
                .assertRefused(2, "--rules has no effect on a replay");
        assertThat(Run.of("repeat", save(replies().get(3)), "--until", "2").err())
                .contains("is past --until");
    }

    @Test
    void aReplayThatLostItsRoundLineGivesNoBlankPage() throws IOException {
        String replay = Files.readString(FileFormatsTest.fixture("replay-v1.jsonl"));
        view(save(replay.replace("\"round\":\"seed 1\",", ""))).assertRefused(1, "no whole turn");
    }

    @Test
    void resultsSurviveAToolThatWritesWholeNumbersWithAPoint() throws IOException {
        String results = Files.readString(FileFormatsTest.fixture("results-v1.jsonl"));
        Run plain = Run.of("tournament", "--json", "--results", save(results));
        Run pointed = Run.of("tournament", "--json", "--results", save(results.replaceAll("(\":\\d+),", "$1.0,")));
        assertThat(pointed.status()).isZero();
        assertThat(pointed.out()).isEqualTo(plain.out());
    }
}
