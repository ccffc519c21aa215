package dev.hexpulse.examples.aic21;

import java.util.Optional;

/** An ant's turn: a move, and perhaps a line for the chat. */
record Answer(Direction direction, Optional<Remark> remark) {
    /** Of a turn's remarks, the chat keeps the few of highest value. */
    record Remark(String message, int value) {}
}
