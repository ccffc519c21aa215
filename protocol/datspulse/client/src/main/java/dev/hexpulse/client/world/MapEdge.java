package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import java.util.OptionalInt;

/**
 * What can be inferred of the map's edge, which no reply states. The real maps are hexagons around the origin, so one
 * hex that is in sight and missing can settle the whole edge. On a map that turns out to be no such hexagon, nothing is
 * inferred.
 */
public final class MapEdge {
    private int farthestSeen = -1;
    private int nearestMissing = Integer.MAX_VALUE;

    MapEdge() {}

    void note(Hex hex, boolean exists) {
        int distance = hex.distanceTo(Hex.ORIGIN);
        farthestSeen = exists ? Math.max(farthestSeen, distance) : farthestSeen;
        nearestMissing = exists ? nearestMissing : Math.min(nearestMissing, distance);
    }

    private boolean isHexagon() {
        return farthestSeen < nearestMissing;
    }

    /** Returns the map's radius, once both sides of its edge have been seen. */
    public OptionalInt radius() {
        return nearestMissing == farthestSeen + 1 ? OptionalInt.of(farthestSeen) : OptionalInt.empty();
    }

    /** Tells whether a hex must exist, seen or not. One step off the map has a whole order dropped, so this matters. */
    public boolean isSurelyInside(Hex hex) {
        return isHexagon() && hex.distanceTo(Hex.ORIGIN) <= farthestSeen;
    }

    /** Tells whether a hex cannot exist, seen or not. */
    public boolean isSurelyOutside(Hex hex) {
        return isHexagon() && hex.distanceTo(Hex.ORIGIN) >= nearestMissing;
    }
}
