package dev.hexpulse.hexgrid.memory;

/** How fresh a player's knowledge of a cell is. */
public enum Visibility {
    /** The cell has never been in sight. */
    NEVER_SEEN,
    /** The cell was seen on an earlier turn, and may have changed since. */
    REMEMBERED,
    /** The cell is in sight on the latest turn. */
    VISIBLE,
    /** The cell was in sight and nothing was reported for it, so the map does not reach there. */
    OFF_MAP
}
