package dev.hexpulse.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexBounds;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.AntKind;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Food;
import dev.hexpulse.protocol.Located;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import dev.hexpulse.protocol.Tile;
import dev.hexpulse.protocol.TileKind;
import dev.hexpulse.testing.SharedData;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the referee with recorded replies of the real server. */
class RealServerTest {
    private static Hex readHex(JsonInput in) {
        Map<String, Integer> cell = new HashMap<>();
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            cell.put(fields.name(), in.integer());
        }
        return Hex.fromOddR(cell.get("q"), cell.get("r"));
    }

    @Test
    void everyCapturedOrderGetsTheSameAnswerAsOnTheServer() {
        assertThat(SharedData.text("datspulse/captures/verdicts.jsonl").lines())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(JsonInput.parse(line, RealServerTest::judge))
                        .satisfies(both -> assertThat(both.get(0)).isEqualTo(both.get(1))));
    }

    /** Returns our errors and the server's. */
    private static List<List<String>> judge(JsonInput in) {
        Ant.Builder ant = Ant.builder().kind(AntKind.SCOUT).health(1);
        int radius = Integer.MAX_VALUE;
        List<Hex> path = List.of();
        List<String> expected = List.of();
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            switch (fields.name()) {
                case "ant" -> ant.id(in.string());
                case "speed" ->
                    ant.kind(Map.of(4, AntKind.FIGHTER, 5, AntKind.WORKER, 7, AntKind.SCOUT)
                            .get(in.integer()));
                case "mapRadius" -> radius = in.integer();
                case "from" -> ant.position(readHex(in));
                case "path" -> path = in.list(RealServerTest::readHex);
                default -> expected = List.of(in.string());
            }
        }
        HexBounds map = HexBounds.disc(Hex.ORIGIN, radius)
                .intersect(HexBounds.disc(ant.build().position(), 10));
        Arena arena = Arena.builder()
                .ants(List.of(ant.build()))
                .tiles(map.stream().map(hex -> Tile.of(hex, TileKind.PLAIN, 1)).toList())
                .build();
        return List.of(
                Game.resume(arena, Rules.FINALS, 1)
                        .submit(0, MoveRequest.of(List.of(Move.of(ant.build().id(), path)))),
                expected);
    }

    @Test
    void everyDeterminedTurnEndsInTheServersNextState() {
        int replayed = 0;
        for (Path file : SharedData.arenaCaptures()) {
            List<Arena> arenas = SharedData.read(file)
                    .lines()
                    .map(line -> DatsPulseJson.read(line, Arena.class))
                    .toList();
            for (int i = 1; i < arenas.size(); i++) {
                if (isDetermined(arenas.get(i - 1), arenas.get(i))) {
                    assertReplays(
                            file.getFileName() + ", turn " + arenas.get(i).turn(), arenas.get(i - 1), arenas.get(i));
                    replayed++;
                }
            }
        }
        assertThat(replayed).isGreaterThanOrEqualTo(320);
    }

    private static Map<String, Ant> byId(Arena arena) {
        return arena.ants().stream().collect(Collectors.toMap(Ant::id, ant -> ant));
    }

    private static boolean isDetermined(Arena before, Arena after) {
        if (after.turn() != before.turn() + 1
                || !after.spot().equals(before.spot())
                || !before.enemies().isEmpty()
                || !after.enemies().isEmpty()) {
            return false;
        }
        Map<String, Ant> then = byId(before);
        List<Ant> movers =
                after.ants().stream().filter(ant -> then.containsKey(ant.id())).toList();
        for (Ant a : movers) {
            for (Ant b : movers) {
                boolean crosses = a.kind() == b.kind()
                        && (a.lastMove().contains(then.get(b.id()).position())
                                || a.lastMove().contains(b.position()));
                boolean sharesPile = a.position().equals(b.position())
                        && a.load().amount() > then.get(a.id()).load().amount();
                boolean bothDeliver = Stream.of(a, b)
                        .allMatch(ant ->
                                then.get(ant.id()).isLoaded() && after.home().contains(ant.position()));
                if (!a.equals(b) && (crosses || sharesPile || bothDeliver)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void assertReplays(String name, Arena before, Arena after) {
        Map<String, Ant> then = byId(before);
        HexMap<Tile> tiles = new HexMap<>();
        HexMap<Food> food = new HexMap<>();
        before.tiles().forEach(tile -> tiles.put(tile.position(), tile));
        before.food().forEach(pile -> food.put(pile.position(), pile));
        after.food().stream()
                .filter(pile -> !tiles.containsKey(pile.position()))
                .forEach(pile -> food.put(pile.position(), pile));
        for (Ant ant : after.ants()) {
            // A pile that was out of sight held what is left of it, and what the ant took.
            int taken = ant.load().amount()
                    - then.getOrDefault(ant.id(), ant).load().amount();
            if (taken > 0 && !tiles.containsKey(ant.position())) {
                food.merge(
                        ant.position(),
                        Food.of(ant.position(), ant.load().kind(), taken),
                        (left, gone) -> Food.of(left.position(), left.kind(), left.amount() + taken));
            }
        }
        after.tiles().forEach(tile -> tiles.put(tile.position(), tile));
        Game game = Game.resume(
                before.toBuilder().tiles(tiles.values()).food(food.values()).build(), SceneRunner.NO_BIRTHS, 1);
        List<Ant> survivors =
                after.ants().stream().filter(ant -> then.containsKey(ant.id())).toList();
        assertThat(game.submit(
                        0,
                        MoveRequest.of(survivors.stream()
                                .map(ant -> Move.of(ant.id(), ant.lastMove()))
                                .toList())))
                .isEmpty();
        game.step();

        Arena ours = game.arena(0);
        assertThat(ours.ants().stream().filter(ant -> then.containsKey(ant.id())))
                .as(name)
                .containsExactlyInAnyOrderElementsOf(survivors);
        assertThat(ours.score()).as(name).isEqualTo(after.score());
        // Births are random, so what only a newborn scout sees is left out on both sides.
        boolean scoutBorn = Stream.concat(ours.ants().stream(), after.ants().stream())
                .anyMatch(ant -> !then.containsKey(ant.id()) && ant.kind() == AntKind.SCOUT);
        Predicate<Located> certain =
                thing -> !scoutBorn || !Set.of(3, 4).contains(thing.position().distanceTo(after.spot()));
        assertThat(only(certain, ours.tiles())).as(name).isEqualTo(only(certain, after.tiles()));
        assertThat(only(certain, ours.food())).as(name).isEqualTo(only(certain, after.food()));
    }

    private static Set<Located> only(Predicate<Located> wanted, List<? extends Located> things) {
        return things.stream().filter(wanted).collect(Collectors.toSet());
    }
}
