package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.region.Regions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** A square odd-r map with patches of rock and dirt in about the shares of a real contest map, and queries on it. */
final class SmoothMap {
    static final int QUERIES = 64;

    final int side;
    final Grid<Hex> grid;
    final Map<Hex, Integer> ground = new HexMap<>();
    /** The cells that can reach each other, in a seeded random order. */
    final List<Hex> open;

    SmoothMap(int side) {
        this.side = side;
        grid = Grids.hexRectangle(side, side);
        grid.cells().forEach(hex -> ground.put(hex, 1));
        Random random = new Random(side);
        paint(CostMap.IMPASSABLE, 12, random);
        paint(2, 20, random);
        List<Hex> passable = ground.keySet().stream().filter(this::isPassable).toList();
        open = new ArrayList<>(Collections.max(Regions.connected(passable), Comparator.comparingInt(Set::size)));
        Collections.shuffle(open, random);
    }

    /** Grows patches of 10 to 40 hexes by a random walk. */
    private void paint(int cost, int percent, Random random) {
        for (int left = side * side * percent / 100; left > 0; ) {
            Hex hex = Hex.fromOddR(random.nextInt(side), random.nextInt(side));
            int size = 10 + random.nextInt(31);
            for (int step = 0; size > 0 && step < 200; step++) {
                if (ground.replace(hex, 1, cost)) {
                    size--;
                    left--;
                }
                hex = hex.neighbors().get(random.nextInt(6));
            }
        }
    }

    boolean isPassable(Hex hex) {
        return ground.getOrDefault(hex, CostMap.IMPASSABLE) != CostMap.IMPASSABLE;
    }

    CostMap<Hex> costs() {
        return CostMap.of(grid, ground::get);
    }

    static void requireEqual(long ours, long peers) {
        if (ours != peers) {
            throw new IllegalStateException("the costs differ: " + ours + " and " + peers);
        }
    }
}
