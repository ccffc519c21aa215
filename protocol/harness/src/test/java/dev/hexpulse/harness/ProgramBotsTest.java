package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ProgramBotsTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void needsAShell() {
        assumeTrue(Programs.has("sh"), "there is no sh");
    }

    private Run against(String script, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("my bot.sh"), "cd '" + folder + "'\n" + script);
        return Run.of(
                Auction.harness(Auction::new).thinkTime(Duration.ofSeconds(3), Duration.ofMillis(500))::execute,
                flags + " --json --bot",
                "mine=sh '" + file + "'");
    }

    @Test
    void aProgramPlaysAndItsStandardErrorIsKept() throws IOException {
        String script = "while read turn; do echo thinking $turn >&2; printf '7\\r\\n'; done";
        Run run = against(script, "simulate");
        assertThat(run.succeeded()).contains("\"passes\":0");
        assertThat(run.err()).contains("[seat-0-mine] thinking 4");
        against(script, "tournament --bots shy --seeds 1 --logs " + folder.resolve("logs"))
                .succeeded();
        assertThat(folder.resolve("logs/seed-1-round-1-seat-0-mine.log"))
                .content()
                .contains("thinking 0", "thinking 4");
    }

    @Test
    void aLateAnswerIsNotTakenForTheNextTurn() throws IOException {
        String result = against(
                        "while read turn; do if [ $turn = 1 ]; then sleep 0.7; echo 1000; else echo 2; fi; done",
                        "simulate")
                .succeeded();
        assertThat(result).containsPattern("mine[^}]*\"score\":\\d\\d?,[^}]*\"overruns\":[12]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exit 3", "while read turn; do echo nonsense; done", "head -c 3000000 /dev/zero"})
    void aProgramThatFailsLosesItsTurns(String script) throws IOException {
        assertThat(against(script, "simulate").succeeded()).containsPattern("mine[^}]*\"score\":0[^}]*\"crashes\":5");
    }

    @Test
    void neitherAProgramNorItsOrphansOutliveTheRound() throws IOException {
        assumeTrue(Files.isDirectory(Path.of("/proc/self")), "orphans are found through /proc");
        against(
                        "echo $$ >ids; (sleep 100 & echo $! >>ids); sleep 100 & echo $! >>ids; trap '' TERM; while :;"
                                + " do echo 1; done",
                        "simulate")
                .succeeded();
        assertThat(Files.readAllLines(folder.resolve("ids")))
                .hasSize(3)
                .noneMatch(id -> ProcessHandle.of(Long.parseLong(id))
                        .flatMap(process -> process.info().command())
                        .isPresent());
    }

    @Test
    void aProgramThatDoesNotExistFailsTheCommand() {
        Run.of(Auction.harness(Auction::new)::execute, "tournament --bots shy --bot mine=./nowhere")
                .assertRefused(1, "cannot start ./nowhere");
    }
}
