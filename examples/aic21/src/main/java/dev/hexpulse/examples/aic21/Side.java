package dev.hexpulse.examples.aic21;

import com.fasterxml.jackson.annotation.JsonFormat;

/** Whether an ant is on the team of the ant that sees it. The protocol sends the index of the constant. */
@JsonFormat(shape = JsonFormat.Shape.NUMBER)
enum Side {
    OWN,
    ENEMY
}
