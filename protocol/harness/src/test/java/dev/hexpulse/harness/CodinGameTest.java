package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.codingame.game.EngineMain;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.harness.run.TournamentRunner;
import dev.hexpulse.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --codingame}, with a tiny game on the real engine and with bots in the shell. */
@Timeout(120)
class CodinGameTest {
    private static final String GAME = String.join(File.pathSeparator, EngineMain.classPath());
    private static final String WHOLE = bot("echo $limit");

    @TempDir
    Path folder;

    @BeforeAll
    static void needsAShell() {
        assumeTrue(Programs.has("sh"), "there is no sh");
    }

    /** Returns a bot that runs a line on each turn, with the variables {@code turn} and {@code limit}. */
    private static String bot(String line) {
        return "sh -c 'turn=0; while read limit; do turn=$((turn + 1)); " + line + "; done'";
    }

    private static String onTurnTwo(String line) {
        return bot("if [ $turn = 2 ]; then " + line + "; else echo $limit; fi");
    }

    private static Run run(String line, String... bots) {
        return Run.of(
                Tool::execute,
                line + " --codingame",
                Stream.concat(Stream.of(GAME), Stream.of(bots).flatMap(bot -> Stream.of("--bot", bot)))
                        .toArray(String[]::new));
    }

    private static Competition<Void> competition() throws IOException {
        return Competition.onCodinGame(GAME, Duration.ofMinutes(1));
    }

    private static List<String> failures(MatchOutcome round) {
        return round.teams().stream()
                .map(team -> team.failure()
                        .map(failure -> failure.turn() + " " + failure.cause())
                        .orElse(""))
                .toList();
    }

    @Test
    void oneJvmPlaysManyRoundsOfTheFullRulesAndKeepsNothingOfThem() throws Exception {
        Path results = folder.resolve("results");
        TournamentResult result = competition()
                .program("whole", WHOLE)
                .program("one", bot("echo 1"))
                .tournament()
                .seeds(1, 3)
                .threads(1)
                .results(results)
                .play();
        assertThat(result.seeds().stream().flatMap(List::stream))
                .hasSize(6)
                .allSatisfy(round -> assertThat(round.teams())
                        .extracting(TeamOutcome::score)
                        .containsExactlyInAnyOrder(2L, 203 + 20 * round.seed()));
        assertThat(ProcessHandle.current()
                        .descendants()
                        .map(child -> child.info().commandLine().orElse("")))
                .noneMatch(line -> line.contains("league.level"));
        String again = "tournament --results " + results;
        run(again + " --league 1", "whole=" + WHOLE).assertRefused(1, "other rules (league 19)");
        run(again + " --time-factor 2", "whole=" + WHOLE).assertRefused(1, "other rules (without timeFactor)");
    }

    @ParameterizedTest
    @CsvSource({"1, -1", "3, 0"})
    void eachFailureHasItsTurnAndItsCauseWhateverItScores(int league, long score) throws Exception {
        MatchOutcome round = competition()
                .league(league)
                .timeFactor(0.4)
                .program("slow", onTurnTwo("sleep 1; echo 1"))
                .program("crash", onTurnTwo("exit 7"))
                .program("wrong", onTurnTwo("echo secret"))
                .program("long", onTurnTwo("printf %20000s 1"))
                .program("half", onTurnTwo("printf 1; exit 0"))
                .program("loser", bot("echo resign"))
                .program("windows", bot("printf \"1\\r\\n\""))
                .program("whole", WHOLE)
                .match()
                .play();
        assertThat(failures(round))
                .containsExactly(
                        "2 timed out",
                        "2 ended with status 7",
                        "2 was disqualified (No number)",
                        "2 wrote an answer past the limit of 10,000 bytes",
                        "2 ended with status 0",
                        "",
                        "",
                        "");
        assertThat(round.teams().subList(0, 5)).allMatch(team -> team.score() == score);
        assertThat(round.teams().get(6).score()).isEqualTo(2);
        assertThat(round.teams().get(7).place()).isEqualTo(1);
    }

    @Test
    void aKeptRoundHasEachTurnOfEachSeatWithItsOwnStandardError() throws Exception {
        MatchOutcome round = competition()
                .league(1)
                .timeFactor(10)
                .program("talks", bot("printf \"%5000s$turn\" >&2; echo $limit"))
                .program("wrong", onTurnTwo("echo x"))
                .match()
                .seed(4)
                .keep(folder)
                .play();
        KeptRound kept = KeptRound.read(round.keptFile().orElseThrow());
        assertThat(kept.seats().get(0).turns()).hasSize(2).allSatisfy(turn -> {
            assertThat(turn.view()).isEqualTo("4" + turn.number() + "\n");
            assertThat(turn.reply().answer()).isEqualTo("4" + turn.number());
            assertThat(turn.reply().stderr()).isEqualTo(" ".repeat(5_000) + turn.number());
            assertThat(turn.reply().time()).isPositive();
            assertThat(turn.reply().limit()).isEqualTo(Duration.ofSeconds(turn.number() == 1 ? 50 : 15));
        });
        assertThat(kept.seats().get(1).firstFailure().orElseThrow().reply().failure())
                .isEqualTo("was disqualified: No number: For input string: \"x\"");
        assertThat(kept.summaries())
                .containsEntry(1, "talks took 41\nwrong took 41")
                .containsEntry(2, "talks took 42");
    }

    @Test
    void tooMuchStandardErrorBlocksABotWhereTheEnginesOwnRunnerDoesButDrawingsDoNot() throws Exception {
        Path chunk = Files.writeString(folder.resolve("chunk"), "x".repeat(20_000));
        Path script = Files.writeString(
                folder.resolve("flood.sh"), "while read limit; do cat " + chunk + " >&2; echo 1; done");
        String flood = "sh " + script;
        List<String> words = new ArrayList<>(
                Programs.java(EngineMain.class, "--add-opens=java.base/java.lang=ALL-UNNAMED", "-Dleague.level=2"));
        words.addAll(List.of("-p1", flood, "-p2", "yes 1", "-d", "seed=1"));
        Process official = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Path drawing = Files.writeString(folder.resolve("drawing"), "#draw " + " ".repeat(100_000) + "\n");
        MatchOutcome round = competition()
                .league(2)
                .program("flood", flood)
                .program("draws", bot("[ $HEXPULSE_DRAW ] && cat " + drawing + " >&2 && echo 1"))
                .match()
                .keep(folder)
                .play();
        String printed = new String(official.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int answers =
                Integer.parseInt(printed.substring(printed.indexOf('=') + 1).strip());
        assertThat(failures(round))
                .containsExactly((answers + 1) + " timed out, blocked by writing too much to standard error", "");
        assertThat(round.teams().get(1).score()).isEqualTo(12);
    }

    @Test
    void aRefereeThatFailsCostsOnlyItsOwnRound() throws IOException {
        Path results = folder.resolve("results");
        Run run = run(
                "tournament --league 1 --seeds 1..3 --threads 1 --results " + results,
                "a=" + bot("case $limit in 12) echo throw;; 21) echo exit;; *) echo 1;; esac"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .contains(
                        "on seed 1 the referee failed on turn 2: java.lang.IllegalStateException: the rules are broken,"
                                + " at com.codingame.game.Referee.take",
                        "on seed 2 the referee ended with status 3 on turn 1");
        assertThat(TournamentRunner.read(List.of(results)).rounds()).isEqualTo(1);
    }

    @Test
    void aRefereeThatHangsIsEnded() {
        run("simulate --round-ms 1000", "a=yes hang").assertRefused(1, "had not ended after 1000 ms");
    }

    @Test
    void aMissingClassGetsOneLine() {
        String withoutGson = EngineMain.classPath().stream()
                .filter(entry -> !entry.contains("gson"))
                .collect(Collectors.joining(";"));
        Run.of(Tool::execute, "tournament --bot a=cat --codingame", withoutGson)
                .assertRefused(1, "the referee lacks the class com.google.gson.");
        Run.of(Tool::execute, "simulate --bot a=cat --codingame", folder.toString())
                .assertRefused(1, "com.codingame.game.Referee is missing");
        Run.of(
                        Tool::execute,
                        "simulate --bot a=cat --codingame",
                        EngineMain.classPath().get(0))
                .assertRefused(1, "GameManager is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --league 20       | --league must be from 1 to 19
        --time-factor NaN | --time-factor must be from
        --think-ms 50     | use --time-factor
        --teams 9         | from 1 to 8
        --referee x       | only one referee
        """)
    void aWrongFlagIsRefused(String flag, String cause) {
        run("simulate " + flag, "a=cat").assertRefused(2, cause);
    }

    @Test
    void tuningFindsTheLargerAnswer() {
        assertThat(run("tune --rounds 24 --threads 1 --json --knob k=10:0..20", "a=yes {k}")
                        .succeeded())
                .containsPattern("\"best\":\\{\"k\":(1[1-9]|20)}");
    }

    @Test
    void killingTheHarnessLeavesNoProcessBehind() throws Exception {
        assumeTrue(Files.isDirectory(Path.of("/proc/self")), "orphans are only found through /proc");
        Path started = folder.resolve("started");
        List<String> words = new ArrayList<>(Programs.java(Tool.class));
        words.addAll(List.of("simulate", "--codingame", GAME, "--time-factor", "100", "--bot"));
        words.add("a=" + bot("touch " + started + "; exec sleep 1000"));
        Process harness = new ProcessBuilder(words).start();
        while (!Files.exists(started) && harness.isAlive()) {
            Thread.sleep(20);
        }
        List<ProcessHandle> children = harness.children().toList();
        assertThat(children).hasSize(4);
        harness.destroyForcibly();
        for (ProcessHandle child : children) {
            // An orphan that has ended may never be reaped, but it has no command any more.
            while (child.info().command().isPresent()) {
                Thread.sleep(20);
            }
        }
        assertThat(children).allMatch(child -> child.info().command().isEmpty());
    }
}
