import org.jspecify.annotations.NullMarked;

/** Exact hex geometry, hex-keyed collections and fog-of-war memory. It knows no game and needs no other library. */
@NullMarked
module dev.hexpulse.hexgrid {
    requires static org.jspecify;

    exports dev.hexpulse.hexgrid;
    exports dev.hexpulse.hexgrid.memory;
}
