package dev.hexpulse.harness.result;

import java.time.Duration;
import java.util.Map;

/** How one team did in one round. It is immutable. */
public interface TeamOutcome {
    /** Returns the name under which the team's bot was entered. */
    String bot();

    /** Returns the place, from 1. Equal teams share a place. */
    int place();

    /** Returns the final score. More is better. */
    long score();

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

    /** Returns the time within which 99% of its turns were answered, or zero if that is not known. */
    Duration thinkTimeP99();
}
