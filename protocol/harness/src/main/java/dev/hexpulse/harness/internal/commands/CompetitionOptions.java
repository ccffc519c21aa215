package dev.hexpulse.harness.internal.commands;

import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.results.GameResultsInfo;
import dev.hexpulse.harness.internal.results.TournamentSetup;
import dev.hexpulse.harness.internal.tournament.MatchExecutor;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who plays a tournament, and at what. It is a picocli mixin, with the flags that say so. */
public interface CompetitionOptions {
    /** Returns how the game's results are read and shown. */
    GameResultsInfo dialect();

    /** Tells whether any bot was named. If none was, stored results are only reported. */
    default boolean namesBots() {
        return !names().isEmpty();
    }

    /** Returns the bots as they were named, repeats included. */
    List<String> names();

    /** Returns the teams of a round in which a bot is tuned against itself; empty if the referee says. */
    Optional<Integer> teamsAgainstItself();

    /** Returns its flags that only matter when rounds are played. */
    List<String> flagsOfPlay();

    /**
     * Sets up the rounds.
     *
     * @param teams how many a round has, if the user has said so
     */
    MatchExecutor venue(@Nullable Integer teams) throws IOException, InterruptedException;

    /** Returns the hash of the SDK that would play stored rounds again; empty if it has no say in them. */
    Optional<String> sdk();

    /** Refuses flags that contradict stored results, when those are only reported. */
    default void requireAgreement(TournamentSetup stored) throws IOException {}

    /** Returns the command that plays one round again; empty if that is not known. */
    Optional<ProgramCommand> replay(TournamentSetup setup, long seed, List<String> bots);
}
