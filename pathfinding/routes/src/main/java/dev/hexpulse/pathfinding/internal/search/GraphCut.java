package dev.hexpulse.pathfinding.internal.search;

import java.util.BitSet;

/**
 * Proof that a goal is unreachable: a split of the cells into two sides, with no step from the start's side to the
 * goal's side.
 *
 * @param cells all cells of one side
 * @param containsGoal whether that is the goal's side
 */
public record GraphCut(BitSet cells, boolean containsGoal) {
    /** The result has a meaning only for a cell that can be entered. */
    public boolean isOnGoalSide(int cell) {
        return cells.get(cell) == containsGoal;
    }
}
