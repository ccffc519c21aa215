package dev.hexpulse.examples.skirmish;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.Offset;
import dev.hexpulse.hexgrid.OffsetLayout;
import dev.hexpulse.hexgrid.collect.HexMap;
import dev.hexpulse.hexgrid.draw.HexText;
import dev.hexpulse.hexgrid.sight.Sight;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Grids;
import java.util.Map;
import java.util.Random;

/** The whole map, which only the referee knows. Its hexes have flat tops, so its columns are staggered. */
final class Board {
    static final OffsetLayout LAYOUT = OffsetLayout.ODD_Q;

    private static final int COLUMNS = 20;
    private static final int ROWS = 11;

    final Map<Hex, Ground> ground;
    final CostMap<Hex> costs;
    final Sight sight;

    Board(Map<Hex, Ground> ground) {
        this.ground = ground;
        costs = CostMap.of(Grids.hexSet(ground.keySet()), hex -> at(hex).points);
        sight = Sight.blockedBy(hex -> at(hex) == Ground.WALL);
    }

    static Board drawn(String drawing) {
        Map<Hex, Ground> ground = new HexMap<>();
        HexText.parse(drawing, LAYOUT).forEach((hex, symbol) -> ground.put(hex, Ground.of(symbol)));
        return new Board(ground);
    }

    /** Generates a map that looks the same from both ends, with a free row between them. */
    static Board random(Random random) {
        Map<Hex, Ground> ground = new HexMap<>();
        for (Hex hex : HexShape.rectangle(LAYOUT, new Offset(0, 0), COLUMNS / 2, ROWS)) {
            int roll = hex.distanceTo(startHex()) <= 2 || LAYOUT.toOffset(hex).row() == ROWS / 2
                    ? 99
                    : random.nextInt(100);
            ground.put(hex, roll < 20 ? Ground.WALL : roll < 35 ? Ground.MARSH : Ground.GRASS);
            ground.put(opposite(hex), ground.get(hex));
        }
        return new Board(ground);
    }

    static Hex startHex() {
        return LAYOUT.toHex(1, ROWS / 2);
    }

    /** Rotates a hex by 180 degrees around the centre of a generated map. */
    static Hex opposite(Hex hex) {
        return LAYOUT.toHex(COLUMNS - 1, ROWS - 1).minus(hex);
    }

    Ground at(Hex hex) {
        return ground.getOrDefault(hex, Ground.WALL);
    }
}
