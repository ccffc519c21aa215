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
 */
record Course<C>(
        Member<C> member,
        Pathfinder<C> pathfinder,
        Changes changes,
        boolean isUndisturbed,
        Wish.Role role,
        @Nullable Goal<C> goal,
        @Nullable Route<C> route) {
    Course<C> as(Wish.Role other, Route<C> along) {
        return new Course<>(member, pathfinder, changes, isUndisturbed, other, goal, along);
    }

    Mover<C> mover() {
        return Front.behind(pathfinder);
    }

    Wish<C> wish() {
        int position = mover().terrain().cells.indexOf(member.position);
        return new Wish<>(
                mover(), position, member.priority, role, route == null ? null : Front.behind(route), isUndisturbed);
    }
}
