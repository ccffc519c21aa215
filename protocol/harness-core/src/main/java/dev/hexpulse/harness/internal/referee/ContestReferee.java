package dev.hexpulse.harness.internal.referee;

import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.json.internal.JsonOutput;
import java.io.IOException;
import java.util.List;

/** A contest's own referee, of any kind. Several threads may play rounds on it at once. */
public interface ContestReferee extends AutoCloseable {
    /** Ends a warning about a referee that takes no seed. */
    String NOT_PAIRED =
            "the rounds are not paired: the bots do not swap seats on the same map, and no round can be played again.";

    /** Returns its kind, its seats and its code. */
    RefereeProfile profile();

    /** Writes the fields that must be equal for rounds to belong in one report, such as a hash of its code. */
    void writeRules(JsonOutput rules);

    /**
     * Plays a round, and ends its bots.
     *
     * @throws RefereeException if the referee failed; other rounds may still work
     * @throws IOException if no round can work
     */
    RoundRecord play(RefereeRound round) throws IOException, InterruptedException;

    /** Returns whole sentences on what makes the rounds played so far less reliable. */
    List<String> warnings();

    /** Ends the processes that it keeps between rounds. */
    @Override
    default void close() {}
}
