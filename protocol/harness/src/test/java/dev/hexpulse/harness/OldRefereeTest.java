package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.harness.internal.match.FailureRecord;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.run.Competition;
import dev.hexpulse.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --old-referee}, with referees and bots in the shell. */
@Timeout(120)
class OldRefereeTest {
    private static final String SEED_AND_START = "read word seed; read word count || exit 1\n";

    /** It sends each player the seed on two turns, and ends with the ranking that player 0 gave on the second. */
    private static final String RULES = """
            for turn in 1 2; do
              for player in $(seq 0 $((count - 1))); do
                printf '###Input %s\\r\\n%s\\r\\n###Output %s 1\\r\\n' $player $seed $player
                read answer
                [ $player = 0 ] && ranking=$answer
                [ "$answer" = bad ] && echo "###Error $player InvalidInput: bad" >&2
                [ -z "$answer" ] && [ $count = 2 ] && exit 1
              done
            done
            echo "###End $ranking"
            """;

    @TempDir
    Path folder;

    @BeforeAll
    static void needsAShell() {
        assumeTrue(Programs.has("sh"), "there is no sh");
    }

    private String referee(String script) throws IOException {
        return "sh '" + Files.writeString(folder.resolve("old referee.sh"), script) + "'";
    }

    private MatchOutcome play(String script, String... bots) throws Exception {
        Competition<Void> competition =
                Competition.onOldReferee(referee(script), Duration.ofMinutes(1)).thinkTime(Duration.ofMillis(400));
        IntStream.range(0, bots.length).forEach(seat -> competition.program("bot" + seat, bots[seat]));
        return competition.match().seed(-7).keep(folder).play();
    }

    @Test
    void digitsWrittenTogetherAreTied() throws Exception {
        MatchOutcome round = play(SEED_AND_START + RULES, "yes 1 02 3", "cat", "cat", "yes bad");
        assertThat(round.teams()).extracting(TeamOutcome::place).containsExactly(2, 1, 2, 4);
        assertThat(round.teams()).extracting(TeamOutcome::score).containsExactly(1L, 3L, 1L, 0L);
        assertThat(round.teams().get(3).failure()).contains(new FailureRecord(1, "made a mistake (InvalidInput)"));
        assertThat(round.warnings()).isEmpty();
        KeptRound kept = KeptRound.read(round.keptFile().orElseThrow());
        assertThat(kept.seats().get(1).turns())
                .extracting(turn -> turn.reply().answer())
                .containsExactly("-7", "-7");
        assertThat(kept.summaries().get(2)).isEqualTo("###Error 3 InvalidInput: bad");
    }

    @Test
    void aBotThatStopsAnsweringIsPlacedLastAndTheOthersPlayOn() throws Exception {
        MatchOutcome round = play(SEED_AND_START + RULES, "yes 2 1 0", "sh -c 'echo 1; sleep 100'", "false");
        assertThat(round.teams()).extracting(TeamOutcome::place).containsExactly(1, 2, 3);
        assertThat(round.teams().get(1).failure()).contains(new FailureRecord(2, "timed out"));
        assertThat(round.teams().get(2).failure()).contains(new FailureRecord(1, "ended with status 1"));
    }

    @Test
    void aBotLosesEvenIfItsCrashEndsTheReferee() throws Exception {
        assertThat(play(SEED_AND_START + RULES, "false", "cat").teams())
                .extracting(TeamOutcome::place)
                .containsExactly(2, 1);
    }

    @Test
    void aRefereeThatKnowsNoSeedGetsNone() throws Exception {
        MatchOutcome round = play("read word count; seed=5\n" + RULES, "yes 01", "cat");
        assertThat(round.teams()).extracting(TeamOutcome::place).containsExactly(1, 1);
        assertThat(round.warnings()).singleElement().asString().contains("does not take ###Seed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        echo broken >&2; exit 3 | ended with status 3 before the first turn; its standard error ends: broken
        sleep 100               | had not ended after 500 ms
        echo "###End 0 0"       | which is no ranking of 2 bots
        echo "###Input 2"       | set --teams
        """)
    void aRefereeThatFailsGetsOneLine(String script, String cause) throws IOException {
        Run.of(Tool::execute, "simulate --round-ms 500 --bot a=cat --old-referee", referee(SEED_AND_START + script))
                .assertRefused(1, cause);
    }

    @Test
    void aTournamentSaysHowToPlayALostRoundAgain() throws IOException {
        assertThat(Run.of(
                                Tool::execute,
                                "tournament --seeds 1..2 --time-factor 5 --old-referee",
                                referee(SEED_AND_START + RULES),
                                "--bot",
                                "first=yes 0 1",
                                "--bot",
                                "last=yes 1 0")
                        .succeeded())
                .contains(
                        "last lost 4 rounds", "--time-factor 5.0 --seed 1 --bot 'last=yes 1 0' --bot 'first=yes 0 1'");
    }

    @Test
    void simulateWritesAPageAndNamesTheFailure() throws IOException {
        Path page = folder.resolve("round.html");
        String line = "simulate --bot a=false --bot b=cat --page " + page + " --old-referee";
        assertThat(Run.of(Tool::execute, line, referee(SEED_AND_START + RULES)).succeeded())
                .contains("Team 0, a, ended with status 1: turn 1.");
        Matcher packed = Pattern.compile("H4sI[\\w+/=]+").matcher(Files.readString(page));
        assertThat(packed.find()).isTrue();
        assertThat(new GZIPInputStream(
                        new ByteArrayInputStream(Base64.getDecoder().decode(packed.group()))))
                .asString(StandardCharsets.UTF_8)
                .contains("ended with status 1");
    }

    @Test
    void givenToTheWrongFlagItIsRecognised() throws IOException {
        Run.of(Tool::execute, "tournament --bot a=cat --bot b=cat --referee", referee(SEED_AND_START + RULES))
                .assertRefused(2, "give its command to --old-referee");
    }
}
