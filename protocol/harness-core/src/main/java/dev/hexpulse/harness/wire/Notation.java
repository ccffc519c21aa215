package dev.hexpulse.harness.wire;

import java.io.IOException;
import java.util.Optional;

/**
 * Writes views and answers into a transcript, and reads the views back. Implement this alone if the game's bots play
 * over a network; on standard input and output, implement {@link TextProtocol}. One instance serves all seats at once,
 * so it should keep no state.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public interface Notation<V, A> {
    /**
     * Returns any text from which the view can be made again.
     *
     * @param first whether it is the seat's first, so that later ones can leave out what never changes
     */
    String writeView(V view, boolean first);

    /**
     * Makes a view again. Any exception means that the text is malformed.
     *
     * @param previous the seat's view before it, which its bot has had
     */
    V readView(String text, Optional<V> previous) throws IOException;

    /** Returns an answer as text, usually one line. Equal answers must give equal texts. */
    String writeAnswer(A answer);
}
