import org.jspecify.annotations.NullMarked;

/** Reads a game's JSON messages into Java records, and reads map files in any common encoding. */
@NullMarked
module dev.hexpulse.records {
    requires transitive com.fasterxml.jackson.annotation;
    requires dev.hexpulse.json;
    requires tools.jackson.databind;
    requires static org.jspecify;

    exports dev.hexpulse.records;
}
