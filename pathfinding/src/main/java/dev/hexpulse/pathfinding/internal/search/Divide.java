package dev.hexpulse.pathfinding.internal.search;

import java.util.BitSet;

/**
 * A line that no step crosses from the side of a search's start to the side of its goal.
 *
 * @param cells all of one side
 * @param holdsGoal which side that is
 */
public record Divide(BitSet cells, boolean holdsGoal) {
    /** Takes a cell that can be entered. */
    public boolean isOnTheGoalsSide(int cell) {
        return cells.get(cell) == holdsGoal;
    }
}
