package dev.hexpulse.pathfinding;

import org.jspecify.annotations.Nullable;

/**
 * One way of being on a cell, for the searches in which a dearer way can be the better because it leaves more points.
 *
 * @param turn counts from 0, the turn on which the route starts
 * @param left the points that this turn still has
 * @param previous on the same cell if this label starts a new turn
 */
record Label(
        int cell,
        int cost,
        int turn,
        int left,
        int steps,
        @Nullable Label previous) {
    static Label start(int cell, int points) {
        return new Label(cell, 0, 0, points, 0, null);
    }

    Label step(int next, int stepCost, int points) {
        return new Label(next, Sums.add(cost, stepCost), turn, left - points, steps + 1, this);
    }

    Label nextTurn(int points) {
        return new Label(cell, cost, turn + 1, points, steps, this);
    }

    /** Tells whether no step has been made on this turn yet. */
    boolean isFresh() {
        return previous == null || previous.steps == steps;
    }

    <C> Route<C> toRoute(Terrain<C> terrain) {
        IntList backwards = new IntList();
        int[] turnEnds = new int[steps == 0 ? 0 : turn + 1];
        Label label = this;
        for (Label before = previous; before != null; label = before, before = label.previous) {
            if (before.steps != label.steps) {
                backwards.add(label.cell);
            }
            if (steps > 0) {
                turnEnds[label.turn] = Math.max(turnEnds[label.turn], label.steps);
            }
        }
        return terrain.route(label.cell, backwards, cost).withTurnEnds(turnEnds);
    }
}
