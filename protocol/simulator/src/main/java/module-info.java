import org.jspecify.annotations.NullMarked;

/** The server's end of DatsPulse: the referee, its maps, matches between bots, and the HTTP API. */
@NullMarked
module dev.hexpulse.simulator {
    requires transitive dev.hexpulse.client;
    requires jdk.httpserver;
    requires static org.jspecify;

    exports dev.hexpulse.simulator;
    exports dev.hexpulse.simulator.map;
    exports dev.hexpulse.simulator.match;
    exports dev.hexpulse.simulator.server;
}
