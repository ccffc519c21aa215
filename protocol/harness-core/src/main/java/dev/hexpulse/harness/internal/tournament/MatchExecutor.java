package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.match.RoundRecord;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import dev.hexpulse.harness.result.TeamOutcome;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Plays rounds of one game between given bots, in this process or on a contest's own referee. It is thread-safe. */
public interface MatchExecutor extends AutoCloseable {
    /** Returns all that must be equal for rounds to belong in one report. */
    TournamentSetup setup();

    /** Returns a hash of the SDK's code that can affect a round. */
    String sdk();

    /**
     * Plays a round, and returns its teams in the order of their seats.
     *
     * @param transcript is begun and fed here; the caller ends and closes it
     * @throws RefereeException if the referee failed; other rounds may still work
     * @throws IOException if no round can work
     */
    List<TeamOutcome> play(RoundRecord.Key round, List<BotVariant> lineUp, TranscriptWriter transcript)
            throws IOException, InterruptedException;

    /** Plays a round that is not kept. */
    default List<TeamOutcome> play(RoundRecord.Key round, List<BotVariant> lineUp)
            throws IOException, InterruptedException {
        return play(round, lineUp, TranscriptWriter.none());
    }

    /** Says why no further round should start on so many threads, in words that can follow "since". */
    Optional<String> reasonToStop(int threads);

    /** Returns whole sentences, each with its full stop, on what makes the rounds played so far less reliable. */
    default List<String> warnings() {
        return List.of();
    }

    /** Ends the processes that it keeps between rounds. */
    @Override
    default void close() {}
}
