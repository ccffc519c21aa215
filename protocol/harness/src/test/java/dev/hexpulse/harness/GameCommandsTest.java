package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.run.Competition;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class GameCommandsTest {
    private final Harness<Integer, Integer> auction = Auction.harness(Auction::new);

    @TempDir
    Path folder;

    private Run run(String line, String... more) {
        return Run.of(auction::execute, line, more);
    }

    private static String untimed(String json) {
        return json.replaceAll("P99\":[\\d.]+", "");
    }

    @Test
    void aRoundHasTheGamesFlagsAndFiguresAndRepeats() {
        String json = run("simulate --bots dice,dice --turns 30 --json").succeeded();
        assertThat(json)
                .startsWith("{\"seed\":1,\"turns\":30,\"teams\":[{\"bot\":\"dice\"")
                .contains("\"passes\":0");
        assertThat(untimed(run("--bots dice,dice --turns 30 --json").out())).isEqualTo(untimed(json));
        assertThat(run("simulate").succeeded()).containsSubsequence("passes", "bold", "shy");
    }

    @Test
    void moreBotsThanSeatsMeetInPairsAndAreRated() {
        assertThat(run("tournament --bots shy,dice,bold --seeds 1..10").succeeded())
                .contains("60 rounds of 2 teams on 10 seeds", "Mean passes", "bold is better than dice")
                .containsSubsequence("Elo", "bold", "dice", "shy");
    }

    @Test
    void theCommandOfAWorstSeedPlaysThatRound() {
        Matcher worst = Pattern.compile("(\\d+) behind \\w+: .* (simulate .*?)( --page.*)?\n")
                .matcher(run("tournament --bots dice,bold --turns 40 --seeds 1..3")
                        .succeeded());
        assertThat(worst.find()).isTrue();
        long[] scores = Pattern.compile("\"score\":(\\d+)")
                .matcher(run(worst.group(2) + " --json").succeeded())
                .results()
                .mapToLong(score -> Long.parseLong(score.group(1)))
                .toArray();
        assertThat(Math.abs(scores[0] - scores[1])).isEqualTo(Long.parseLong(worst.group(1)));
    }

    @Test
    void resultsGoOnAndRememberTheGameAndItsFlags() {
        String file = folder.resolve("results").toString();
        run("tournament --bots bold,shy --seeds 1..2 --results", file).succeeded();
        assertThat(run("tournament --bots bold,shy --seeds 1..3 --results", file)
                        .err())
                .contains("4 of 6 rounds");
        run("tournament --bots bold,shy --turns 6 --results", file).assertRefused(1, "other rules (--turns \"5\")");
        Run.of(Harness.of("other", Auction::new)::execute, "tournament --results", file)
                .assertRefused(1, "another game (auction)");
        assertThat(Run.of(Tool::execute, "tournament --results", file).succeeded())
                .contains("6 rounds");
    }

    @Test
    void aSequentialTestStopsAtTheSameSeedOnAnyNumberOfThreads() {
        String one = run("tournament --bots shy,dice --until-decided --threads 1 --json")
                .succeeded();
        assertThat(one)
                .contains("\"ahead\":\"dice\"", "\"decision\":\"better\"")
                .containsPattern("\"seeds\":1?\\d,");
        assertThat(untimed(run("tournament --bots shy,dice --until-decided --threads 7 --json")
                        .out()))
                .isEqualTo(untimed(one));
        auction.bot("twin", () -> turn -> 9);
        assertThat(run("tournament --bots bold,twin --until-decided").succeeded())
                .contains("are level to within 5.0 points");
        assertThat(run("tournament --bots bold,twin --until-decided --seeds 1..3")
                        .succeeded())
                .contains("give more --seeds");
    }

    @Test
    void theTimeLimitOfAFlagReachesTheRoundAndItsResult() {
        Semaphore never = new Semaphore(0);
        auction.bot("hangs", () -> turn -> {
            never.acquireUninterruptibly();
            return 9;
        });
        try {
            assertThat(run("simulate --bots hangs,hangs --think-ms 20 --json").succeeded())
                    .containsPattern("hangs[^}]*\"score\":0[^}]*\"overruns\":5");
        } finally {
            never.release(10);
        }
    }

    @Test
    void aRefereeThatThrowsCostsItsRoundsAndFailsTheCommand() {
        Harness<Integer, Integer> harness = Auction.harness(start -> new Auction(start) {
            @Override
            public Integer view(int seat) {
                return turn / (int) (start.seed() - 2);
            }
        });
        Run run = Run.of(harness::execute, "tournament --bots bold,shy --seeds 1..4");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "on 3 seeds", "2 rounds were left out", "failed on seed 2 on turn 1", "GameCommandsTest.java");
    }

    @Test
    void aGameAddsCommandsAndOutputs() {
        Flag<String> word = Flag.text("WORD", "", "What to say.");
        Flag<Boolean> loud = Flag.toggle("--loud", "Adds an exclamation mark.");
        auction.command("say", "Says a word.", List.of(word, loud), (flags, out, log) -> {
                    out.print(flags.get(word) + (flags.get(loud) ? "!" : ""));
                    return 0;
                })
                .output("--last", "Writes the last turn.", Auction.class, game -> "turn " + game.turn);
        assertThat(run("say hello --loud").succeeded()).isEqualTo("hello!");
        assertThat(run("say hello").succeeded()).isEqualTo("hello");
        run("say").assertRefused(2, "WORD");
        run("simulate --last", folder.resolve("last").toString()).succeeded();
        assertThat(folder.resolve("last")).hasContent("turn 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        simulate --bots bold                                   | must be 2 for auction
        simulate --turns 0                                     | --turns must be from 1
        simulate --map any                                     | no choice of maps
        simulate --bot python3                                 | NAME=COMMAND
        simulate --bots bold,nobody                            | choose from bold, shy, dice
        tournament --bots bold,shy --shard 0/2                 | K of --shard
        tournament --bots bold,shy --shard 1/2 --until-decided | --shard has no effect
        tournament --bots bold --until-decided                 | two bots
        tournament --bots bold,shy --margin 2                  | without --until-decided
        tournament --results any --turns 3                     | --turns has no effect
        """)
    void wrongUsageGetsOneLine(String line, String cause) {
        run(line).assertRefused(2, cause);
    }

    @Test
    void theCheckPlaysTheRegisteredBots() {
        auction.check();
        AtomicInteger clock = new AtomicInteger();
        assertThatThrownBy(auction.bot("erratic", () -> turn -> clock.incrementAndGet())::check)
                .hasMessageContaining("what the bot erratic answers");
    }

    @Test
    void theGameOfAHarnessCanBePlayedFromJava() throws Exception {
        MatchOutcome round = Competition.of(auction.definition())
                .bot("bold", () -> turn -> 9)
                .bot("shy", () -> turn -> 1)
                .match()
                .play();
        assertThat(run("simulate --bots bold,shy --json").succeeded())
                .contains(
                        "\"bold\",\"place\":1,\"score\":" + round.teams().get(0).score() + ",");
    }
}
