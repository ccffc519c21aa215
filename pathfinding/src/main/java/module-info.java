import org.jspecify.annotations.NullMarked;

/** Cheapest routes on weighted grids, around things that move. It knows no game. */
@NullMarked
module dev.hexpulse.pathfinding {
    requires transitive dev.hexpulse.hexgrid;
    requires static org.jspecify;

    exports dev.hexpulse.pathfinding;
}
