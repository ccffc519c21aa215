package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonFormat;

/** Bread makes workers, and grass soldiers. On the wire it is its place in this list. */
@JsonFormat(shape = JsonFormat.Shape.NUMBER)
enum Resource {
    BREAD,
    GRASS,
    NONE
}
