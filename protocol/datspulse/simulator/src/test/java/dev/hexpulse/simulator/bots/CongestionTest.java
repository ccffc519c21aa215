package dev.hexpulse.simulator.bots;

import static dev.hexpulse.simulator.bots.IntentsTest.FULL_SIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Player;
import dev.hexpulse.client.Turn;
import dev.hexpulse.client.intent.AntPlan;
import dev.hexpulse.client.intent.Intent;
import dev.hexpulse.client.intent.Plan;
import dev.hexpulse.client.intent.Reason;
import dev.hexpulse.client.world.World;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.Scene;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.TeamResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Crowds do not jam, and nobody is left standing on acid or on the spot. */
class CongestionTest {

    /** What a crowd can be told that it cannot all do at once. */
    enum ConflictingIntent {
        ONE_HEX((turn, intent) -> intent.to(turn.world().spot().plus(new Hex(0, 1)))),
        FAR_HEX((turn, intent) -> intent.to(turn.world().spot().plus(new Hex(5, 2)))),

        FEW_POSTS((turn, intent) -> intent.toNearest(turn.world().spot().ring(4).subList(0, 3))),
        HOLD((turn, intent) -> intent.hold()),
        FORAGE((turn, intent) -> intent.toNearest(turn.world().food()).orHome());

        private final BiConsumer<Turn, Intent> instruction;

        ConflictingIntent(BiConsumer<Turn, Intent> instruction) {
            this.instruction = instruction;
        }
    }

    private Plan lastPlan;

    /** The ants whose ids start with {@code h} hold, and the others follow the wish. */
    private Game play(Scene scene, int turns, Consumer<Intent> instruction) {
        Game game = scene.ant('h', 0, AntKind.WORKER).start();
        Bot bot = turn -> turn.ants().forEach(ant -> {
            if (ant.id().startsWith("h")) {
                turn.send(ant).hold();
            } else {
                instruction.accept(turn.send(ant));
            }
        });
        Player player = new Player(() -> bot, game.rules());
        for (int turn = 0; turn < turns; turn++) {
            assertThat(game.submit(0, player.play(game.arena(0)))).isEmpty();
            game.step();
        }
        lastPlan = player.lastPlan();
        assertThat(player.lastCrash()).isEmpty();
        assertThat(game.selfBlocked(0)).isZero();
        return game;
    }

    private static Ant ant(Game game, String id) {
        return game.arena(0).ants().stream()
                .filter(ant -> ant.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static void playAlone(MapStyle style, long seed, int turns, Bot bot) {
        TeamResult result = Match.builder()
                .team("bot", () -> bot)
                .map(style)
                .seed(seed)
                .rules(Rules.builder().turns(turns).build())
                .build()
                .play()
                .teams()
                .get(0);
        assertThat(List.of(result.rejected(), result.crashes())).containsOnly(0);
    }

    private static boolean isGround(World world, Hex hex) {
        return world.tileAt(hex)
                .filter(tile -> tile.kind() != TileKind.ROCK && tile.kind() != TileKind.ACID)
                .isPresent();
    }

    private static Stream<Hex> placesOf(List<Ant> ants, AntKind kind) {
        return ants.stream().filter(ant -> ant.kind() == kind).map(Ant::position);
    }

    @ParameterizedTest
    @CsvSource({"SCATTERED, 1, 2", "BLOTCHED, 3, 2", "SCATTERED, 4, 1", "SCATTERED, 5, 3"})
    void fightersFillARingAroundTheSpotAndMoreAreBorn(MapStyle style, long seed, int radius) {
        List<Turn> turns = new ArrayList<>();
        List<List<Hex>> places = new ArrayList<>();
        playAlone(style, seed, 100, turn -> {
            turns.add(turn);
            places.add(placesOf(turn.ants(), AntKind.FIGHTER).toList());
            turn.ants().stream()
                    .filter(ant -> ant.kind() == AntKind.FIGHTER)
                    .forEach(ant -> turn.send(ant).toNearest(turn.world().spot().ring(radius)));
            turn.ants().stream()
                    .filter(ant -> ant.kind() != AntKind.FIGHTER)
                    .forEach(ant -> turn.send(ant).explore());
        });
        World world = turns.get(0).world();
        List<Hex> posts = world.spot().ring(radius).stream()
                .filter(hex -> isGround(world, hex))
                .toList();
        // A full ring opens for each newborn that passes through, and closes again.
        List<Long> occupied = places.subList(70, places.size()).stream()
                .map(hexes -> hexes.stream().filter(posts::contains).count())
                .toList();
        assertThat(occupied).contains((long) posts.size()).allMatch(count -> count >= posts.size() - 3);
        assertThat(places.get(places.size() - 1)).hasSizeGreaterThan(posts.size() + 5);
        assertThat(turns.get(turns.size() - 1).lastPlan().ants())
                .filteredOn(plan -> plan.ant().kind() == AntKind.FIGHTER)
                .noneMatch(plan -> plan.reason() == Reason.STUCK);
    }

    @Test
    void antsSpreadOverPostsThatAreFarAway() {
        Scene scene = Scene.of("""
            f f . . . . . . . . . . . . . . . . . . . . . . . .
             f f . . . . . . . . . . . . . . . . . . . . . G . .
            f f . . . . . . . . . . . . . . . . . . . . . . . .
            """)
                .ground('G', TileKind.PLAIN)
                .rules(Rules.builder().maxAnts(1).build());
        List<Hex> posts = scene.hex('G').ring(1);
        play(scene, 1, intent -> intent.toNearest(posts));
        assertThat(lastPlan.ants().stream().flatMap(plan -> plan.destination().stream()))
                .containsExactlyInAnyOrderElementsOf(posts);
        assertThat(play(scene, 40, intent -> intent.toNearest(posts)).arena(0).ants())
                .extracting(Ant::position)
                .containsExactlyInAnyOrderElementsOf(posts);
    }

    @Test
    void anAntForWhichNoPostIsLeftTakesItsNextChoice() {
        Scene scene = Scene.of("b . . w w . G").ground('G', TileKind.PLAIN).rules(FULL_SIGHT);
        Game game = play(
                scene, 1, intent -> intent.toNearest(List.of(scene.hex('G'))).orGather());
        assertThat(game.arena(0).ants()).extracting(Ant::position).containsExactly(scene.hex('b'), scene.hex('G'));
    }

    @Test
    void aPileThatATeammateHoldsIsPassedOver() {
        Scene scene = Scene.of("a . . w h").food('h', FoodKind.BREAD, 50).rules(FULL_SIGHT);
        assertThat(ant(play(scene, 2, Intent::gather), "w1").isLoaded()).isTrue();
    }

    @Test
    void anAntThatWaitsForItsGoalDoesNotWaitInAcid() {
        Scene scene = Scene.of(". . 1 h")
                .ant('1', 0, AntKind.WORKER)
                .ground('1', TileKind.ACID)
                .rules(FULL_SIGHT);
        assertThat(ant(play(scene, 8, intent -> intent.to(new Hex(3, 0))), "11").health())
                .isEqualTo(130);
    }

    @Test
    void anAntWhoseWayOnIsUnsafeGoesBackOutOfTheAcid() {
        Scene scene = Scene.of(". 1 % % % % % % % % .")
                .ant('1', 0, AntKind.WORKER, ant -> ant.health(70))
                .ground('1', TileKind.ACID)
                .rules(FULL_SIGHT);
        assertThat(ant(play(scene, 3, intent -> intent.to(new Hex(10, 0))), "11")
                        .health())
                .isEqualTo(70);
    }

    @ParameterizedTest
    @EnumSource(ConflictingIntent.class)
    void noAntOfACrowdStaysOnAcidOrOnTheSpotBesideAFreeHex(ConflictingIntent conflict) {
        List<AntPlan> stranded = new ArrayList<>();
        playAlone(MapStyle.SCATTERED, 1, 70, turn -> {
            turn.lastPlan().ants().stream()
                    .filter(plan -> staysOnAcidOrSpot(turn.world(), plan)
                            && hasFreeExit(turn.world(), turn.lastPlan(), plan.ant()))
                    .forEach(stranded::add);
            turn.ants().forEach(ant -> conflict.instruction.accept(turn, turn.send(ant)));
        });
        assertThat(stranded).isEmpty();
    }

    private static boolean staysOnAcidOrSpot(World world, AntPlan plan) {
        Hex here = plan.ant().position();
        return plan.path().isEmpty() && (!isGround(world, here) || here.equals(world.spot()));
    }

    private static boolean hasFreeExit(World world, Plan plan, Ant ant) {
        List<Hex> taken = plan.ants().stream()
                .filter(other -> other.ant().kind() == ant.kind())
                .flatMap(other -> Stream.concat(Stream.of(other.ant().position()), other.path().stream()))
                .toList();
        return ant.position().neighbors().stream()
                .anyMatch(hex -> isGround(world, hex) && !hex.equals(world.spot()) && !taken.contains(hex));
    }

    @Test
    void anAntThatIsPermanentlyBlockedIsStuckAndLeavesTheSpot() {
        Scene scene = Scene.of("o . @ h G")
                .ant('@', 0, AntKind.WORKER)
                .ground('G', TileKind.PLAIN)
                .rules(FULL_SIGHT.toBuilder().maxAnts(3).build());
        Game game = play(scene, 14, intent -> intent.to(scene.hex('G')));
        assertThat(ant(game, "@1").position()).isNotEqualTo(scene.hex('@'));
        assertThat(lastPlan.ants())
                .filteredOn(plan -> plan.ant().id().equals("@1"))
                .extracting(AntPlan::reason)
                .containsExactly(Reason.STUCK);
    }

    @Test
    void anAntWhoseGoalATeammateKeepsIsStuckAfterAWhile() {
        Scene scene = Scene.of("w . . h").rules(FULL_SIGHT);
        play(scene, 12, intent -> intent.to(scene.hex('h')));
        assertThat(lastPlan.ants()).extracting(AntPlan::reason).containsExactly(Reason.STUCK, Reason.HOLDING);
    }
}
