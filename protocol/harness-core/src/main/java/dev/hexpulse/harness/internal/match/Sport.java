package dev.hexpulse.harness.internal.match;

import java.io.IOException;
import java.time.Duration;

/**
 * A game under fixed rules, whose rounds can be played in this process. Several threads play at once.
 *
 * @param <B> the kind of bot
 */
public interface Sport<B> {
    /** Returns what results files call the game. */
    String name();

    /** Returns all that can change how rounds go, besides the seed and the map, as a JSON object. */
    String rules() throws IOException;

    /** Returns a hash of the parts of the SDK that have a say in how rounds go. */
    String sdk();

    /** Returns the time that a bot has for a turn, unless the user says otherwise. */
    Duration thinkTime();

    /**
     * Plays a round to its end.
     *
     * @throws RefereeException if the referee failed; other rounds may still work
     * @throws IOException if no round can work
     */
    RoundResult play(MatchConfig<B> fixture) throws IOException, InterruptedException;
}
