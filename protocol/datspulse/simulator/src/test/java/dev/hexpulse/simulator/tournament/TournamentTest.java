package dev.hexpulse.simulator.tournament;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.UnreadableFileException;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.TeamResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class TournamentTest {
    private static final Rules BRIEF =
            Rules.builder().turns(12).anthillSpacing(9).build();

    @TempDir
    Path folder;

    static final class Gatherer implements Bot {
        @Override
        public void play(Turn turn) {
            turn.ants().forEach(ant -> {
                if (ant.isLoaded()) {
                    turn.send(ant).home();
                } else {
                    turn.send(ant).gather().orExplore();
                }
            });
        }
    }

    static final class Idler implements Bot {
        @Override
        public void play(Turn turn) {}
    }

    private static Tournament.Builder pair() {
        return Tournament.builder()
                .bot("busy", Gatherer::new)
                .bot("idle", Idler::new)
                .rules(BRIEF)
                .seeds(1, 6)
                .thinkTime(Duration.ofMinutes(1));
    }

    private static List<Object> figures(Report report) {
        return report.bots().stream()
                .<Object>map(bot -> List.of(bot.bot(), bot.winRate(), bot.score(), bot.points()))
                .toList();
    }

    /**
     * Its dice are its own. With those of the turn, both copies would play alike and every lead would be exactly zero.
     */
    private static Supplier<Bot> moody(Random moods) {
        return () -> {
            Random random = new Random(moods.nextLong());
            return turn -> turn.ants().stream()
                    .filter(ant -> random.nextInt(3) > 0)
                    .forEach(ant -> {
                        if (ant.isLoaded()) {
                            turn.send(ant).home();
                        } else {
                            turn.send(ant).gather();
                        }
                    });
        };
    }

    @Test
    @Tag("slow")
    void aBotThatReallyPlaysItselfIsSeldomCalledDifferent() throws Exception {
        Rules brief = Rules.builder()
                .turns(6)
                .anthillSpacing(8)
                .startingFoodPercent(40)
                .build();
        int calledDifferent = 0;
        for (int trial = 0; trial < 200; trial++) {
            Report report = Tournament.builder()
                    .bot("one", moody(new Random(2L * trial)))
                    .bot("same", moody(new Random(2L * trial + 1)))
                    .rules(brief)
                    .seeds(8L * trial, 8L * trial + 7)
                    .threads(1)
                    .thinkTime(Duration.ofMinutes(1))
                    .build()
                    .play();
            calledDifferent += report.comparisons().get(0).isBeyondNoise() ? 1 : 0;
        }
        // A true 5% gives 10, and 99 times in 100 from 3 to 18.
        assertThat(calledDifferent).isBetween(3, 18);
    }

    @Test
    void theBetterBotIsFoundHoweverManyThreadsPlay() throws Exception {
        Report report = pair().threads(1).build().play();
        assertThat(report.rounds()).isEqualTo(12);
        assertThat(report.comparisons())
                .singleElement()
                .matches(pair -> pair.ahead().equals("busy") && pair.isBeyondNoise());
        assertThat(figures(pair().threads(3).build().play())).isEqualTo(figures(report));
    }

    @Test
    void theWorstRoundPlaysAgainAsAMatch() throws Exception {
        Setback worst = pair().build().play().bots().get(0).worstRounds().get(0);
        Match.Builder match = Match.builder().rules(BRIEF).seed(worst.seed()).map(worst.map());
        worst.bots().forEach(bot -> match.team(bot, bot.equals("busy") ? Gatherer::new : Idler::new));
        assertThat(match.build()
                        .play()
                        .teams()
                        .get(worst.bots().indexOf("busy"))
                        .score())
                .isEqualTo(worst.lead());
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.jsonl", "results.jsonl.gz"})
    void aRunThatWasCutAtAnyByteGoesOnToTheSameReport(String name) throws Exception {
        Path file = folder.resolve(name);
        List<Object> whole = figures(pair().results(file).build().play());
        byte[] bytes = Files.readAllBytes(file);
        for (int length : new int[] {100, bytes.length / 3, bytes.length / 2, bytes.length - 30, bytes.length}) {
            Files.write(file, Arrays.copyOf(bytes, length));
            List<Integer> done = new ArrayList<>();
            assertThat(figures(pair().results(file)
                            .listener((sofar, total) -> done.add(sofar))
                            .build()
                            .play()))
                    .isEqualTo(whole);
            assertThat(done.get(0)).isGreaterThanOrEqualTo(length > bytes.length - 40 ? 11 : 0);
            assertThat(figures(Report.read(List.of(file)))).isEqualTo(whole);
        }
    }

    @Test
    void filesFromSeveralMachinesMergeSideBySideOrJoined() throws Exception {
        Path one = folder.resolve("one");
        Path other = folder.resolve("other");
        pair().seeds(1, 4).results(one).build().play();
        pair().seeds(4, 6).results(other).build().play();
        Path joined = Files.writeString(folder.resolve("joined"), Files.readString(one) + Files.readString(other));
        assertThat(figures(Report.read(List.of(one, other))))
                .isEqualTo(figures(Report.read(List.of(joined))))
                .isEqualTo(figures(pair().build().play()));
    }

    @Test
    void resultsOfAnotherSetupAreRefusedAndLeftAlone() throws Exception {
        Path file = folder.resolve("results");
        pair().seeds(1, 1).results(file).build().play();
        String before = Files.readString(file);
        Map<String, Tournament.Builder> others = Map.of(
                "other rules",
                        pair().rules(BRIEF.toBuilder().raidsAllowed(false).build()),
                "another number of teams (2)", pair().teams(3),
                "other maps", pair().maps(List.of(MapStyle.BLOTCHED)),
                "another version of the bot idle",
                        Tournament.builder()
                                .bot("busy", Gatherer::new)
                                .bot("idle", Gatherer::new)
                                .rules(BRIEF)
                                .thinkTime(Duration.ofMinutes(1)));
        others.forEach((cause, tournament) -> assertThatThrownBy(
                        tournament.results(file).build()::play)
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining(cause));
        assertThat(file).hasContent(before);
    }

    @Test
    @Tag("slow")
    void aBotThatThrowsOrHangsLosesItsTurnsAndTheOthersPlayOn() throws Exception {
        Semaphore never = new Semaphore(0);
        try {
            Report report = pair().seeds(1, 1)
                    .thinkTime(Duration.ofMillis(300))
                    .threads(4)
                    .bot("throws", () -> turn -> {
                        throw new IllegalStateException("on purpose");
                    })
                    .bot("hangs", () -> turn -> never.acquireUninterruptibly())
                    .build()
                    .play();
            assertThat(report.bots().get(0).score().value()).isPositive();
            assertThat(report.bots().get(2).teams()).allMatch(team -> team.crashes() > 0);
            assertThat(report.bots().get(3).teams())
                    .extracting(TeamResult::overruns)
                    .containsOnly(BRIEF.turns());
        } finally {
            never.release(100);
        }
    }

    @Test
    void roundsThatASpinningBotCannotPlayAreNeitherStoredNorCounted() throws Exception {
        Path file = folder.resolve("results");
        AtomicBoolean over = new AtomicBoolean();
        AtomicInteger calls = new AtomicInteger();
        try {
            Report report = pair().seeds(1, 4)
                    .thinkTime(Duration.ofMillis(50))
                    .threads(1)
                    .results(file)
                    .bot("spins", () -> turn -> {
                        calls.incrementAndGet();
                        while (!over.get()) {
                            Thread.yield();
                        }
                    })
                    .build()
                    .play();
            assertThat(report.unplayedRounds()).isBetween(20, 22);
            assertThat(Files.readAllLines(file)).hasSize(2 + 24 - report.unplayedRounds());
            assertThat(report.comparisons()).noneMatch(Comparison::isBeyondNoise);
            assertThat(report.warnings()).singleElement().asString().contains("not played, since spins is stuck");
            assertThat(calls.get()).isBetween(2, 4);
        } finally {
            over.set(true);
        }
    }

    /** Rewrites a file as the first release wrote it. */
    private static String asFirstReleased(Path file) throws IOException {
        return Files.readString(file).replaceAll(",\"(sdk|made)\":\"\\w*\"|,\"stuckAnts\":\\d+", "");
    }

    @Test
    void roundsThatTheFirstReleaseStoredWithoutPlayingThemArePlayedNow() throws Exception {
        Path file = folder.resolve("results");
        List<Object> whole = figures(pair().results(file).build().play());
        Files.writeString(
                file,
                asFirstReleased(file)
                        .replaceAll(
                                "(?m)^(\\{\"seed\":6,.*?)\"overruns\":0,\"thinkMicrosP99\":\\d+",
                                "$1\"overruns\":12,\"thinkMicrosP99\":0"));
        Report stored = Report.read(List.of(file));
        assertThat(stored.seeds()).isEqualTo(5);
        assertThat(stored.warnings()).anyMatch(warning -> warning.startsWith("2 stored rounds did not count"));
        assertThat(figures(pair().results(file).build().play())).isEqualTo(whole);
        assertThat(Report.read(List.of(file)).seeds()).isEqualTo(6);
    }

    @Test
    void aReportSaysWhenItsRoundsComeFromSeveralSdks() throws Exception {
        Path file = folder.resolve("results");
        assertThat(pair().seeds(1, 2).results(file).build().play().warnings()).isEmpty();
        Files.writeString(file, asFirstReleased(file));
        assertThat(pair().seeds(1, 3).results(file).build().play().warnings())
                .singleElement()
                .asString()
                .contains("2 builds of the SDK", "2 of them on this one");
    }

    static final class Tuned implements Bot {
        private final int level;
        private final Random dice = new Random();
        private final long bornAt = System.currentTimeMillis();

        Tuned(int level) {
            this.level = level;
        }

        @Override
        public void play(Turn turn) {}
    }

    @Test
    void aConstructorsArgumentIsPartOfTheFingerprintButChanceAndTheClockAreNot() throws Exception {
        Path file = folder.resolve("results");
        IntFunction<Tournament> tuned = level -> pair().seeds(1, 1)
                .bot("mine", () -> new Tuned(level))
                .results(file)
                .build();
        tuned.apply(1).play();
        assertThat(tuned.apply(1).play().rounds()).isEqualTo(6);
        assertThatThrownBy(tuned.apply(2)::play).hasMessageContaining("another version of the bot mine");
    }
}
