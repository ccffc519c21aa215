package dev.hexpulse.harness.internal.transcript;

import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.json.internal.Excerpt;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** Sums up, over many rounds, which bots wrote more than CodinGame's engine takes. It is thread-safe. */
public final class OutputWarnings {
    private record Case(OutputExcess excess, long seed) {}

    private record Total(Case worst, int rounds) {}

    /** Ties go to the lowest seed and turn, so that the text does not depend on the order in which rounds end. */
    private static final BinaryOperator<Case> WORSE = BinaryOperator.minBy(
            Comparator.<Case>comparingInt(one -> -one.excess().bytes())
                    .thenComparingLong(Case::seed)
                    .thenComparingInt(one -> one.excess().turn()));

    private final Map<String, Total> totals = new TreeMap<>();

    /** Adds what {@link TranscriptWriter#excesses} has found in one round. */
    public synchronized void add(long seed, List<OutputExcess> excesses) {
        for (OutputExcess excess : excesses) {
            totals.merge(
                    excess.bot() + "\0" + excess.isAnswer(),
                    new Total(new Case(excess, seed), 1),
                    (before, one) -> new Total(WORSE.apply(before.worst(), one.worst()), before.rounds() + 1));
        }
    }

    /** Returns a warning for each bot and stream, in whole sentences. */
    public synchronized List<String> sentences() {
        return totals.values().stream().map(OutputWarnings::describe).toList();
    }

    private static String describe(Total total) {
        OutputExcess worst = total.worst().excess();
        return String.format(
                Locale.ROOT,
                worst.isAnswer()
                        ? "In %s, %s gave too long an answer: %,d bytes on seed %d, turn %d. CodinGame's engine reads"
                                + " only %,d bytes of an answer, and counts a longer one as a time-out."
                        : "In %s, %s wrote too much to standard error: %,d bytes on seed %d, turn %d. CodinGame's"
                                + " engine reads only %,d bytes a turn, so a bot that keeps writing more blocks and"
                                + " times out there. Print less.",
                Wording.count(total.rounds(), "round"),
                Excerpt.of(worst.bot()),
                worst.bytes(),
                total.worst().seed(),
                worst.turn(),
                worst.isAnswer() ? OutputExcess.ANSWER_BYTES : OutputExcess.STDERR_BYTES);
    }
}
