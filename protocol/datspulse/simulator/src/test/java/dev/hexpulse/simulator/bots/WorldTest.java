package dev.hexpulse.simulator.bots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.hexpulse.client.world.AntEvent;
import dev.hexpulse.client.world.Anthill;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.Scene;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The client's world, fed by the referee. */
class WorldTest {
    private static final Rules NO_BIRTHS = Rules.builder().maxAnts(1).build();

    private final World world = new World(NO_BIRTHS);
    private Game game;

    private void start(Scene scene) {
        game = scene.rules(NO_BIRTHS).start();
        world.update(game.arena(0));
    }

    private void walk(int team, String id, int... columns) {
        MoveRequest orders = MoveRequest.of(List.of(
                Move.of(id, IntStream.of(columns).mapToObj(q -> new Hex(q, 0)).toList())));
        assertThat(game.submit(team, orders)).isEmpty();
        world.noteOrders(team == 0 ? orders : MoveRequest.of(List.of()));
        game.step();
        world.update(game.arena(0));
    }

    private List<String> events() {
        return world.events().stream()
                .map(event -> event.getClass().getSimpleName())
                .toList();
    }

    @Test
    void theWayHomeIsMeasuredOverSeenGroundAsItComesIntoSight() {
        start(Scene.of("@ ~ . w . . . # ."));
        assertThat(world.pointsToHome(new Hex(3, 0))).hasValue(4);
        assertThat(world.pointsToHome(new Hex(6, 0))).isEmpty();
        walk(0, "w1", 4, 5, 6);
        assertThat(world.pointsToHome(new Hex(6, 0))).hasValue(7);
        assertThat(world.pointsToHome(new Hex(8, 0))).isEmpty();
    }

    @Test
    void itTellsWhatHappenedSinceTheLastTurn() {
        start(Scene.of("1 o # . .\n %")
                .ant('1', 0, AntKind.WORKER, ant -> ant.id("x").load(Load.of(FoodKind.APPLE, 2))));
        assertThat(events()).containsExactly("Born");
        walk(0, "x", 1, 2);
        assertThat(world.events())
                .containsExactly(
                        new AntEvent.Blocked(world.ants().get(0), new Hex(2, 0)),
                        new AntEvent.Delivered(world.ants().get(0), Load.of(FoodKind.APPLE, 2)));
    }

    @Test
    void nectarOutOfSightIsForgottenWhenAThiefFindsNone() {
        Scene scene = Scene.of("s . . O & . . . w").food('&', FoodKind.NECTAR, 5);
        Arena first = scene.rules(NO_BIRTHS).start().arena(0);
        world.update(first);
        assertThat(world.enemyAnthills().get(0).nectar()).isEqualTo(5);
        Arena later = Scene.of(". . w O &").rules(NO_BIRTHS).start().arena(0);
        world.update(later.toBuilder().turn(2).build());
        assertThat(world.enemyAnthills().get(0).nectar()).isZero();
    }

    @Test
    void anAntsStateLastsUntilItDies() {
        start(Scene.of("s F"));
        Ant ant = world.ants().get(0);
        world.stateOf(ant, StringBuilder.class, StringBuilder::new).append("kept");
        walk(0, "s1");
        assertThat(world.events()).containsExactly(new AntEvent.Hit(world.ants().get(0), 70));
        assertThat(world.stateOf(ant, StringBuilder.class, StringBuilder::new)).hasToString("kept");
        walk(0, "s1");
        assertThat(events()).containsExactly("Hit", "Died");
        assertThat(world.stateOf(ant, StringBuilder.class, StringBuilder::new)).isEmpty();
    }

    @Test
    void foodAndEnemiesOutOfSightAreRememberedWithTheirAge() {
        start(Scene.of(". . . . . . s a . . W . . . . . ."));
        assertThat(Stream.of(4, 5).map(q -> world.threatAt(new Hex(q - 1, 0)))).containsExactly(0, 30);
        walk(0, "s1", 5, 4, 3, 2, 1, 0);
        walk(0, "s1");
        assertThat(world.foodAge(new Hex(7, 0))).hasValue(1);
        assertThat(world.enemies()).isEmpty();
        assertThat(world.enemySightings()).singleElement().satisfies(sighting -> {
            assertThat(sighting.turn()).isOne();
            assertThat(world.possibleHexes(sighting))
                    .contains(new Hex(5, 0), new Hex(16, 0))
                    .doesNotContain(new Hex(4, 0));
        });
    }

    @Test
    void anAnthillsMainHexIsInferred() {
        Scene scene = Scene.of(". O O .\n . & . s").food('O', FoodKind.NECTAR, 2);
        start(scene);
        assertThat(world.enemyAnthills())
                .extracting(Anthill::position, Anthill::nectar)
                .containsExactly(tuple(scene.hex('&'), 4));
        assertThat(world.anthillZones()).hasSameElementsAs(scene.hex('&').disc(2));
        assertThat(world.food()).isEmpty();
    }
}
