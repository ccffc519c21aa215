import org.jspecify.annotations.NullMarked;

/** The server's end of DatsPulse: the referee, its maps, matches between bots, and the HTTP API. */
@NullMarked
@SuppressWarnings("module") // The module that the internal package is exported to is compiled later.
module dev.hexpulse.simulator {
    requires transitive dev.hexpulse.client;
    requires dev.hexpulse.json;
    requires static org.jspecify;

    exports dev.hexpulse.simulator;
    exports dev.hexpulse.simulator.map;
    exports dev.hexpulse.simulator.match;
    exports dev.hexpulse.simulator.server;
    exports dev.hexpulse.simulator.tournament;
    exports dev.hexpulse.simulator.internal to
            dev.hexpulse.cli;
}
