package dev.hexpulse.examples.jellybean;

import com.fasterxml.jackson.annotation.JsonAlias;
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
    @JsonProperty("I")
    @JsonAlias("N")
    PERMANENT;

    /** The letters of the wire, in the order of the constants. */
    static final String LETTERS = "PBMDI";

    boolean isBlock() {
        return this == BREAKABLE || this == PERMANENT;
    }
}
