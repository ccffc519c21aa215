package dev.hexpulse.pathfinding.internal.turns;

import dev.hexpulse.pathfinding.internal.costs.MovementRules;
import dev.hexpulse.pathfinding.internal.costs.TerrainView;
import dev.hexpulse.pathfinding.internal.search.SearchLimits;
import java.util.Objects;

/**
 * Everything that a search needs to know about a unit, except its start and goal.
 *
 * @param <C> the type of a cell
 * @param turn the turn on which its routes start, for timed blockers
 */
public record UnitProfile<C>(
        TerrainView<C> terrain, MovementRules<C> movement, SearchLimits limits, int turn, boolean mayWait) {
    /** Tells whether all blockers allow a cell, {@code later} turns after the first turn. */
    public boolean allows(int cell, boolean stopping, int later) {
        return terrain.allowsOnTurn(cell, stopping, (long) turn + later);
    }

    /** Returns the same unit on another terrain. */
    public UnitProfile<C> on(TerrainView<C> other) {
        return new UnitProfile<>(other, movement, limits, turn, mayWait);
    }

    /** Returns the same unit with other movement rules. */
    public UnitProfile<C> at(MovementRules<C> other) {
        return new UnitProfile<>(terrain, other, limits, turn, mayWait);
    }

    /** Returns the same unit with other search limits. */
    public UnitProfile<C> within(SearchLimits others) {
        return new UnitProfile<>(terrain, movement, others, turn, mayWait);
    }

    /** Returns the same unit with other timing. */
    public UnitProfile<C> startingOn(int first, boolean waits) {
        return new UnitProfile<>(terrain, movement, limits, first, waits);
    }

    /** Tells whether this is the same view of the same ground, at the same speed. */
    public boolean isEquivalentTo(UnitProfile<C> other) {
        return terrain.isEquivalentTo(other.terrain)
                && movement.points() == other.movement.points()
                && Objects.equals(movement.rule(), other.movement.rule());
    }
}
