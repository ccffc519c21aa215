package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.game.BudgetedStrategy;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.game.TurnContext;
import dev.hexpulse.harness.wire.Notation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TurnContextTest {
    private static final Notation<Integer, Integer> NUMBERS = new Notation<>() {
        @Override
        public String writeView(Integer view, boolean first) {
            return view.toString();
        }

        @Override
        public Integer readView(String text, Optional<Integer> previous) {
            return Integer.valueOf(text);
        }

        @Override
        public String writeAnswer(Integer answer) {
            return answer.toString();
        }
    };

    private record Seen(long seed, boolean isOnClock, Optional<Duration> timeLeft, String budget) {}

    private final List<Seen> seen = new CopyOnWriteArrayList<>();
    private final List<Long> factorySeeds = new CopyOnWriteArrayList<>();

    private final Harness<Integer, Integer> harness = Auction.harness(Auction::new)
            .transcripts(NUMBERS)
            .seededBot("spy", seed -> {
                factorySeeds.add(seed);
                return new Spy(seen);
            });

    @TempDir
    Path folder;

    private static final class Spy implements BudgetedStrategy<Integer, Integer> {
        /** Being transient, it is no part of the bot's fingerprint. */
        private final transient List<Seen> seen;

        Spy(List<Seen> seen) {
            this.seen = seen;
        }

        @Override
        public Integer actWith(Integer view, TurnContext turn) {
            seen.add(new Seen(
                    turn.seed(),
                    turn.isOnClock(),
                    turn.timeLeft(),
                    turn.budget(70).toString()));
            turn.note("thinking about " + view);
            return Math.floorMod(turn.seed(), 1_000);
        }
    }

    private Run run(String line, String... more) {
        seen.clear();
        return Run.of(harness::execute, line, more);
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void aSingleRoundGivesTheSeedOfTheSeatACountAndNoLimit() {
        run("simulate --bots spy,shy").succeeded();
        assertThat(seen).hasSize(5).containsOnly(new Seen(factorySeeds.get(0), false, Optional.empty(), "70 steps"));
    }

    @Test
    void aTournamentGivesACountAndTheTimeUntilTheLimit() {
        run("tournament --bots spy,shy --seeds 1..2").succeeded();
        assertThat(seen.stream().map(Seen::seed).distinct()).hasSize(4);
        assertThat(seen).allSatisfy(turn -> {
            assertThat(turn.budget()).isEqualTo("70 steps");
            assertThat(turn.timeLeft().orElseThrow()).isBetween(Duration.ZERO, Duration.ofMinutes(1));
        });
    }

    @Test
    void aFlagPutsBotsOnTheClockAndTheReportSaysSo() {
        Run run = run("tournament --bots spy,shy --seeds 1 --search-ms 5000");
        assertThat(run.succeeded() + run.err()).contains("on the clock (--search-ms 5000)", "--search-ms 5000 --page");
        assertThat(seen).isNotEmpty().allSatisfy(turn -> {
            assertThat(turn.budget()).endsWith(" ms");
            assertThat(turn.timeLeft().orElseThrow()).isLessThanOrEqualTo(Duration.ofSeconds(5));
        });
        run("tournament --bots spy,shy --search-ms 60000").assertRefused(2, "less than the time limit of 60000 ms");
        run("simulate --search-ms 0").assertRefused(2, "--search-ms must be from 1");
    }

    @Test
    void roundsOnTheClockAndOnACountNeverShareAFile() {
        String tournament = "tournament --bots spy,shy --seeds 1 --results";
        run(tournament, file("count")).succeeded();
        run(tournament, file("clock"), "--search-ms", "20").succeeded();
        run(tournament, file("clock"), "--search-ms", "20").succeeded();
        assertThat(seen).isEmpty();
        run(tournament, file("count"), "--search-ms", "20").assertRefused(1, "searches on a count");
        run(tournament, file("clock")).assertRefused(1, "searches on the clock (--search-ms 20)");
        run(tournament, file("clock"), "--search-ms", "21").assertRefused(1, "searches on the clock");
        run("tournament --results", file("count"), file("clock")).assertRefused(1, "searches on the clock");
    }

    @Test
    void trialsOnTheClockAndOnACountNeverShareAFile() {
        harness.bot("tuned", () -> {
            int bid = Knob.whole("bid", 3, 0, 9);
            return view -> bid;
        });
        run("tune --bots tuned --rounds 8 --results", file("trials")).succeeded();
        run("tune --bots tuned --rounds 8 --search-ms 5 --results", file("trials"))
                .assertRefused(1, "choose another file");
    }

    @Test
    void aGameKeepsItsOwnFlagOfThatName() {
        harness.flag(Flag.whole("--search-ms", 1, 0, 9, "The game's own."));
        run("simulate --bots spy,shy --search-ms 0").succeeded();
        assertThat(seen).isNotEmpty().noneMatch(Seen::isOnClock);
    }

    @Test
    void repeatAndCheckGiveTheSeedAndACount() {
        run("simulate --bots spy,shy --record", file("transcript")).succeeded();
        List<Seen> played = List.copyOf(seen);
        assertThat(run("repeat", file("transcript")).err()).contains("0 differ");
        assertThat(seen).isEqualTo(played);
        seen.clear();
        harness.check();
        assertThat(seen).isNotEmpty().allMatch(turn -> !turn.isOnClock() && factorySeeds.contains(turn.seed()));
    }

    @Test
    void aContestPutsTheBotOnTheClockWithItsOwnSeed() {
        harness.play("Plays.", List.of(), stage -> {
            Strategy<Integer, Integer> bot = stage.newBot();
            stage.print(bot.act(0) + " " + bot.actWith(1, TurnContext.onClock(0, Duration.ofMillis(30))));
        });
        run("play --bot spy").succeeded();
        assertThat(seen).hasSize(2).allMatch(turn -> turn.isOnClock() && turn.seed() == factorySeeds.get(0));
        assertThat(seen.get(0).timeLeft().orElseThrow()).isBetween(Duration.ofSeconds(1), Duration.ofSeconds(45));
        assertThat(seen.get(1).timeLeft().orElseThrow()).isLessThanOrEqualTo(Duration.ofMillis(30));
    }

    @Test
    void notesGoIntoTheFilmAndOneThatFailsCostsTheBotNothing() throws IOException {
        Object broken = new Object() {
            @Override
            public String toString() {
                throw new IllegalStateException("no text");
            }
        };
        BudgetedStrategy<Integer, Integer> wordy = (view, turn) -> {
            turn.note(broken);
            IntStream.range(0, 100).forEach(note -> turn.note("x".repeat(5_000)));
            return 1;
        };
        harness.bot("wordy", () -> wordy);
        assertThat(run("simulate --bots wordy,spy --turns 1 --json --replay", file("film"))
                        .succeeded())
                .doesNotContain("\"crashes\":1");
        String film = Files.readString(folder.resolve("film"));
        assertThat(film)
                .contains(
                        "[1,\"thinking about 0\",1]",
                        "[0,\"Writing this note threw IllegalStateException: no text\",0]");
        assertThat(film.chars().filter(letter -> letter == 'x').count()).isBetween(19 * 4_000L, 19 * 4_000L + 10);
    }
}
