import org.jspecify.annotations.NullMarked;

/** A game's messages and maps as Java records, from JSON and from files however they were saved. */
@NullMarked
module dev.hexpulse.records {
    requires transitive com.fasterxml.jackson.annotation;
    requires dev.hexpulse.json;
    requires tools.jackson.databind;
    requires static org.jspecify;

    exports dev.hexpulse.records;
}
