package dev.hexpulse.examples.aic21;

import dev.hexpulse.pathfinding.Square;
import java.util.stream.Stream;

/**
 * The configuration that the server sends to an ant once, at its birth. In the protocol a worker is a "kargar" and a
 * soldier is a "sarbaaz".
 */
record Briefing(
        int mapWidth,
        int mapHeight,
        AntType antType,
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
            throw new IllegalArgumentException("the map's width and height must be from 3 to the limit of " + MAX_SIDE);
        }
        if (baseX < 0 || baseY < 0 || baseX >= mapWidth || baseY >= mapHeight) {
            throw new IllegalArgumentException("the base is off the map");
        }
        if (Math.min(viewDistance, attackDistance) < 0 || Math.max(viewDistance, attackDistance) > MAX_SIDE) {
            throw new IllegalArgumentException("a distance must be from 0 to " + MAX_SIDE);
        }
    }

    /** Returns the direction from a cell to its neighbour, or {@code STAY} if the cells are not neighbours. */
    Direction direction(Square from, Square to) {
        return Stream.of(Direction.values())
                .filter(direction -> direction.from(from, mapWidth, mapHeight).equals(to))
                .findFirst()
                .orElse(Direction.STAY);
    }

    Square base() {
        return new Square(baseX, baseY);
    }
}
