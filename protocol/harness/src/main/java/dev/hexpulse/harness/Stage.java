package dev.hexpulse.harness;

import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Strategy;

/**
 * What a game's {@code play} command can use of the harness. Any thread may call it. It is not for implementing.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public interface Stage<V, A> {
    /** Returns the values of the command's flags. */
    Flags flags();

    /**
     * Returns a new instance of the bot that {@code --bot} names, with a random seed of its own. With {@code --record},
     * all that it sees and answers goes into the transcript.
     *
     * <p>The bot is on the clock: {@code act} lets it search for three quarters of the game's time limit. If the
     * contest tells the time left, call {@code actWith} with {@code TurnContext.onClock}; the bot keeps its own seed.
     */
    Strategy<V, A> newBot();

    /** Like {@link #newBot}, but on a count and never recorded, to warm the JVM up with. */
    Strategy<V, A> newPracticeBot();

    /** Prints a line of the result. */
    void print(String line);

    /** Prints one line of progress or of warning. It may quote a server, since control characters are escaped. */
    void log(String line);
}
