package dev.hexpulse.pathfinding.internal.search;

import java.util.BitSet;

/**
 * A line that no step crosses from the side of a search's start to the side of its goal.
 *
 * @param cells all of one side
 * @param containsGoal which side that is
 */
public record GraphCut(BitSet cells, boolean containsGoal) {
    /** Takes a cell that can be entered. */
    public boolean isOnGoalSide(int cell) {
        return cells.get(cell) == containsGoal;
    }
}
