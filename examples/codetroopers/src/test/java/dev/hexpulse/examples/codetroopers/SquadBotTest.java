package dev.hexpulse.examples.codetroopers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.Harness;
import dev.hexpulse.testing.Ran;
import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SquadBotTest {
    private static List<String> wins(int seeds, Object... flags) {
        List<String> results = IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Ran.of(
                                Main.harness()::execute,
                                Stream.concat(Stream.of("simulate", "--json", "--seed", seed), Stream.of(flags))
                                        .toArray())
                        .result())
                .toList();
        assertThat(results).allMatch(json -> json.contains("},\"illegal\":0"));
        return results.stream()
                .filter(json -> json.startsWith("{\"winner\":\"example\""))
                .toList();
    }

    @Test
    @Tag("slow")
    void winsWithoutAnIllegalAction() {
        assertThat(wins(3)).hasSize(3);
        assertThat(wins(10, "--bots", "example,greedy")).hasSizeGreaterThanOrEqualTo(8);
    }

    @Test
    @Tag("slow")
    void winsAmongFourOnTheRealMap() {
        assertThat(wins(3, "--players", 4, "--squad", 3, "--map", SharedData.path("games/codetroopers/map01.txt")))
                .hasSize(3);
    }

    @Test
    void winsOneRoundAgainstGreedyAndOneAmongFour() {
        assertThat(wins(1, "--bots", "example,greedy")).hasSize(1);
        assertThat(wins(1, "--players", 4, "--squad", 3)).hasSize(1);
    }

    @Test
    void threePlayersAreWrongUsage() {
        assertThat(Ran.of(Main.harness()::execute, "simulate", "--players", 3).status())
                .isEqualTo(2);
    }

    @Test
    void theRealMapHasTheHashThatAContestantRecorded() throws IOException {
        int hash = 0;
        for (byte cover : Maps.parse(SharedData.text("games/codetroopers/map01.txt")).cover) {
            hash = 31 * hash + cover;
        }
        assertThat(hash).isEqualTo(-2071390976);
    }

    @Test
    @Tag("slow")
    void usesEveryKindOfAction() throws IOException {
        Set<Move.Action> used = EnumSet.noneOf(Move.Action.class);
        Harness<Context, Move> game = Main.harness().bot("watched", () -> {
            SquadBot bot = new SquadBot();
            return context -> {
                Move move = bot.act(context);
                used.add(move.action());
                return move;
            };
        });
        for (int seed = 1; seed <= 3; seed++) {
            Ran.of(game::execute, "simulate", "--bots", "watched,random,random,random", "--seed", seed)
                    .result();
        }
        assertThat(used).contains(Move.Action.values());
    }
}
