package dev.hexpulse.examples.jellybean;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;

/** The terrain of a cell. */
enum Ground {
    @JsonProperty("P")
    PLAIN,
    @JsonProperty("B")
    FAST,
    @JsonProperty("M")
    SLOW,
    @JsonProperty("D")
    BREAKABLE,
    /** The wire has a second letter for it, and any that is unknown is safest taken for it too. */
    @JsonProperty("I")
    @JsonEnumDefaultValue
    PERMANENT;

    /** The letters of the wire, in the order of the constants. */
    static final String LETTERS = "PBMDI";

    boolean isBlock() {
        return this == BREAKABLE || this == PERMANENT;
    }
}
