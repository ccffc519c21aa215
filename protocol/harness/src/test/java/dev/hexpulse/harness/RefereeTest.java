package dev.hexpulse.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.codingame.game.EngineMain;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.run.TournamentRunner;
import dev.hexpulse.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code hexpulse.jar}, with referees for which a bot's command is just its strength. */
@Timeout(120)
class RefereeTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void needsAShell() {
        assumeTrue(Programs.has("sh"), "there is no sh");
    }

    private String referee(String script) throws IOException {
        return "sh '" + Files.writeString(folder.resolve("referee.sh"), script) + "'";
    }

    private Run run(String script, String flags) throws IOException {
        return Run.of(
                Tool::execute,
                "tournament --bot weak=1 --bot strong=2 " + flags + " --referee",
                referee(script) + " {seed} {1} {2}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo $2; echo $3",
                "printf '\\357\\273\\277%s\\r\\n\\r\\n%s\\r\\nreplay 7' $2 $3",
                "echo WARNING: old; echo $2 $3; echo noise >&2",
                "echo \"{\\\"ranks\\\": [$((2 - $2)), $((2 - $3))], \\\"errors\\\": [0, 0], \\\"test_data\\\": {}}\""
            })
    void scoresAndRanksAreRead(String script) throws IOException {
        assertThat(run(script, "--seeds 1..6 --json").succeeded())
                .contains("\"rounds\":12", "\"ahead\":\"strong\"", "\"beyondNoise\":true")
                .doesNotContain("points", "antsLost");
    }

    @Test
    void aRefereeWrittenForBrutaltesterNeedsNoPlaces() throws IOException {
        String referee = referee("[ \"$1 $3 $5 $6\" = '-p1 -p2 -d seed=4' ] && echo ${#2} && echo ${#4}");
        assertThat(Run.of(
                                Tool::execute,
                                "tournament --seeds 4 --bot a=x --bot",
                                "b=python3 'my {1}.py'",
                                "--referee",
                                referee)
                        .succeeded())
                .contains("seed 4, 18 behind");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        echo broken >&2; exit 3      | ended with status 3       | standard error ends: broken
        echo 1; echo 2; exit 3       | ended with status 3       | output ends: 1
        echo hello                   | neither a score for each  | output ends: hello
        echo 1                       | printed 1 score for 2     | output ends: 1
        echo {\\"ranks\\":[0]}       | printed the ranks [0]     | output ends: {
        echo waiting; sleep 100      | had not ended after 2000  | output ends: waiting
        """)
    void aRefereeThatFailsIsReportedAndCountsForNoBot(String failure, String cause, String output) throws IOException {
        Path results = folder.resolve("results");
        Run run = run(
                "if [ $1$2 = 21 ]; then " + failure + "; else echo $2; echo $3; fi",
                "--seeds 1..3 --round-ms 2000 --results " + results);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(cause, output, "referee.sh 2 1 2");
        assertThat(run.out()).contains("on 2 seeds", "left out because the referee failed");
        assertThat(Files.readAllLines(results)).hasSize(2 + 5);
    }

    @Test
    void realSeedsExactScoresAndFailuresAreStored() throws IOException {
        Path file = folder.resolve("results");
        run("echo 0.$2; echo -1", "--seeds -7000000000000000001,1234567890123456789 --results " + file)
                .succeeded();
        assertThat(TournamentRunner.read(List.of(file)).seeds().stream().flatMap(List::stream))
                .hasSize(4)
                .allSatisfy(round -> {
                    assertThat(round.seed()).isIn(-7000000000000000001L, 1234567890123456789L);
                    assertThat(round.teams().get(0).exactScore()).isIn(0.1, 0.2);
                    assertThat(round.teams().get(0).failure()).isEmpty();
                    assertThat(round.teams().get(1).failure().orElseThrow().cause())
                            .contains("according to the referee");
                });
    }

    @Test
    void aPlaceholderThatNothingFillsIsRefused() throws IOException {
        run("echo 1 2", "--bot a={k}").assertRefused(2, "the command of a has {k}, but no knob fills it");
        run("echo 1 2", "--seeds 1 --bot a:k=3={k} --bot b={host}:{port}").succeeded();
        Run.of(Tool::execute, "tournament --bot a=1 --bot b=2 --referee", "x {sead} {1} {2}")
                .assertRefused(2, "the referee's command has {sead}");
        Run.of(Tool::execute, "tune --knob k=1:0..2 --bot a={k},{j} --referee", "x {seed} {1} {2}")
                .assertRefused(2, "the command of a has {j}");
    }

    /** It sends SIGTERM, which the JVM handles as it does Ctrl-C, since a build in the background ignores SIGINT. */
    @Test
    void aRoundThatASignalEndsIsNotStored() throws Exception {
        Path results = folder.resolve("results");
        String script = "if [ $1 = 2 ]; then kill -TERM $PPID; echo -1 -1; exit; fi; echo 1 2";
        List<String> words = new ArrayList<>(Programs.java(Tool.class));
        words.addAll(List.of("tournament --threads 1 --bot a=1 --bot b=2 --results".split(" ")));
        words.addAll(List.of(results.toString(), "--referee", referee(script) + " {seed} {1} {2}"));
        Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(log).isEqualTo(143);
        assertThat(log).doesNotContain("\tat ", "error");
        assertThat(Files.readAllLines(results))
                .filteredOn(line -> line.startsWith("{\"seed\""))
                .hasSize(2);
    }

    @Test
    void aRefereeThatNeverWorksIsGivenUp() throws IOException {
        run("exit 1", "--seeds 1..100000").assertRefused(1, "times in a row");
    }

    @Test
    void aChangedBotIsNoticedBetweenRunsAndDuringOne() throws IOException {
        Path bot = Files.writeString(folder.resolve("bot.py"), "old");
        String flags = "--seeds 1..3 --threads 1 --bot mine=" + bot + " --results " + folder.resolve("results");
        String script = "[ $1 = 3 ] && echo changed >" + bot + "; echo 1; echo 1";
        Run run = run(script, flags);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("on 2 seeds", "bot.py changed while the tournament ran");
        run(script, flags).assertRefused(1, "another version of the bot mine");
    }

    @Test
    @Tag("slow")
    void shardsUnderGnuParallelMergeIntoTheWholeTournament() throws Exception {
        assumeTrue(Programs.has("parallel"), "GNU parallel is not installed");
        String script = "echo $(($1 * $2 % 7)); echo $(($1 * $3 % 7))";
        String whole = run(script, "--seeds 1..8 --json").succeeded();
        List<String> words = new ArrayList<>(List.of("parallel", "--will-cite", "--quote", "-I", "@K"));
        words.addAll(Programs.java(Tool.class));
        words.addAll(List.of(
                "tournament",
                "--referee",
                referee(script) + " {seed} {1} {2}",
                "--bot",
                "weak=1",
                "--bot",
                "strong=2",
                "--seeds",
                "1..8",
                "--shard",
                "@K/3",
                "--results",
                "part-@K",
                ":::",
                "1",
                "2",
                "3"));
        ProcessBuilder parallel =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        parallel.environment().put("HOME", folder.toString());
        Process process = parallel.start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(log).isZero();
        String merged = Run.of(
                        Tool::execute,
                        "tournament --json --results",
                        Stream.of(1, 2, 3)
                                .map(part -> folder.resolve("part-" + part).toString())
                                .toArray(String[]::new))
                .succeeded();
        assertThat(merged).isEqualTo(whole.replaceAll("\"command\":\"[^\"]*\"", "\"command\":\"\""));
    }

    @Test
    @Tag("slow")
    void programsMeetOnCodinGamesOwnEngine() throws IOException {
        String bot =
                "sh " + Files.writeString(folder.resolve("bot.sh"), "while read limit; do echo $((limit / $1)); done");
        String referee = new ProgramCommand(
                        Programs.java(EngineMain.class, "--add-opens=java.base/java.lang=ALL-UNNAMED"))
                .toString();
        assertThat(Run.of(
                                Tool::execute,
                                "tournament --seeds 1..2 --json --referee",
                                referee,
                                "--bot",
                                "half=" + bot + " 2",
                                "--bot",
                                "whole=" + bot + " 1")
                        .succeeded())
                .contains("\"rounds\":4", "\"ahead\":\"whole\"", "\"headToHead\":{\"value\":1,");
    }
}
