package dev.hexpulse.pathfinding.internal.turns;

import dev.hexpulse.pathfinding.internal.costs.Pace;
import dev.hexpulse.pathfinding.internal.costs.Terrain;
import dev.hexpulse.pathfinding.internal.search.Limits;
import java.util.Objects;

/**
 * A unit on a terrain, and all that it asks of a route but where to go.
 *
 * @param <C> the type of a cell
 * @param turn on which its routes start, as timed blockers count
 */
public record Mover<C>(Terrain<C> terrain, Pace<C> pace, Limits limits, int turn, boolean mayWait) {
    /** Asks all blockers about a cell, so many turns after the first. */
    public boolean allows(int cell, boolean stopping, int later) {
        return terrain.allowsOnTurn(cell, stopping, (long) turn + later);
    }

    /** Returns the same unit on other ground. */
    public Mover<C> on(Terrain<C> other) {
        return new Mover<>(other, pace, limits, turn, mayWait);
    }

    /** Returns the same unit at another pace. */
    public Mover<C> at(Pace<C> other) {
        return new Mover<>(terrain, other, limits, turn, mayWait);
    }

    /** Returns the same unit with other budgets. */
    public Mover<C> within(Limits others) {
        return new Mover<>(terrain, pace, others, turn, mayWait);
    }

    /** Returns the same unit with other timing. */
    public Mover<C> startingOn(int first, boolean waits) {
        return new Mover<>(terrain, pace, limits, first, waits);
    }

    /** Tells whether this is the same view of the same ground, at the same speed. */
    public boolean isLike(Mover<C> other) {
        return terrain.isLike(other.terrain)
                && pace.points() == other.pace.points()
                && Objects.equals(pace.rule(), other.pace.rule());
    }
}
