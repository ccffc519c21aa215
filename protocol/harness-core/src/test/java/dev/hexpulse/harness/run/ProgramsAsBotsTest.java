package dev.hexpulse.harness.run;

import static dev.hexpulse.harness.run.BiddingGame.bidding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.harness.internal.match.FailureRecord;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ProgramsAsBotsTest {
    private final List<String> log = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @BeforeAll
    static void needsAShell() {
        assumeTrue(Programs.has("sh"), "there is no sh");
    }

    private TeamOutcome against(String script) throws Exception {
        Path file = Files.writeString(folder.resolve("my bot.sh"), "cd '" + folder + "'\n" + script);
        return Competition.of(BiddingGame.builder(BiddingGame::new)
                        .thinkTime(Duration.ofSeconds(3), Duration.ofMillis(500))
                        .build())
                .program("mine", "sh '" + file + "'")
                .bot("shy", bidding(1))
                .logs(log::add)
                .match()
                .play()
                .teams()
                .get(0);
    }

    @Test
    void aProgramPlaysAndItsStandardErrorIsPassedOn() throws Exception {
        assertThat(against("while read turn; do echo thinking $turn >&2; printf '7\\r\\n'; done")
                        .score())
                .isBetween(35L, 40L);
        assertThat(log).hasSize(5).endsWith("[seat-0-mine] thinking 4");
    }

    @Test
    void aLateAnswerIsNotTakenForTheNextTurn() throws Exception {
        TeamOutcome team =
                against("while read turn; do if [ $turn = 1 ]; then sleep 0.7; echo 1000; else echo 2; fi; done");
        assertThat(team.score()).isBetween(6L, 12L);
        assertThat(team.overruns()).isBetween(1, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exit 3", "while read turn; do echo nonsense; done", "head -c 3000000 /dev/zero"})
    void aProgramThatFailsLosesItsTurns(String script) throws Exception {
        TeamOutcome team = against(script);
        assertThat(team.score()).isZero();
        assertThat(team.crashes()).isEqualTo(5);
    }

    @Test
    void theCauseOfAFailureHoldsNothingThatTheProgramPrinted() throws Exception {
        assertThat(against("read turn; echo 1; read turn; echo secret >&2; exit 3")
                        .failure())
                .contains(new FailureRecord(2, "ended with status 3"));
        assertThat(against("while read turn; do echo secret; done").failure())
                .contains(new FailureRecord(1, "gave an answer that cannot be read"));
    }

    @Test
    void aProgramThatNeverAnswersGetsAHint() throws Exception {
        Competition<?> competition = Competition.of(BiddingGame.builder(BiddingGame::new)
                        .thinkTime(Duration.ofMillis(20), Duration.ofMillis(20))
                        .build())
                .program("mute", "sh -c 'while read turn; do :; done'");
        assertThat(competition.match().play().teams().get(0).failure())
                .contains(new FailureRecord(1, "never answered (its output may not be flushed)"));
    }

    @Test
    void neitherAProgramNorItsOrphansOutliveTheRound() throws Exception {
        assumeTrue(Files.isDirectory(Path.of("/proc/self")), "orphans are found through /proc");
        against("echo $$ >ids; (sleep 100 & echo $! >>ids); sleep 100 & echo $! >>ids; trap '' TERM; while :;"
                + " do echo 1; done");
        assertThat(Files.readAllLines(folder.resolve("ids")))
                .hasSize(3)
                .noneMatch(id -> ProcessHandle.of(Long.parseLong(id))
                        .flatMap(process -> process.info().command())
                        .isPresent());
    }
}
