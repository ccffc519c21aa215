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
    /** The protocol also uses the letter N for it. Unknown letters are read as this too, which is the safest guess. */
    @JsonProperty("I")
    @JsonEnumDefaultValue
    PERMANENT;

    /** The protocol's letters, in the order of the constants. */
    static final String LETTERS = "PBMDI";

    boolean isBlock() {
        return this == BREAKABLE || this == PERMANENT;
    }
}
