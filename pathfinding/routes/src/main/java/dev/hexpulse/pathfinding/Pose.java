package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;

/** A cell of a {@link Facing} grid: the hex that a unit is on, and the direction that it faces. */
public record Pose(Hex hex, Direction facing) {
    /**
     * Returns the six poses on a hex, clockwise from the east. Use them as a goal if the final direction does not
     * matter.
     */
    public static List<Pose> allOn(Hex hex) {
        return Direction.ALL.stream().map(facing -> new Pose(hex, facing)).toList();
    }

    /** Returns the hex that a step forward would enter. It ignores wraparound. */
    public Hex ahead() {
        return hex.neighbor(facing);
    }

    /** Returns the hex opposite to {@link #ahead()}. */
    public Hex behind() {
        return hex.neighbor(facing.rotate(3));
    }
}
