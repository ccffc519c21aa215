package dev.hexpulse.pathfinding.internal.crowd;

import dev.hexpulse.pathfinding.internal.costs.Way;
import dev.hexpulse.pathfinding.internal.turns.Mover;
import org.jspecify.annotations.Nullable;

/**
 * What a unit wants on one turn.
 *
 * @param <C> the type of a cell
 * @param isApart whether no other path may cross its own on this turn
 * @param way the route that it would take if it were alone; null if it has nowhere to go
 * @param isUndisturbed whether its goal and its terrain are as on the last turn, so that a long plan may pay
 */
public record Wish<C>(
        Mover<C> mover,
        int position,
        int priority,
        boolean isApart,
        Role role,
        @Nullable Way<C> way,
        boolean isUndisturbed) {
    /** What it has to do with the end of its route. */
    public enum Role {
        /** It never moves. */
        PINNED,
        /** It has no route, and moves only to make way. */
        IDLE,
        /** The end is its own. */
        OWNER,
        /** The end is another's, so it waits as near as it can. */
        QUEUED,
        /** A pinned unit bars the route, and it walks up to that. */
        BARRED
    }
}
