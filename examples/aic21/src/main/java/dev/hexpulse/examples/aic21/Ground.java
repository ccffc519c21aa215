package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonFormat;

/** The kind of a cell. A base may be either team's. On the wire it is its place in this list. */
@JsonFormat(shape = JsonFormat.Shape.NUMBER)
enum Ground {
    BASE,
    EMPTY,
    WALL,
    TRAP,
    SWAMP
}
