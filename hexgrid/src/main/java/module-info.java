import org.jspecify.annotations.NullMarked;

/** Exact hex geometry, hex-keyed collections and fog-of-war memory. It works for any game and has no dependencies. */
@NullMarked
module dev.hexpulse.hexgrid {
    requires static org.jspecify;

    exports dev.hexpulse.hexgrid;
    exports dev.hexpulse.hexgrid.bitboard;
    exports dev.hexpulse.hexgrid.board;
    exports dev.hexpulse.hexgrid.border;
    exports dev.hexpulse.hexgrid.collect;
    exports dev.hexpulse.hexgrid.draw;
    exports dev.hexpulse.hexgrid.memory;
    exports dev.hexpulse.hexgrid.pixel;
    exports dev.hexpulse.hexgrid.region;
    exports dev.hexpulse.hexgrid.sight;
    exports dev.hexpulse.hexgrid.wrap;
}
