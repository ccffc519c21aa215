package dev.hexpulse.examples.aic21;

import java.util.List;
import java.util.Optional;

/**
 * What an ant sends on one turn. The referee makes every move in the list. In a swamp, sending no move is not the same
 * as sending {@code STAY}: only a move that is sent counts towards getting free.
 */
record Answer(List<Direction> moves, List<ChatMessage> remarks) {
    static final Answer NONE = new Answer(List.of(), List.of());

    /** A chat message. On each turn, the chat accepts only the few messages with the highest values. */
    record ChatMessage(String message, int value) {}

    static Answer of(Direction move, Optional<ChatMessage> remark) {
        return new Answer(List.of(move), remark.stream().toList());
    }
}
