package dev.hexpulse.harness.wire;

import dev.hexpulse.harness.game.TextForm;
import java.util.List;

/**
 * A game's views and answers as text, in both directions. This one description lets programs play on standard input and
 * output, writes transcripts, and lets {@code repeat} read them. One instance serves all seats at once, so it must keep
 * no state.
 *
 * <p>Implement {@link #writeView}, {@link #readView}, {@link #writeAnswer} and {@link #readAnswer}. If an answer has
 * several lines, also override {@link #isWhole}.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public interface TextProtocol<V, A> extends TextForm<V, A>, Notation<V, A> {
    /**
     * Parses a program's whole answer to a view. The lines have no line ends. Any exception means that the answer is
     * malformed, and the seat has no action on this turn.
     */
    A readAnswer(V view, List<String> lines);

    /** Calls {@link #writeView}. */
    @Override
    default String write(V view, boolean first) {
        return writeView(view, first);
    }

    /** Calls {@link #readAnswer}. */
    @Override
    default A read(V view, List<String> lines) {
        return readAnswer(view, lines);
    }
}
