package dev.hexpulse.harness.run;

import static dev.hexpulse.harness.run.BiddingGame.GAME;
import static dev.hexpulse.harness.run.BiddingGame.bidding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.GameDefinition;
import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class TournamentRunnerTest {
    @TempDir
    Path folder;

    private static Competition<Strategy<Integer, Integer>> boldAndShy() {
        return Competition.of(GAME).bot("bold", bidding(9)).bot("shy", bidding(1));
    }

    @Test
    void theNewBotBeatsTheOldOne() throws Exception {
        TournamentResult result = Competition.of(GAME)
                .bot("new", () -> turn -> 5)
                .bot("old", () -> turn -> 4)
                .tournament()
                .seeds(1, 20)
                .play();
        assertThat(result.comparison("old", "new").better()).contains("new");
        assertThat(result.comparison("new", "old").lead().value()).isBetween(4.0, 6.0);
        assertThat(result.rounds()).isEqualTo(40);
    }

    @Test
    void moreBotsThanSeatsMeetInPairsAndAreRated() throws Exception {
        TournamentResult result = boldAndShy()
                .seededBot("random", BiddingGame::random)
                .tournament()
                .seeds(1, 10)
                .play();
        assertThat(result.seeds())
                .hasSize(10)
                .allSatisfy(seed -> assertThat(seed).hasSize(6));
        assertThat(result.ratings().keySet()).containsExactly("bold", "random", "shy");
        assertThat(result.comparisons())
                .extracting(pair -> pair.better().orElse(""))
                .containsExactly("bold", "bold", "random");
        BotSummary bold = result.bot("bold");
        assertThat(bold.seatShare()).isEqualTo(0.5);
        assertThat(bold.winRate().value()).isEqualTo(1.0);
        assertThat(bold.teams()).hasSize(40);
        assertThat(bold.mean(TeamOutcome::score).value()).isBetween(45.0, 50.0);
        assertThat(bold.worstRounds())
                .hasSize(10)
                .extracting(round -> round.lead("bold"))
                .isSorted();
        assertThatThrownBy(() -> result.bot("nobody")).hasMessageContaining("bold, shy, random");
    }

    @Test
    void aWorstRoundCanBePlayedAgainAsAMatch() throws Exception {
        MatchOutcome worst = Competition.of(GAME)
                .seededBot("random", BiddingGame::random)
                .bot("bold", bidding(9))
                .tournament()
                .seeds(1, 5)
                .play()
                .bot("random")
                .worstRounds()
                .get(0);
        Competition<Strategy<Integer, Integer>> again = Competition.of(GAME);
        worst.teams()
                .forEach(team -> again.seededBot(
                        team.bot(), team.bot().equals("bold") ? seed -> turn -> 9 : BiddingGame::random));
        assertThat(again.match().seed(worst.seed()).play().lead("random"))
                .isNegative()
                .isEqualTo(worst.lead("random"));
    }

    @Test
    void aStoredTournamentGoesOnAndRefusesOtherSettings() throws Exception {
        Path file = folder.resolve("results");
        boldAndShy().tournament().seeds(1, 2).results(file).play();
        List<Integer> done = new ArrayList<>();
        boldAndShy()
                .tournament()
                .seeds(1, 3)
                .results(file)
                .listener((rounds, total) -> done.add(rounds))
                .play();
        assertThat(done).containsExactly(4, 5, 6);
        assertThat(TournamentRunner.read(GAME, List.of(file)).rounds()).isEqualTo(6);
        assertThatThrownBy(boldAndShy()
                        .flags(Flags.DEFAULTS.with(BiddingGame.TURNS, "6"))
                        .tournament()
                        .results(file)::play)
                .isInstanceOf(IOException.class)
                .hasMessageContaining("other rules (--turns");
        assertThatThrownBy(Competition.of(GAME)
                        .bot("bold", bidding(8))
                        .bot("shy", bidding(1))
                        .tournament()
                        .results(file)::play)
                .hasMessageContaining("another version of the bot bold");
    }

    @Test
    void shardsMergeIntoTheWholeTournament() throws Exception {
        List<Path> files = List.of(folder.resolve("1"), folder.resolve("2"));
        for (int shard = 1; shard <= 2; shard++) {
            boldAndShy()
                    .tournament()
                    .seeds(1, 7)
                    .shard(shard, 2)
                    .results(files.get(shard - 1))
                    .play();
        }
        assertThat(TournamentRunner.read(files).comparison("bold", "shy").lead())
                .isEqualTo(boldAndShy()
                        .tournament()
                        .seeds(1, 7)
                        .play()
                        .comparison("bold", "shy")
                        .lead());
    }

    @Test
    void aGameCanStoreItsOwnRulesAndMigrateOlderOnes() throws Exception {
        Path file = folder.resolve("results");
        for (String key : List.of("length", "turns")) {
            GameDefinition<Strategy<Integer, Integer>> game = BiddingGame.builder(BiddingGame::new)
                    .storedAs("bids", "{\"" + key + "\":5}", json -> json.replace("length", key))
                    .build();
            TournamentResult result = Competition.of(game)
                    .bot("bold", bidding(9))
                    .tournament()
                    .seeds(key.length(), key.length())
                    .results(file)
                    .play();
            assertThat(result.rules()).isEqualTo("{\"" + key + "\":5}");
        }
        assertThat(TournamentRunner.read(List.of(file)).seeds())
                .extracting(seed -> seed.get(0).seed())
                .containsExactly(5L, 6L);
    }

    @Test
    void aSequentialTestStopsAtTheSameSeedOnAnyNumberOfThreads() throws Exception {
        TournamentRunner runner = Competition.of(GAME)
                .bot("shy", bidding(1))
                .seededBot("random", BiddingGame::random)
                .tournament()
                .seeds(1, 10_000)
                .untilDecided(5);
        TournamentResult one = runner.threads(1).play();
        assertThat(one.comparison("shy", "random").better()).contains("random");
        assertThat(one.seeds()).hasSizeLessThan(20);
        assertThat(runner.threads(7).play().comparisons()).isEqualTo(one.comparisons());
    }

    @Test
    void aSequentialTestFindsEqualBotsLevelButOnlyWithEnoughSeeds() throws Exception {
        TournamentRunner twins = Competition.of(GAME)
                .bot("one", bidding(9))
                .bot("twin", bidding(9))
                .tournament()
                .untilDecided(5);
        assertThat(twins.seeds(1, 10_000).play().comparison("one", "twin").isLevel())
                .isTrue();
        PairComparison early = twins.seeds(1, 3).play().comparison("one", "twin");
        assertThat(early.isLevel()).isFalse();
        assertThat(early.better()).isEmpty();
    }

    @Test
    void theRoundsInWhichTheRefereeThrowsAreLeftOut() throws Exception {
        GameBuilder<Integer, Integer> game = BiddingGame.builder(start -> new BiddingGame(start) {
            @Override
            public Integer view(int seat) {
                return turn / (int) (start.seed() - 2);
            }
        });
        TournamentResult result = Competition.of(game.build())
                .bot("bold", bidding(9))
                .bot("shy", bidding(1))
                .tournament()
                .seeds(1, 4)
                .play();
        assertThat(result.seeds()).extracting(seed -> seed.get(0).seed()).containsExactly(1L, 3L, 4L);
        assertThat(result.unplayedRounds()).isEqualTo(2);
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("failed on seed 2 on turn 1", "TournamentRunnerTest.java");
    }

    @Test
    void aTournamentUsesItsOwnDefaultMapsInTurn() throws Exception {
        GameDefinition<Strategy<Integer, Integer>> game = BiddingGame.builder(BiddingGame::new)
                .maps(List.of("a", "b", "c"))
                .tournamentMaps(List.of("c", "a"))
                .build();
        assertThat(Competition.of(game)
                        .bot("bold", bidding(9))
                        .tournament()
                        .seeds(1, 3)
                        .play()
                        .seeds())
                .extracting(seed -> seed.get(0).map())
                .containsExactly("c", "a", "c");
    }

    @Test
    void programsPlayOnAContestsOwnReferee() throws Exception {
        assumeTrue(Programs.has("sh"), "there is no sh");
        Path referee = Files.writeString(folder.resolve("referee.sh"), "echo $(($1 + $($2))); echo $(($1 + $($3)))");
        TournamentResult result = Competition.onReferee("sh '" + referee + "' {seed} {1} {2}", Duration.ofMinutes(1))
                .program("three", "echo 3")
                .program("five", "echo 5")
                .tournament()
                .seeds(1, 3)
                .play();
        assertThat(result.bot("five").mean(TeamOutcome::score).value()).isEqualTo(7.0);
        assertThat(result.bot("three").winRate().value()).isZero();
    }
}
