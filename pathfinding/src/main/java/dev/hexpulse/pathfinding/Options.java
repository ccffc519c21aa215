package dev.hexpulse.pathfinding;

import java.util.function.Consumer;

/** The settings of a {@link Pathfinder}. One is changed only on a fresh copy, before any search can see it. */
final class Options {
    static final int UNLIMITED = Integer.MAX_VALUE;
    /** The points of a turn when none were given: each step then takes a turn of its own. */
    static final int STEP_BY_STEP = Integer.MAX_VALUE;

    static final Options DEFAULT = new Options();

    boolean closestApproach;
    int maxNodes = UNLIMITED;
    int maxCost = UNLIMITED;
    int pointsPerTurn = STEP_BY_STEP;
    int turn;
    boolean mayWait = true;

    Options changed(Consumer<Options> change) {
        Options copy = new Options();
        copy.closestApproach = closestApproach;
        copy.maxNodes = maxNodes;
        copy.maxCost = maxCost;
        copy.pointsPerTurn = pointsPerTurn;
        copy.turn = turn;
        copy.mayWait = mayWait;
        change.accept(copy);
        return copy;
    }

    boolean isPaced() {
        return pointsPerTurn != STEP_BY_STEP;
    }
}
