package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonFormat;

/** Bread pays for workers, and grass pays for soldiers. The protocol sends the index of the constant. */
@JsonFormat(shape = JsonFormat.Shape.NUMBER)
enum Resource {
    BREAD,
    GRASS,
    NONE
}
