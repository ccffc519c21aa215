package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.region.Regions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * Rough ground of 256 by 256 hexes as a bot knows it: 3,000 random walks of 8 steps, half of them rock and half dirt,
 * and enemies that each block a hex and add 6 to the disc of radius 2.
 */
final class RoughMap {
    static final int SIDE = 256;
    static final int ENEMIES = 300;

    final Random random = new Random(1);
    final Grid<Hex> rectangle = Grids.hexRectangle(SIDE, SIDE);
    final Map<Hex, Integer> ground = new HexMap<>();
    final GrowingGrid<Hex> known = Grids.growingHexes();
    final CostMap<Hex> costs = CostMap.of(known, ground::get);
    final Pathfinder<Hex> bot;

    private final CostLayer<Hex> danger = CostLayer.on(known);
    private final Blockers<Hex> units = Blockers.on(known);

    /** The last rows stay unknown. */
    RoughMap(int unknownRows) {
        rectangle.cells().forEach(hex -> ground.put(hex, 1));
        for (int walk = 0; walk < 3_000; walk++) {
            Hex hex = anyHex();
            for (int step = 0; step < 8; step++, hex = besides(hex)) {
                ground.replace(hex, walk % 2 == 0 ? CostMap.IMPASSABLE : 2);
            }
        }
        ground.keySet().stream().filter(hex -> hex.r() < SIDE - unknownRows).forEach(known::add);
        bot = Pathfinder.on(costs.plus(danger)).avoiding(units).withPointsPerTurn(5);
    }

    Hex anyHex() {
        return Hex.fromOddR(random.nextInt(SIDE), random.nextInt(SIDE));
    }

    Hex besides(Hex hex) {
        return hex.neighbors().get(random.nextInt(6));
    }

    void place(List<Hex> enemies) {
        danger.clear();
        units.clear();
        for (Hex enemy : enemies) {
            block(enemy);
            enemy.disc(2).forEach(hex -> danger.add(hex, 6));
        }
    }

    void block(Hex hex) {
        units.add(hex, Blocking.NO_PASS);
    }

    /** Returns all that it costs to enter a hex, for a library that has no layers. */
    int baked(Hex hex) {
        return costs.get(hex) == CostMap.IMPASSABLE || !units.canPass(hex)
                ? CostMap.IMPASSABLE
                : costs.get(hex) + danger.get(hex);
    }

    /** Picks hexes of the largest connected part of the map. */
    List<Hex> connected(int count) {
        List<Hex> open = ground.keySet().stream()
                .filter(hex -> baked(hex) != CostMap.IMPASSABLE)
                .toList();
        List<Hex> largest =
                new ArrayList<>(Collections.max(Regions.connected(open), Comparator.comparingInt(Set::size)));
        Collections.shuffle(largest, random);
        return List.copyOf(largest.subList(0, count));
    }

    static int cost(Pathfinder<Hex> pathfinder, Hex from, Hex to) {
        Optional<Route<Hex>> route = pathfinder.find(from, to).route();
        return route.isEmpty()
                ? -1
                : route.get().steps().isEmpty() ? 0 : route.get().cost();
    }
}
