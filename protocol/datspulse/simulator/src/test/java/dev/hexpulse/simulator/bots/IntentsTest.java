package dev.hexpulse.simulator.bots;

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
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.FoodKind;
import dev.hexpulse.protocol.Load;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.simulator.Game;
import dev.hexpulse.simulator.Scene;
import dev.hexpulse.simulator.map.MapStyle;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.TeamResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The client's intents, played against the referee. */
class IntentsTest {
    /** Ants see the whole drawing, and none is born. */
    static final Rules FULL_SIGHT = Rules.builder()
            .maxAnts(1)
            .worker(Rules.FINALS.worker().toBuilder().sight(20).build())
            .fighter(Rules.FINALS.fighter().toBuilder().sight(20).build())
            .build();

    private final List<Plan> plans = new ArrayList<>();

    private static Scene scene(String drawing) {
        return Scene.of(drawing).rules(FULL_SIGHT);
    }

    private Game play(Scene scene, int turns, BiConsumer<Turn, Intent> instruction) {
        Game game = scene.start();
        Player player = new Player(
                () -> turn -> turn.ants().forEach(ant -> instruction.accept(turn, turn.send(ant))), game.rules());
        for (int turn = 0; turn < turns; turn++) {
            assertThat(game.submit(0, player.play(game.arena(0)))).isEmpty();
            plans.add(player.lastPlan());
            game.step();
        }
        assertThat(player.lastCrash()).isEmpty();
        assertThat(game.selfBlocked(0)).isZero();
        return game;
    }

    private static Ant first(Game game) {
        return game.arena(0).ants().get(0);
    }

    @Test
    void aRouteGoesRoundAcidWhenItCan() {
        Scene scene = scene("""
            w % % G
             . . .
            """).ground('G', TileKind.PLAIN);
        Ant ant = first(play(scene, 1, (turn, intent) -> intent.to(scene.hex('G'))));
        assertThat(List.of(ant.position(), ant.health())).containsExactly(scene.hex('G'), 130);
    }

    @Test
    void anAntThatAvoidsAcidAcceptsALongerDetour() {
        Scene scene = scene("""
            . w % G . .
             . # # # # .
            . . . . . .
            """).ground('G', TileKind.PLAIN);
        assertThat(first(play(scene, 3, (turn, intent) -> intent.to(scene.hex('G'))))
                        .health())
                .isEqualTo(110);
        Ant careful =
                first(play(scene, 3, (turn, intent) -> intent.to(scene.hex('G')).avoidingAcid()));
        assertThat(List.of(careful.position(), careful.health())).containsExactly(scene.hex('G'), 130);
    }

    @Test
    void anOrderOfTheBotsOwnGoesOutAsItIs() {
        Scene scene = scene("w . G").ground('G', TileKind.PLAIN);
        Game game = scene.start();
        Move leap = Move.of(first(game).id(), List.of(scene.hex('G')));
        assertThat(new Player(() -> turn -> turn.order(leap), FULL_SIGHT)
                        .play(game.arena(0))
                        .moves())
                .containsExactly(leap);
    }

    @Property(seed = "1", tries = 100)
    void noRouteKillsAnAntInAcid(
            @ForAll @IntRange(min = 1, max = 130) int health, @ForAll Random random, @ForAll boolean foggy) {
        String lane = random.ints(14, 0, 5)
                .mapToObj(n -> n < 3 ? " %" : n == 3 ? " ~" : " .")
                .collect(Collectors.joining());
        Scene scene = Scene.of("1" + lane + " b")
                .rules(foggy ? Rules.FINALS : FULL_SIGHT)
                .ant('1', 0, AntKind.WORKER, ant -> ant.health(health));
        assertThat(play(scene, 15, (turn, intent) -> intent.to(scene.hex('b'))).antsLost(0))
                .isZero();
    }

    @Test
    void antsAreNotSentToAPileThatOthersWillEmptyOrThatTheyCannotPickUp() {
        Scene scene = scene("""
            w w 2 . . . . a
             . w . . . . .
            """).food('2', FoodKind.BREAD, 8);
        play(scene, 1, (turn, intent) -> intent.toNearest(turn.world().food()));
        assertThat(plans.get(0).ants())
                .extracting(plan -> plan.destination().orElseThrow())
                .containsExactlyInAnyOrder(scene.hex('2'), scene.hex('a'), scene.hex('a'));

        Scene mixed = scene("1 b . a").ant('1', 0, AntKind.WORKER, ant -> ant.load(Load.of(FoodKind.APPLE, 1)));
        assertThat(first(play(mixed, 1, (turn, intent) -> intent.gather())).load())
                .isEqualTo(Load.of(FoodKind.APPLE, 8));
    }

    @Test
    void gatheringPrefersTheRicherTrip() {
        Scene scene = scene("@ w 1 . b").food('1', FoodKind.APPLE, 1);
        assertThat(first(play(scene, 1, (turn, intent) -> intent.gather())).position())
                .isEqualTo(scene.hex('b'));
    }

    @Test
    void everyLoadGetsHomeAndNobodyStaysOnTheAnthill() {
        Scene scene = scene("""
            . o o . . 1 1 1
             . @ . . . 1 1 1
            . . . . . 1 1 1
            """)
                .ant('1', 0, AntKind.WORKER, ant -> ant.load(Load.of(FoodKind.APPLE, 1)))
                .ant('@', 0, AntKind.FIGHTER);
        Arena arena = play(scene, 25, (turn, intent) -> intent.home()).arena(0);
        assertThat(arena.score()).isEqualTo(90);
        assertThat(arena.ants()).noneMatch(ant -> arena.home().contains(ant.position()));
    }

    @Test
    void aCrowdAroundTheAnthillKeepsDeliveringTheMostValuableLoadFirst() {
        Scene scene = Scene.of("""
            1 1 1 1 1 . . . . . 1 1 1
             1 1 1 . . . . . . . . 1 1
            1 1 . . . . . . . . . . 1
             1 . . . . o o . . . . . 1
            1 1 . . . . @ . . . 2 . 1
             1 1 . . . . . . . . . . 1
            1 1 . . . . . . . . . 1 1
             1 1 1 . . . . . . . 1 1 1
            """)
                .rules(FULL_SIGHT.toBuilder().maxAnts(100).build())
                .ant('1', 0, AntKind.WORKER, ant -> ant.load(Load.of(FoodKind.APPLE, 1)))
                .ant('2', 0, AntKind.WORKER, ant -> ant.load(Load.of(FoodKind.NECTAR, 8)));
        BiConsumer<Turn, Intent> deliverAndLeave = (turn, intent) -> intent.home();
        assertThat(play(scene, 1, deliverAndLeave).score(0)).isGreaterThanOrEqualTo(480);
        // Which kinds are born on the spot, and so who must wait for whom, is random.
        assertThat(IntStream.rangeClosed(1, 8)
                        .map(seed -> play(scene.seed(seed), 16, deliverAndLeave).score(0))
                        .average()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(480 + 10 * 10);
    }

    @Test
    void anAntStepsOffTheSpotAndOffAcidEvenWhenToldToHold() {
        Scene scene = scene(". @ . 1 . f")
                .ant('@', 0, AntKind.WORKER)
                .ant('1', 0, AntKind.WORKER)
                .ground('1', TileKind.ACID);
        play(scene, 1, (turn, intent) -> intent.hold());
        assertThat(plans.get(0).ants())
                .extracting(AntPlan::reason)
                .containsExactlyInAnyOrder(Reason.YIELDING, Reason.YIELDING, Reason.HOLDING);
    }

    @Test
    void anEnemyAnthillIsAvoidedUnlessItIsRaidedOrBraved() {
        Scene scene = scene("o w . . b . &").food('&', FoodKind.NECTAR, 3);
        assertThat(first(play(scene, 1, (turn, intent) -> intent.gather())).isLoaded())
                .isFalse();
        assertThat(first(play(scene, 1, (turn, intent) -> intent.gather().bravingAnthills()))
                        .isLoaded())
                .isTrue();
        assertThat(play(scene, 3, (turn, intent) -> intent.raid().orHome()).score(0))
                .isEqualTo(180);
    }

    @Test
    void anAntThatAvoidsEnemiesStaysFarFromAnEnemyAnthill() {
        String open = IntStream.range(0, 10)
                .mapToObj(row -> (row % 2 == 0 ? " ." : ". ").repeat(21))
                .collect(Collectors.joining("\n"));
        Scene scene = scene("w" + " .".repeat(9) + " &" + " .".repeat(9) + " G\n" + open)
                .ground('G', TileKind.PLAIN);
        List<Integer> nearest = new ArrayList<>();
        for (UnaryOperator<Intent> manner : List.<UnaryOperator<Intent>>of(intent -> intent, Intent::avoidingEnemies)) {
            List<Integer> distances = new ArrayList<>();
            Game game = play(scene, 9, (turn, intent) -> {
                distances.add(turn.ants().get(0).position().distanceTo(scene.hex('&')));
                manner.apply(intent.to(scene.hex('G')));
            });
            assertThat(first(game).position()).isEqualTo(scene.hex('G'));
            nearest.add(Collections.min(distances));
        }
        assertThat(nearest.get(0)).isLessThan(6);
        assertThat(nearest.get(1)).isGreaterThanOrEqualTo(6);
    }

    @Test
    void theLastNectarGoesToTheRaiderThatIsNearest() {
        Scene scene = scene("""
            1 . . . . . 2 . . &
             . . . . . . . . .
            """)
                .ant('1', 0, AntKind.WORKER)
                .ant('2', 0, AntKind.WORKER)
                .food('&', FoodKind.NECTAR, 3)
                .score(1, 180);
        Game game = play(scene, 1, (turn, intent) -> intent.raid());
        assertThat(game.arena(0).ants())
                .extracting(ant -> ant.position().distanceTo(scene.hex('&')))
                .containsExactly(9, 1);
    }

    @Test
    void loadsGetHomePastATeammateThatBarsEveryShortWayIn() {
        Scene scene = scene("""
            . . . . . . . . . .
             . # # # # # # # . .
            . o w . . . 1 . 1 .
             @ # # # # # . 1 . 1
            """).ant('1', 0, AntKind.WORKER, ant -> ant.load(Load.of(FoodKind.APPLE, 1)));
        Game game = play(scene, 40, (turn, intent) -> {
            intent.home();
            turn.ants().stream()
                    .filter(ant -> ant.id().equals("w1"))
                    .forEach(guard -> turn.send(guard).hold());
        });
        assertThat(game.arena(0).score()).isEqualTo(40);
    }

    @Test
    void anAntAttacksAndFlees() {
        assertThat(play(scene("f . . . . . S"), 4, (turn, intent) -> intent.attack())
                        .antsLost(1))
                .isOne();
        play(scene(". . . . . . . w . . F"), 2, (turn, intent) -> intent.flee().orHold());
        assertThat(plans.get(4).ants().get(0).destination()).contains(new Hex(2, 0));
        assertThat(plans.get(5).ants().get(0).reason()).isEqualTo(Reason.HOLDING);
    }

    @Test
    void aRawPathIsCheckedAndThePlanSaysWhyAnAntStayed() {
        Scene scene = scene("w . # .");
        play(
                scene,
                1,
                (turn, intent) -> intent.along(List.of(new Hex(2, 0)))
                        .or()
                        .to(new Hex(3, 0))
                        .orGather());
        assertThat(plans.get(0).ants().get(0))
                .hasToString("ant w1 at {0 0}: impossible; "
                        + "cannot walk a given path: {0 0} and {2 0} are not adjacent; cannot go to {3 0}: "
                        + "there is no way there; "
                        + "cannot gather: no known pile is left that it can reach and pick up");
        assertThat(first(play(scene, 1, (turn, intent) -> intent.along(List.of(new Hex(1, 0)))))
                        .position())
                .isEqualTo(new Hex(1, 0));
    }

    @ParameterizedTest
    @EnumSource(names = "VAST", mode = EnumSource.Mode.EXCLUDE)
    void explorersUncoverTheMapAndItsEdgeWithoutAFaultyOrder(MapStyle style) {
        List<World> worlds = new ArrayList<>();
        Bot explorer = turn -> {
            worlds.add(turn.world());
            turn.ants().forEach(ant -> turn.send(ant).explore());
        };
        TeamResult result = Match.builder()
                .team("explorer", () -> explorer)
                .map(style)
                .rules(Rules.builder().turns(60).build())
                .build()
                .play()
                .teams()
                .get(0);
        List<Tile> tiles = style.generate(1, Rules.FINALS, 1).tiles();
        assertThat(List.of(result.rejected(), result.antsLost(), result.crashes()))
                .containsOnly(0);
        assertThat(worlds.get(0).terrain().cells().size()).isGreaterThan(tiles.size() * 9 / 10);
        assertThat(worlds.get(0).edge().radius())
                .hasValue(-tiles.get(0).position().r());
    }

    @Test
    void aWeakAntLeavesAcidByGroundThatItKnows() {
        Scene scene = Scene.of("""
            . % % 1 % % % % .
            """)
                .ant('1', 0, AntKind.WORKER, ant -> ant.health(50))
                .ground('1', TileKind.ACID)
                .rules(FULL_SIGHT);
        assertThat(first(play(scene, 3, (turn, intent) -> intent.to(new Hex(8, 0))))
                        .position())
                .isEqualTo(Hex.ORIGIN);
    }

    @Test
    void aMixOfIntentsGivesOnlyOrdersThatTheServerAccepts() {
        anyMixOfIntentsGivesOnlyOrdersThatTheServerAccepts(MapStyle.SCATTERED, 1);
    }

    @Tag("slow")
    @Property(seed = "2", tries = 12)
    void anyMixOfIntentsGivesOnlyOrdersThatTheServerAccepts(@ForAll MapStyle style, @ForAll long seed) {
        Bot randomBot = turn -> {
            for (Ant ant : turn.ants()) {
                Intent intent = turn.send(ant).withPriority(turn.random().nextInt(3));
                Hex place = ant.position()
                        .plus(new Hex(
                                turn.random().nextInt(61) - 30, turn.random().nextInt(61) - 30));
                List<Runnable> choices = List.of(
                        intent::gather,
                        intent::home,
                        intent::explore,
                        intent::attack,
                        intent::raid,
                        intent::flee,
                        intent::hold,
                        intent::avoidingEnemies,
                        intent::bravingAnthills,
                        () -> intent.to(place),
                        () -> intent.near(place, 2),
                        () -> intent.toNearest(place.ring(1)),
                        () -> intent.along(ant.position().lineTo(place).stream()
                                .skip(1)
                                .limit(4)
                                .toList()));
                turn.random()
                        .ints(3, 0, choices.size())
                        .forEach(choice -> choices.get(choice).run());
            }
        };
        Match.Builder match = Match.builder()
                .rules(Rules.builder().turns(40).anthillSpacing(12).build())
                .map(style)
                .seed(seed);
        IntStream.range(0, 3).forEach(team -> match.team("fickle", () -> randomBot));
        assertThat(match.build().play().teams())
                .allMatch(team -> team.orders() > 0 && team.rejected() == 0 && team.crashes() == 0);
    }

    @Test
    void anAntFindsItsWayToAHexThatWasNeverSeen() {
        Scene scene = Scene.of("""
            w . . # . . . . b
             . . # . . # . .
            . . . . . # . . .
            """);
        assertThat(first(play(scene, 20, (turn, intent) -> intent.to(scene.hex('b'))))
                        .isLoaded())
                .isTrue();
    }
}
