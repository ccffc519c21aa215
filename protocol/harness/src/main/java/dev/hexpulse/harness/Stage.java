package dev.hexpulse.harness;

import dev.hexpulse.harness.game.Flags;
import dev.hexpulse.harness.game.Strategy;

/**
 * What a game's {@code play} has to work with. Any thread may call it. It is not for implementing.
 *
 * @param <V> what a seat sees
 * @param <A> what it answers
 */
public interface Stage<V, A> {
    /** Returns the values of the command's flags. */
    Flags flags();

    /**
     * Returns a fresh one of the bot that {@code --bot} names, with dice of its own. {@code --record} writes down all
     * that it sees.
     */
    Strategy<V, A> newBot();

    /** Like {@link #newBot}, but never recorded, to warm the JVM up with. */
    Strategy<V, A> newPracticeBot();

    /** Prints a line of the result. */
    void print(String line);

    /** Prints one line of progress or of warning. It may quote a server, since control characters are escaped. */
    void log(String line);
}
