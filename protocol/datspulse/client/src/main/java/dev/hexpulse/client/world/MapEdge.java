package dev.hexpulse.client.world;

import dev.hexpulse.hexgrid.Hex;
import java.util.OptionalInt;

/**
 * What the team can infer about the edge of the map, which no reply states. The real maps are hexagons around the
 * origin, so one hex that is in sight but missing from a reply can be enough to find the whole edge. If the map turns
 * out not to be such a hexagon, nothing is inferred.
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

    /** Returns the map's radius; empty until the team has seen a hex on the edge and a missing hex just beyond it. */
    public OptionalInt radius() {
        return nearestMissing == farthestSeen + 1 ? OptionalInt.of(farthestSeen) : OptionalInt.empty();
    }

    /**
     * Tells whether a hex is certainly on the map, seen or not. The server rejects a whole order if one step of it is
     * off the map.
     */
    public boolean isSurelyInside(Hex hex) {
        return isHexagon() && hex.distanceTo(Hex.ORIGIN) <= farthestSeen;
    }

    /** Tells whether a hex is certainly off the map, seen or not. */
    public boolean isSurelyOutside(Hex hex) {
        return isHexagon() && hex.distanceTo(Hex.ORIGIN) >= nearestMissing;
    }
}
