package dev.hexpulse.examples.aic21;

import java.util.List;
import java.util.Optional;

/** An ant's turn. Every move counts as a step, and in a swamp no move differs from one that stays. */
record Answer(List<Direction> moves, List<Remark> remarks) {
    static final Answer NONE = new Answer(List.of(), List.of());

    /** Of a turn's remarks, the chat keeps the few of highest value. */
    record Remark(String message, int value) {}

    static Answer of(Direction move, Optional<Remark> remark) {
        return new Answer(List.of(move), remark.stream().toList());
    }
}
