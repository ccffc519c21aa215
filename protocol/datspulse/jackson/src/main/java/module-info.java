import org.jspecify.annotations.NullMarked;

/** Lets a Jackson 3 mapper read and write the DatsPulse messages in the server's format. */
@NullMarked
module dev.hexpulse.jackson {
    requires transitive dev.hexpulse.protocol;
    requires transitive tools.jackson.databind;
    requires static org.jspecify;

    exports dev.hexpulse.jackson;

    provides tools.jackson.databind.JacksonModule with
            dev.hexpulse.jackson.DatsPulseModule;
}
