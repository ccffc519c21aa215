package dev.hexpulse.harness.internal.conformance;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Gives the turns of a recorded round one by one. If the record does not say which seats were asked together, each seat
 * that the user's referee asks gets its next input.
 */
final class ExpectedTurns {
    private final Deque<ExpectedRound.Turn> turns = new ArrayDeque<>();
    private final NavigableMap<Integer, Deque<ExpectedRound.Exchange>> leftBySeat = new TreeMap<>();
    private int number;

    ExpectedTurns(ExpectedRound round) {
        if (round.countsTurnsBySeat()) {
            round.turns()
                    .forEach(turn -> turn.asked()
                            .forEach((seat, exchange) -> leftBySeat
                                    .computeIfAbsent(seat, key -> new ArrayDeque<>())
                                    .add(exchange)));
        } else {
            turns.addAll(round.turns());
        }
    }

    /** Takes the seats that the user's referee asks now. The result is empty when the record has ended. */
    Optional<ExpectedRound.Turn> next(List<Integer> askedSeats) {
        if (leftBySeat.isEmpty()) {
            return Optional.ofNullable(turns.poll());
        }
        List<Integer> withInput =
                askedSeats.stream().filter(leftBySeat::containsKey).toList();
        Collection<Integer> seats = withInput.isEmpty() ? leftBySeat.keySet() : withInput;
        NavigableMap<Integer, ExpectedRound.Exchange> asked = new TreeMap<>();
        seats.forEach(seat ->
                asked.put(seat, Objects.requireNonNull(leftBySeat.get(seat)).remove()));
        leftBySeat.values().removeIf(Deque::isEmpty);
        return Optional.of(new ExpectedRound.Turn(++number, asked));
    }
}
