import org.jspecify.annotations.NullMarked;

/**
 * The bot's end of DatsPulse: a bot looks at a remembered world and says what it wants; the routes are planned for it.
 */
@NullMarked
module dev.hexpulse.client {
    requires transitive dev.hexpulse.pathfinding;
    requires transitive dev.hexpulse.protocol;
    requires static org.jspecify;

    exports dev.hexpulse.client;
    exports dev.hexpulse.client.intent;
    exports dev.hexpulse.client.files;
    exports dev.hexpulse.client.world;
}
