package dev.hexpulse.harness.run;

import static dev.hexpulse.harness.run.BiddingGame.GAME;
import static dev.hexpulse.harness.run.BiddingGame.bidding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.harness.game.Strategy;
import dev.hexpulse.harness.result.TournamentResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One results file for many versions of a bot. */
@Timeout(120)
class LeagueTest {
    @TempDir
    Path folder;

    /** Version n bids n, and a higher bid is better. */
    private TournamentRunner versions(String file, int... versions) {
        Competition<Strategy<Integer, Integer>> competition = Competition.of(GAME);
        for (int version : versions) {
            competition.bot("v" + version, bidding(version));
        }
        return competition.tournament().seeds(1, 10).results(folder.resolve(file));
    }

    private long storedRounds(String file) throws Exception {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(line -> line.startsWith("{\"seed\""))
                .count();
    }

    @Test
    void aNewBotPlaysOnlyTheRoundsThatAreMissing() throws Exception {
        versions("league", 1, 2).play();
        assertThat(storedRounds("league")).isEqualTo(20);
        assertThat(versions("league", 3, 2, 1).play().rounds()).isEqualTo(60);
        assertThat(storedRounds("league")).isEqualTo(60);
    }

    @Test
    void aSubsetInAnyOrderPlaysNothingAndAllVersionsAreRated() throws Exception {
        versions("league", 1, 3, 5).play();
        TournamentResult subset = versions("league", 5, 1).play();
        assertThat(storedRounds("league")).isEqualTo(60);
        assertThat(subset.rounds()).isEqualTo(20);
        assertThat(subset.comparisons()).hasSize(1);
        assertThat(subset.ratings().keySet()).containsExactly("v5", "v3", "v1");
    }

    @Test
    void filesWithDifferentBotsMergeAndASharedRoundCountsOnce() throws Exception {
        versions("one", 1, 3).play();
        versions("two", 5, 3).play();
        versions("three", 3, 1).play();
        TournamentResult merged = TournamentRunner.read(
                GAME, List.of(folder.resolve("one"), folder.resolve("two"), folder.resolve("three")));
        assertThat(merged.rounds()).isEqualTo(40);
        assertThat(merged.ratings().keySet()).containsExactly("v5", "v3", "v1");
        assertThatThrownBy(() -> merged.comparison("v1", "v5")).hasMessageContaining("were not compared");
    }

    @Test
    void aGauntletPlaysOnlyThePairsOfTheNewcomer() throws Exception {
        TournamentResult result = versions("league", 1, 2, 3, 7).gauntlet("v7").play();
        assertThat(storedRounds("league")).isEqualTo(60);
        assertThat(result.comparisons())
                .hasSize(3)
                .allSatisfy(pair -> assertThat(pair.better()).contains("v7"));
        assertThatThrownBy(() -> versions("league", 1, 2).gauntlet("v7").play())
                .hasMessageContaining("choose from v1, v2");
    }

    @Test
    void anotherVersionUnderAStoredNameIsRefused() throws Exception {
        versions("league", 1, 2).play();
        TournamentRunner changed = Competition.of(GAME)
                .bot("v1", bidding(8))
                .bot("v3", bidding(3))
                .tournament()
                .results(folder.resolve("league"));
        assertThatThrownBy(changed::play).hasMessageContaining("another version of the bot v1");
        assertThat(storedRounds("league")).isEqualTo(20);
    }
}
