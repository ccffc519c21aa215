package dev.hexpulse.pathfinding.squad;

/** What a plan does with a unit. */
public enum Progress {
    /** The unit does not move, and has no goal or is pinned. */
    IDLE,
    /** The unit is on its goal, or will be at the end of this turn. */
    ARRIVED,
    /** The unit moves towards its goal. */
    MOVING,
    /**
     * The unit does not move on this turn, because another unit or a timed blocker is in the way, or its goal is taken.
     */
    WAITING,
    /** The unit steps aside or backs up so that units can get past each other. */
    YIELDING,
    /** The unit can reach none of its goals, even with the rest of the squad out of the way. */
    UNREACHABLE,
    /**
     * Other units block the route, and waiting will not help: they are pinned, or there is no way to get past them. In
     * a large crowd, it means that several long searches have found no way. Give the unit another goal.
     */
    STUCK
}
