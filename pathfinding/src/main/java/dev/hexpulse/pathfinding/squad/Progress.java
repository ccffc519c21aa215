package dev.hexpulse.pathfinding.squad;

/** What a plan does with a unit. */
public enum Progress {
    /** It has no goal, or is pinned, and stays. */
    IDLE,
    /** It is on its goal, or will be at the end of this turn. */
    ARRIVED,
    /** It is on its way. */
    MOVING,
    /** It stays for now, because another unit or a timed blocker is in the way, or its goal is taken. */
    WAITING,
    /** It steps aside or backs up so that units can get past each other. */
    YIELDING,
    /** None of its goals can be reached, even with the rest of the squad out of the way. */
    UNREACHABLE,
    /**
     * Other units bar its way, and waiting will not help: they are pinned, or there is no way to get past them. In a
     * large crowd, that is that several long searches have found none. Give it another goal.
     */
    STUCK
}
