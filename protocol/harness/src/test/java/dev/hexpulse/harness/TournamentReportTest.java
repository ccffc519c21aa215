package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The words of a report, on referees for which a bot's command is a number. */
@Timeout(120)
class TournamentReportTest {
    private static final String HIGHER_WINS = "echo $2; echo $3";

    /** Bot 1 wins two seeds of three narrowly, and loses the third by far. */
    private static final String NARROW_WINS =
            "for b in $2 $3; do echo $(($b == 1 ? 60 : $1 % 3 == 0 ? 900 : 59)); done";

    @TempDir
    Path folder;

    @BeforeAll
    static void needsAShell() {
        assumeTrue(Programs.has("sh"), "there is no sh");
    }

    private Run run(String script, String flags) throws IOException {
        Path referee = Files.writeString(folder.resolve("referee.sh"), script);
        return Run.of(Tool::execute, "tournament " + flags + " --referee", "sh '" + referee + "' {seed} {1} {2}");
    }

    @Test
    void itOpensWithTheVerdictByPlacesUnlessScoreIsAskedFor() throws IOException {
        String flags = "--bot steady=1 --bot bold=2 --seeds 1..48";
        assertThat(run(NARROW_WINS, flags).succeeded())
                .startsWith("steady is better than bold: steady finished ahead in 64 and behind in 32 of 96 rounds");
        assertThat(run(NARROW_WINS, flags + " --by score").succeeded())
                .startsWith("bold is better than steady: bold leads in score");
    }

    @Test
    void everyBotsLostRoundsComeWithACommandThatPlaysThemAgain() throws IOException {
        assertThat(run(NARROW_WINS, "--bot steady=1 --bot bold=2 --seeds 2..3").succeeded())
                .containsSubsequence(
                        "steady lost 2 rounds",
                        "seed 3, 840 behind bold: ",
                        "referee.sh",
                        "bold lost 2 rounds",
                        "seed 2, 1 behind steady: ",
                        "referee.sh");
    }

    @Test
    void failuresComeFirstAndAreListedBySeed() throws IOException {
        String failsEarly = "for b in $2 $3; do echo $(($b == 2 && $1 <= 7 ? -1 : $b)); done";
        assertThat(run(failsEarly, "--bot weak=1 --bot strong=2 --seeds 1..10").succeeded())
                .startsWith("strong failed in 14 of 20 rounds")
                .contains(
                        "Without the rounds with a failure, strong finished ahead in 6 and behind in 0",
                        "seed 1; seed 2; seed 3");
        assertThat(run(failsEarly, "--bot weak=1 --bot strong=2 --seeds 1..10 --json")
                        .succeeded())
                .contains("\"wins\":6,\"draws\":0,\"losses\":14,\"failures\":14", "\"better\":null");
    }

    @Test
    void aMergedReportSaysHowToGetTheCommands() throws IOException {
        Path results = folder.resolve("results");
        run(HIGHER_WINS, "--bot weak=1 --bot strong=2 --seeds 1 --results " + results)
                .succeeded();
        assertThat(Run.of(Tool::execute, "tournament --results", results.toString())
                        .succeeded())
                .contains("weak lost 2 rounds", "Results files do not store commands", "on 1 seed,");
    }

    @Test
    void anOlderFileThatCannotShowARebuildSaysSo() throws IOException {
        Path results = folder.resolve("results");
        String flags = "--bot mine=cat --bot other=2 --seeds 1 --results " + results;
        assertThat(run("echo 1; echo 2", flags).succeeded()).doesNotContain("which build");
        Files.writeString(results, Files.readString(results).replaceAll(",\"files\":\"\\w+\"", ""));
        assertThat(run("echo 1; echo 2", flags).succeeded()).contains("does not say which build of mine played");
    }

    @Test
    void anOlderFileThatOnlyRotatedItsBotsIsReportedWithAWarningAndThenCompleted() throws IOException {
        Path results = folder.resolve("results");
        String referee =
                "sh '" + Files.writeString(folder.resolve("three.sh"), "echo $2 $3 $4") + "' {seed} {1} {2} {3}";
        String play = "tournament --bot a=1 --bot b=2 --bot c=3 --seeds 1 --results " + results + " --referee";
        Run.of(Tool::execute, play, referee).succeeded();
        Files.write(
                results,
                Files.readAllLines(results).stream()
                        .filter(line -> !line.matches(
                                "\\{\"seed.*(\"a\".*\"c\".*\"b\"|\"b\".*\"a\".*\"c\"|\"c\".*\"b\".*\"a\").*"))
                        .map(line -> line.replace(",\"seating\":\"balanced\"", "")
                                .replaceFirst("\"rotation\":\\d", "\"rotation\":0"))
                        .toList());
        assertThat(Run.of(Tool::execute, "tournament --results", results.toString())
                        .succeeded())
                .contains("3 rounds of 3 teams", "always had the same neighbours");
        assertThat(Run.of(Tool::execute, play, referee).succeeded())
                .contains("6 rounds of 3 teams")
                .doesNotContain("neighbours");
    }

    @Test
    void aLargeLeagueOpensWithItsBestBots() throws IOException {
        String bots = "--bot a=1 --bot b=2 --bot c=3 --bot d=4 --bot e=5 --bot f=6 --bot g=7";
        assertThat(run(HIGHER_WINS, bots + " --seeds 1").succeeded())
                .containsSubsequence("g and f", "f and e", "c and b", "the verdict on every pair")
                .doesNotContain("b and a");
    }

    @Test
    void aGauntletSumsUpTheNewcomer() throws IOException {
        assertThat(run(HIGHER_WINS, "--bot v1=1 --bot v2=3 --bot v3=2 --gauntlet v3 --seeds 1..8")
                        .succeeded())
                .startsWith("Of 2 opponents, v3 beats 1 and loses to 1.")
                .containsSubsequence("Elo", "v2", "v3", "v1");
    }

    @Test
    void equalResultsHaveNoNegativeZero() throws IOException {
        assertThat(run("echo 5; echo 5", "--bot a=1 --bot b=2 --bot c=3 --seeds 1..2")
                        .succeeded())
                .contains("cannot be told apart")
                .doesNotContain("-0");
    }
}
