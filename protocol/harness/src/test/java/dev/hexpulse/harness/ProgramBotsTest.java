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
    void aProgramThatNeverAnswersIsNamedFirstWithAHint() throws IOException {
        Path silent = Files.writeString(folder.resolve("silent.sh"), "while read turn; do :; done");
        Run run = Run.of(
                Auction.harness(Auction::new).thinkTime(Duration.ofMillis(100), Duration.ofMillis(50))::execute,
                "tournament --bots shy --seeds 1 --bot",
                "mine=sh '" + silent + "'");
        assertThat(run.succeeded())
                .startsWith("mine failed in 2 of 2 rounds")
                .contains("says nothing about how well they play", "may not be flushed", "seed 1, turn 1");
    }

    @Test
    void theCommandOfALostRoundKeepsAProgramsPlaceholders() throws IOException {
        Path bidder = Files.writeString(folder.resolve("bidder.sh"), "while read turn; do echo $1; done");
        String bot = "mine:bid=0=sh " + bidder + " {bid}";
        Harness<Integer, Integer> auction =
                Auction.harness(Auction::new).thinkTime(Duration.ofSeconds(3), Duration.ofSeconds(1));
        assertThat(Run.of(auction::execute, "tournament --bots shy --seeds 1 --bot", bot)
                        .succeeded())
                .contains("simulate --bots shy,mine:bid=0 --seed 1", "--bot '" + bot + "'");
        assertThat(Run.of(auction::execute, "simulate --bots shy,mine:bid=0 --seed 1 --bot", bot)
                        .succeeded())
                .contains("mine:bid=0");
    }

    @Test
    void aProgramThatDoesNotExistFailsTheCommand() {
        Run.of(Auction.harness(Auction::new)::execute, "tournament --bots shy --bot mine=./nowhere")
                .assertRefused(1, "cannot start ./nowhere");
    }
}
