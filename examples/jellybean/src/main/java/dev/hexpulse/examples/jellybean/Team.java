package dev.hexpulse.examples.jellybean;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;

/** A team, or the owner of a cell. */
enum Team {
    @JsonProperty("R")
    RED,
    @JsonProperty("B")
    BLUE,
    @JsonProperty("N")
    @JsonEnumDefaultValue
    NOBODY
}
