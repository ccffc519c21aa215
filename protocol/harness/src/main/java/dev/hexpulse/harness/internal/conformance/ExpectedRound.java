package dev.hexpulse.harness.internal.conformance;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What another referee did in one round, from a trace or a kept round.
 *
 * @param turns only those on which a seat was asked
 * @param countsTurnsBySeat whether turn N only holds each seat's Nth input, since the record does not say which seats
 *     were asked together
 * @param scores the final score of each team; empty if the referee gives only places
 * @param places of each team, from 1; empty if there are scores
 */
record ExpectedRound(
        long seed, int seats, List<Turn> turns, boolean countsTurnsBySeat, List<Double> scores, List<Integer> places) {
    /**
     * One turn.
     *
     * @param number as the file counts it, from 1
     * @param asked the seats that were asked, by their numbers
     */
    record Turn(int number, SortedMap<Integer, Exchange> asked) {}

    /**
     * What one seat read and answered on one turn.
     *
     * @param input on the seat's first turn, it starts with what is sent only once
     * @param answer null if there was none in time
     * @param isSkippedLater whether the harness stopped asking the bot after this turn, because it failed
     */
    record Exchange(String input, @Nullable String answer, boolean isSkippedLater) {}
}
