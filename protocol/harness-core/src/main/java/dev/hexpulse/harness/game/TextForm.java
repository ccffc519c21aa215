package dev.hexpulse.harness.game;

import java.util.List;

/**
 * Writes views and reads answers as lines of UTF-8 text, so that bots can be programs in any language. This is the
 * referee's half of a {@code TextProtocol}, and is enough for a game without transcripts. One instance serves all seats
 * and matches at once, so it should keep no state.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public interface TextForm<V, A> {
    /**
     * Returns what a program reads on a turn. A missing last line end is added.
     *
     * @param first whether this program has read nothing yet, and so needs what is sent only once
     */
    String write(V view, boolean first);

    /** Tells whether these lines are a whole answer. By default one line is. */
    default boolean isWhole(V view, List<String> lines) {
        return lines.size() == 1;
    }

    /**
     * Tells whether a line of input belongs to a list that the official referee sends in any order, such as shuffled
     * legal actions. {@code conform} ignores the order of such lines where they follow each other. By default no line
     * does. The line is never empty, and has no line end.
     */
    default boolean isUnordered(String line) {
        return false;
    }

    /** Reads a whole answer, whose line ends are gone. Any exception means that it is malformed, and costs the turn. */
    A read(V view, List<String> lines);
}
