package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonFormat;

/** Whose an ant is, as the viewer sees it. On the wire it is its place in this list. */
@JsonFormat(shape = JsonFormat.Shape.NUMBER)
enum Side {
    OWN,
    ENEMY
}
