package dev.hexpulse.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.LogEvent;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.map.MapStyle;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BirthsTest {
    @Test
    void aBirthIsSkippedWhileItsKindStandsOnTheSpot() {
        SceneRunner play = new SceneRunner(Scene.of("@"));
        IntStream.range(0, 80).forEach(turn -> play.step());
        assertThat(play.game.arena(0).ants())
                .extracting(Ant::kind)
                .containsExactlyInAnyOrder(AntKind.WORKER, AntKind.FIGHTER, AntKind.SCOUT);
    }

    @Test
    void birthsStopAtAHundred() {
        SceneRunner play = new SceneRunner(Scene.of("@" + " w".repeat(99)));
        IntStream.range(0, 40).forEach(turn -> play.step());
        assertThat(play.game.arena(0).ants()).hasSize(100);
    }

    @Test
    void kindsAreDrawnByTheirWeights() {
        Game start = Scene.of("@").start();
        Map<AntKind, Long> born = IntStream.range(0, 2000)
                .mapToObj(start::copy)
                .map(game -> {
                    game.step();
                    return game.arena(0).ants().get(0).kind();
                })
                .collect(Collectors.groupingBy(kind -> kind, Collectors.counting()));
        assertThat(born.get(AntKind.WORKER)).isBetween(1130L, 1270L);
        assertThat(born.get(AntKind.SCOUT)).isBetween(160L, 240L);
    }

    @Test
    void aRoundOpensAtTurnOneWithAScout() {
        Game game = Game.start(MapStyle.SCATTERED.generate(2, Rules.FINALS, 1), Rules.FINALS, 1);
        assertThat(game.arena(1).turn()).isOne();
        assertThat(game.events(1))
                .startsWith(
                        new LogEvent.Spawned(0, AntKind.SCOUT),
                        new LogEvent.SpawnPoint(0, game.arena(1).spot()));
    }
}
