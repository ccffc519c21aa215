package dev.hexpulse.examples.datspulse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.examples.datspulse.colony.Colony;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.Scene;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.TeamResult;
import dev.hexpulse.testing.SharedData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleBotsTest {
    private static List<TeamResult> play(Rules rules, long seed, List<Supplier<Bot>> bots) {
        Match.Builder match = Match.builder().seed(seed).rules(rules).map(MapStyle.values()[(int) seed % 3]);
        bots.forEach(bot -> match.team("bot", bot));
        return match.build().play().teams();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyBotPlaysWithoutErrorsAndAllButTheWandererScoreWell(boolean raids) {
        List<TeamResult> teams = play(
                Rules.builder().turns(80).raidsAllowed(raids).build(),
                1,
                List.of(Wanderer::new, Forager::new, Barebones::new, Raider::new, Colony::new));
        assertThat(teams).allMatch(team -> team.rejected() == 0 && team.crashes() == 0 && team.orders() > 0);
        assertThat(teams.subList(1, 5))
                .allMatch(team -> team.score() > 5 * teams.get(0).score());
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void colonyBeatsTheForagersWithAndWithoutRaids(boolean raids) {
        List<Supplier<Bot>> bots = new ArrayList<>(Collections.nCopies(6, Forager::new));
        bots.add(0, Colony::new);
        List<TeamResult> teams = play(Rules.builder().raidsAllowed(raids).build(), 3, bots);
        TeamResult colony = teams.get(0);
        assertThat(List.of(colony.place(), colony.rejected(), colony.crashes())).containsExactly(1, 0, 0);
        assertThat(colony.selfBlocked()).isLessThan(colony.orders() / 200);
    }

    @Test
    void theRaidersFightersCloseInSideBySide() {
        Scene scene = Scene.of("""
                f . . . . .
                 f . . 1 . .
                s . . . . .
                """).ant('1', 1, AntKind.FIGHTER);
        List<Hex> fighters = scene.play(new Raider(), 1).arena(0).ants().stream()
                .filter(ant -> ant.kind() == AntKind.FIGHTER)
                .map(Ant::position)
                .toList();
        assertThat(fighters).hasSize(2).allMatch(hex -> hex.distanceTo(scene.hex('1')) == 1);
        assertThat(fighters.get(0).distanceTo(fighters.get(1))).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wanderer", "barebones", "raider", "colony"})
    void everyBotAnswersRealRepliesWithoutThrowing(String bot) throws Exception {
        Supplier<Bot> bots = Map.<String, Supplier<Bot>>of(
                        "wanderer",
                        Wanderer::new,
                        "barebones",
                        Barebones::new,
                        "raider",
                        Raider::new,
                        "colony",
                        Colony::new)
                .get(bot);
        for (Path file : SharedData.arenaCaptures()) {
            Player player = new Player(bots, Rules.FINALS);
            SharedData.read(file).lines().forEach(line -> player.play(DatsPulseJson.read(line, Arena.class)));
            assertThat(player.lastCrash()).isEmpty();
        }
    }
}
