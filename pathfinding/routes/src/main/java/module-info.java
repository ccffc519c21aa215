import org.jspecify.annotations.NullMarked;

/**
 * Cheapest routes and distance fields on weighted grids, around things that move, for one unit or a squad. It knows no
 * game.
 */
@NullMarked
module dev.hexpulse.pathfinding {
    requires transitive dev.hexpulse.hexgrid;
    requires static org.jspecify;

    exports dev.hexpulse.pathfinding;
    exports dev.hexpulse.pathfinding.assignment;
    exports dev.hexpulse.pathfinding.squad;
}
