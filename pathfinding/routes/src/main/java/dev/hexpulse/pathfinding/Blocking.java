package dev.hexpulse.pathfinding;

/** What a blocker forbids. */
public enum Blocking {
    /** A unit cannot enter the cell, as with an enemy that stands there. */
    NO_PASS,
    /** A unit may walk through the cell but cannot stop on it, as with a friend in many tactics games. */
    NO_STOP
}
