package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.pathfinding.Goal;
import dev.hexpulse.pathfinding.Pathfinder;
import dev.hexpulse.pathfinding.Route;
import dev.hexpulse.pathfinding.internal.collect.Front;
import dev.hexpulse.pathfinding.internal.costs.Changes;
import dev.hexpulse.pathfinding.internal.crowd.Wish;
import dev.hexpulse.pathfinding.internal.turns.Mover;
import org.jspecify.annotations.Nullable;

/**
 * The goal that a member follows on one turn, and the route that it would take alone.
 *
 * @param pathfinder that found the route
 * @param changes to its terrain since then
 * @param calmTurns for which its goals and its terrain have stayed the same
 */
record Course<C>(
        Member<C> member,
        Pathfinder<C> pathfinder,
        Changes changes,
        int calmTurns,
        Wish.Role role,
        @Nullable Goal<C> goal,
        @Nullable Route<C> route) {
    /** One quiet turn in a lively game is no reason to plan far ahead. */
    static final int CALM = 4;

    boolean isUndisturbed() {
        return calmTurns >= CALM;
    }

    Course<C> as(Wish.Role other, Route<C> along) {
        return new Course<>(member, pathfinder, changes, calmTurns, other, goal, along);
    }

    Mover<C> mover() {
        return Front.behind(pathfinder);
    }

    Wish<C> wish() {
        int position = mover().terrain().cells.indexOf(member.position);
        return new Wish<>(
                mover(),
                position,
                member.priority,
                member.apart,
                role,
                route == null ? null : Front.behind(route),
                isUndisturbed());
    }
}
