package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonFormat;

/** The kind of a cell. A base may belong to either team. The protocol sends the index of the constant. */
@JsonFormat(shape = JsonFormat.Shape.NUMBER)
enum Ground {
    BASE,
    EMPTY,
    WALL,
    TRAP,
    SWAMP
}
