package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.harness.internal.cold.ColdRun;
import dev.hexpulse.harness.internal.text.ColdText;
import dev.hexpulse.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ColdCommandTest {
    @TempDir
    Path folder;

    private String kept = "";

    @BeforeEach
    void keepARoundOfThreeTurns() {
        assumeTrue(Programs.has("sh"), "there is no sh");
        kept = folder.resolve("kept").toString();
        Run.of(Auction.harness(Auction::new)::execute, "simulate --turns 3 --bots bold,shy --keep", kept)
                .succeeded();
    }

    private Run cold(String flags, String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("bot.sh"), script);
        return Run.of(Tool::execute, "cold --first-ms 60000 " + flags, kept, "--bot", name + "=sh " + file);
    }

    @Test
    void aBotGetsEachSeatsInputsOrOnlyItsOwn() throws IOException {
        String quick = "while read turn; do echo 1; done";
        assertThat(cold("--think-ms 60000", "new", quick).succeeded())
                .startsWith("In 6 turns the bot never took longer than the limit.");
        assertThat(cold("--think-ms 60000 --json", "shy", quick).succeeded())
                .containsOnlyOnce("\"seat\"")
                .contains("\"seat\":1", "\"overLimit\":0", "{\"turn\":3,\"ms\":");
    }

    @Test
    void aTurnOverItsLimitFailsTheCommand() throws IOException {
        Run run = cold("--think-ms 5", "bold", "while read turn; do [ $turn = 0 ] || sleep 0.02; echo 1; done");
        assertThat(run.status()).isOne();
        assertThat(run.out()).startsWith("2 of 3 turns took longer than the limit.");
    }

    @Test
    void aBotThatEndsIsReportedWithItsLastWords() throws IOException {
        Run run = cold("--think-ms 60000", "bold", "read turn; echo 1; read turn; echo oops >&2; exit 3");
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("it ended with status 3 on turn 2; its standard error ends: oops");
    }

    @Test
    void anEntryIsCompiledAndHasOneCoreEvenWhereItCannotBePinned() throws IOException {
        Path entry = Files.writeString(folder.resolve("Player.java"), """
                \uFEFFclass Player {
                    public static void main(String[] args) {
                        java.util.Scanner in = new java.util.Scanner(System.in);
                        while (Runtime.getRuntime().availableProcessors() == 1) System.out.println(in.nextLine());
                    }
                }""");
        assertThat(Run.of(Tool::execute, "cold --seat 0 --first-ms 60000 --think-ms 60000 --entry " + entry, kept)
                        .succeeded())
                .startsWith("In 3 turns");
    }

    @Test
    void limitsThatWereStretchedOnAContestsRefereeAreNotTaken() throws IOException {
        Path round = Files.writeString(folder.resolve("round.jsonl"), """
            {"kind":"hexpulse-transcript","version":1}
            {"game":"referee","referee":"codingame","seed":1,"map":"","teams":["a"]}
            {"seat":0,"bot":"a","seed":0,"team":0,"program":true}
            {"seat":0,"turn":1,"view":"1\\n"}
            {"seat":0,"answer":"1","limitSeconds":5}
            {"seat":0,"turn":2,"view":"2\\n"}
            {"seat":0,"answer":"2","limitSeconds":0.05}
            """);
        assertThat(Run.of(Tool::execute, "cold --json --bot a=cat", round.toString())
                        .out())
                .containsSubsequence("\"limitMs\":1000}", "\"limitMs\":50}");
    }

    @Test
    void theReportSaysIfTheBotWasNotPinned() {
        ColdRun run = new ColdRun(
                List.of(new ColdRun.TimedTurn(1, Duration.ofMillis(5), Duration.ofMillis(50))), Optional.empty());
        assertThat(new ColdText(List.of(new ColdText.SeatRun(folder, 0, run)), false).words())
                .contains("NOT kept on one core");
    }

    @Test
    void wrongUsageNamesItsCause() throws IOException {
        Run.of(Tool::execute, "cold", kept).assertRefused(2, "--entry Player.java");
        Run.of(Tool::execute, "cold --bot a=sh", folder.toString()).assertRefused(2, "has no kept round");
        cold("--seat 2", "new", "").assertRefused(2, "no input for seat 2");
    }
}
