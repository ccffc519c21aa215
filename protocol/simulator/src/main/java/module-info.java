import org.jspecify.annotations.NullMarked;

/** The server's end of DatsPulse: the referee, its maps, and matches between bots. */
@NullMarked
module dev.hexpulse.simulator {
    requires transitive dev.hexpulse.client;
    requires static org.jspecify;

    exports dev.hexpulse.simulator;
    exports dev.hexpulse.simulator.map;
    exports dev.hexpulse.simulator.match;
}
