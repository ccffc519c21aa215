package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonFormat;

/** The type of an ant. Soldiers are shot at before workers. The protocol sends the index of the constant. */
@JsonFormat(shape = JsonFormat.Shape.NUMBER)
enum AntType {
    SOLDIER,
    WORKER
}
