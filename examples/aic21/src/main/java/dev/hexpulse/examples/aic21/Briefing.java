package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.stream.Stream;

/** What an ant is told once, at birth. On the wire a worker is a "kargar" and a soldier a "sarbaaz". */
record Briefing(
        int mapWidth,
        int mapHeight,
        Caste antType,
        int baseX,
        int baseY,
        int healthKargar,
        int healthSarbaaz,
        int attackDistance,
        int viewDistance,
        int generateKargar,
        int generateSarbaaz,
        int rateDeathResource) {
    static final int MAX_SIDE = 256;

    Briefing {
        if (Math.min(mapWidth, mapHeight) < 3 || Math.max(mapWidth, mapHeight) > MAX_SIDE) {
            throw new IllegalArgumentException("a side of the map must be from 3 to the limit of " + MAX_SIDE);
        }
        if (baseX < 0 || baseY < 0 || baseX >= mapWidth || baseY >= mapHeight) {
            throw new IllegalArgumentException("the base is off the map");
        }
        if (Math.min(viewDistance, attackDistance) < 0 || Math.max(viewDistance, attackDistance) > MAX_SIDE) {
            throw new IllegalArgumentException("a distance must be from 0 to " + MAX_SIDE);
        }
    }

    /** Returns the move that leads from a cell to one beside it, or else the one that stays. */
    Direction way(Square from, Square to) {
        return Stream.of(Direction.values())
                .filter(way -> way.from(from, mapWidth, mapHeight).equals(to))
                .findFirst()
                .orElse(Direction.STAY);
    }

    Square base() {
        return new Square(baseX, baseY);
    }
}
