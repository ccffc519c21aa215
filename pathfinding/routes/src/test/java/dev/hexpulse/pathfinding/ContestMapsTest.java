package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.testing.SharedData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Routes over maps from real contests, checked against a plain Dijkstra. */
class ContestMapsTest {
    private static final int WALL = CostMap.IMPASSABLE;

    private static JsonNode json(String name) {
        return new JsonMapper().readTree(SharedData.text(name));
    }

    private static <C> void assertRoutesAreCheapest(CostMap<C> costs, C from, List<C> goals) {
        Map<C, Integer> expected = new HashMap<>();
        PriorityQueue<Map.Entry<C, Integer>> queue = new PriorityQueue<>(Map.Entry.comparingByValue());
        queue.add(Map.entry(from, 0));
        while (!queue.isEmpty()) {
            Map.Entry<C, Integer> next = queue.remove();
            if (expected.putIfAbsent(next.getKey(), next.getValue()) == null) {
                costs.grid().neighbors(next.getKey()).stream()
                        .filter(cell -> costs.get(cell) != WALL)
                        .forEach(cell -> queue.add(Map.entry(cell, next.getValue() + costs.get(cell))));
            }
        }
        assertThat(expected).hasSizeGreaterThan(costs.grid().size() / 3);
        DistanceField<C> field = Pathfinder.on(costs).fieldFrom(List.of(from));
        for (C goal : goals) {
            assertThat(Pathfinder.on(costs).find(from, goal).route().map(Route::cost))
                    .isEqualTo(Optional.ofNullable(expected.get(goal)))
                    .isEqualTo(field.route(goal).map(Route::cost));
        }
    }

    private static <C> void assertRoutesAreCheapest(Grid<C> grid, Map<C, Integer> ground) {
        List<C> cells = new ArrayList<>(ground.keySet());
        Collections.shuffle(cells, new Random(1));
        C from =
                cells.stream().filter(cell -> ground.get(cell) == 1).findFirst().orElseThrow();
        assertRoutesAreCheapest(CostMap.of(grid, ground::get), from, cells.subList(0, 200));
    }

    @Test
    void theHexesThatOneTeamExplored() {
        Map<Hex, Integer> ground = new LinkedHashMap<>();
        for (JsonNode tile : json("datspulse/captures/explored-terrain.json")) {
            int type = tile.get("type").asInt();
            ground.put(
                    Hex.fromOddR(tile.get("q").asInt(), tile.get("r").asInt()), type == 5 ? WALL : type == 3 ? 2 : 1);
        }
        assertRoutesAreCheapest(Grids.hexSet(ground.keySet()), ground);
    }

    @ParameterizedTest
    @ValueSource(strings = {"map1.json", "map11.json"})
    void theToriOfAnAntGame(String name) {
        JsonNode map = json("games/aic21/" + name);
        Map<Square, Integer> ground = new LinkedHashMap<>();
        for (JsonNode cell : map.get("cells_type")) {
            int type = cell.get("cell_type").asInt();
            // In map files, 3 is a wall and 5 a swamp.
            ground.put(
                    new Square(cell.get("col").asInt(), cell.get("row").asInt()), type == 3 ? WALL : type == 5 ? 4 : 1);
        }
        assertRoutesAreCheapest(
                Grids.torus(map.get("MAP_WIDTH").asInt(), map.get("MAP_HEIGHT").asInt()), ground);
    }

    @Test
    void theCoverOfASquadGame() {
        List<String> rows =
                SharedData.text("games/codetroopers/map01.txt").lines().toList();
        Grid<Square> grid = Grids.square4(rows.get(0).length(), rows.size());
        Map<Square, Integer> ground = new LinkedHashMap<>();
        grid.cells().forEach(cell -> ground.put(cell, rows.get(cell.y()).charAt(cell.x()) == '.' ? 1 : WALL));
        assertRoutesAreCheapest(grid, ground);
    }

    @Test
    void theTwoMillionVoxelsOfASnakeGame() {
        JsonNode reply = json("games/snake3d/response_turn290.json");
        Function<JsonNode, Voxel> voxel = xyz ->
                new Voxel(xyz.get(0).asInt(), xyz.get(1).asInt(), xyz.get(2).asInt());
        Voxel size = voxel.apply(reply.get("mapSize"));
        CostMap<Voxel> costs = CostMap.of(Grids.voxels(size.x(), size.y(), size.z()), cell -> 1);
        reply.get("fences").forEach(fence -> costs.set(voxel.apply(fence), WALL));
        Voxel head = voxel.apply(reply.get("snakes").findValues("geometry").stream()
                .filter(body -> !body.isEmpty())
                .findFirst()
                .orElseThrow()
                .get(0));
        DistanceField<Voxel> field = Pathfinder.on(costs).fieldFrom(List.of(head));
        assertThat(reply.get("food").findValues("c").stream().map(voxel).limit(100))
                .isNotEmpty()
                .allSatisfy(food -> {
                    Optional<Route<Voxel>> route =
                            Pathfinder.on(costs).find(head, food).route();
                    assertThat(route.map(Route::cost))
                            .isEqualTo(field.route(food).map(Route::cost));
                    assertThat(route.orElseThrow().steps())
                            .noneMatch(step -> costs.get(step) == WALL)
                            .hasSizeGreaterThanOrEqualTo(costs.grid().distance(head, food));
                });
    }
}
