package dev.hexpulse.simulator.server;

import java.util.List;

/**
 * What went wrong for one remote team in one round of a {@link LocalServer}. It is immutable. Only the simulator
 * implements this, and it may gain methods.
 */
public interface RemoteTeamStats {
    /** All rejections that have the same reason. Only the simulator implements this, and it may gain methods. */
    interface Rejection {
        /** Returns a short phrase for people, such as "the ant is dead". Its wording may change. */
        String reason();

        /** Returns how often it happened in the round; at least 1. */
        int count();

        /** Returns the first such error as the team received it, cut to one short line. */
        String example();
    }

    /**
     * Counts the turns whose orders arrived after the turn had ended. Orders contain no turn number, so the server
     * assumes that they answer the latest turn that the team has seen, unless the team has already answered that turn.
     */
    int lateTurns();

    /**
     * Counts the ended turns for which no orders came, not even late. A request with an empty list counts as orders.
     */
    int missedTurns();

    /** Returns why single orders were rejected, the most common reason first. */
    List<Rejection> rejectedOrders();

    /**
     * Returns why whole requests were refused, the most common reason first: the rate limit, or a body that was not
     * valid.
     */
    List<Rejection> refusedRequests();
}
