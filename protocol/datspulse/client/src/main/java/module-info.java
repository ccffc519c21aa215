import org.jspecify.annotations.NullMarked;

/**
 * The bot's end of DatsPulse: a bot looks at a remembered world and says what it wants; routes, timing and HTTP are
 * done for it.
 */
@NullMarked
@SuppressWarnings("module") // The modules that the internal package is exported to are compiled later.
module dev.hexpulse.client {
    requires transitive dev.hexpulse.pathfinding;
    requires transitive dev.hexpulse.protocol;
    requires transitive dev.hexpulse.transport;
    requires transitive dev.hexpulse.harness.core;
    requires dev.hexpulse.json;
    requires static org.jspecify;

    exports dev.hexpulse.client;
    exports dev.hexpulse.client.api;
    exports dev.hexpulse.client.files;
    exports dev.hexpulse.client.intent;
    exports dev.hexpulse.client.loop;
    exports dev.hexpulse.client.notes;
    exports dev.hexpulse.client.world;
    exports dev.hexpulse.client.internal to
            dev.hexpulse.simulator,
            dev.hexpulse.cli;
}
