package dev.hexpulse.harness.result;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** How one team did in one round. It is immutable. */
public interface TeamOutcome {
    /** A crash or a time-out of a team's bot. */
    interface Failure {
        /** Returns the number of the turn on which it happened, or 0 if that is not known. */
        int turn();

        /**
         * Returns a short printable phrase that can follow the bot's name, such as "timed out" or "ended with status
         * 3". It holds neither a program's command nor its output.
         */
        String cause();
    }

    /** Returns the name under which the team's bot was entered. */
    String bot();

    /** Returns the place, from 1. Equal teams share a place. */
    int place();

    /** Returns the final score, rounded to the nearest whole number. More is better. */
    long score();

    /** Returns the score with its fraction. Only a contest's own referee can give a score such as 0.5. */
    default double exactScore() {
        return (double) score();
    }

    /** Returns the game's own numbers by name, in the game's order. */
    Map<String, Long> figures();

    /** Returns one of the game's own numbers, or 0 if this round does not have it. */
    default long figure(String name) {
        return figures().getOrDefault(name, 0L);
    }

    /**
     * Counts the turns on which the bot threw an exception or gave a malformed answer. On a contest's own referee it is
     * 1 if the bot failed.
     */
    int crashes();

    /** Counts the turns on which the bot timed out. A round with such a turn may end differently when played again. */
    int overruns();

    /** Returns the first crash or time-out. It is present exactly if {@link #crashes} or {@link #overruns} is not 0. */
    Optional<Failure> failure();

    /** Returns the time within which 99% of its turns were answered, or zero if that is not known. */
    Duration thinkTimeP99();
}
