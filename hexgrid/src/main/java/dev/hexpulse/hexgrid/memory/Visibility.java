package dev.hexpulse.hexgrid.memory;

/** What a player knows about a cell: whether it has been seen, and whether it is visible now. */
public enum Visibility {
    /** The cell has never been in sight. */
    NEVER_SEEN,
    /** The cell was seen on an earlier turn, and may have changed since. */
    REMEMBERED,
    /** The cell is in sight on the latest turn. */
    VISIBLE,
    /** The cell was in sight and nothing was reported for it, so it is not part of the map. */
    OFF_MAP
}
