package dev.hexpulse.harness.internal.tournament;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.results.RoundRecord;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Where given bots play a given game. Several threads play at once. */
public interface MatchExecutor {
    /** Returns who plays what. */
    TournamentSetup setup();

    /** Returns a hash of the parts of the SDK that have a say in how rounds go. */
    String sdk();

    /**
     * Plays a round, and returns its teams in the order of their seats.
     *
     * @throws RefereeException if the referee failed; other rounds may still work
     * @throws IOException if no round can work
     */
    List<TeamRecord> play(RoundRecord.Key round, List<BotVariant> lineUp) throws IOException, InterruptedException;

    /** Returns the knobs that a bot declares; none if it is a program. */
    List<KnobContext.Range> knobs(String bot);

    /** Returns a bot's command, if it is a program. */
    Optional<String> command(String bot);

    /** Says why no further round should start, in words that follow "since", while so many are played at once. */
    Optional<String> obstacle(int threads);
}
