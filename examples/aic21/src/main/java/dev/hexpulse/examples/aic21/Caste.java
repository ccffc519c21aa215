package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonFormat;

/** The kind of an ant, in the order in which they are shot at. On the wire it is its place in this list. */
@JsonFormat(shape = JsonFormat.Shape.NUMBER)
enum Caste {
    SOLDIER,
    WORKER
}
