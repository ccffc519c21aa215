package dev.hexpulse.harness.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How one round ended. It is immutable. */
public interface MatchOutcome {
    /** Returns the seed that plays this round again. */
    long seed();

    /** Returns the name of the map, which is empty if the game has no named maps. */
    String map();

    /** Returns the number of the last turn that was played. It is 0 in a tournament, which does not store it. */
    int turns();

    /** Returns the teams in the order of their seats, not by place. */
    List<TeamOutcome> teams();

    /**
     * Returns the transcript of a single round that was kept. For a tournament, see {@link TournamentResult#keptFile}.
     */
    default Optional<Path> keptFile() {
        return Optional.empty();
    }

    /**
     * Returns whole sentences about a single round, such as that a bot wrote more than CodinGame's engine takes. For a
     * tournament, see {@link TournamentResult#warnings}.
     */
    default List<String> warnings() {
        return List.of();
    }

    /**
     * Returns the score of a bot's best team minus the best score of any other bot. It is negative if the bot trails.
     */
    default long lead(String bot) {
        TeamOutcome own = null;
        TeamOutcome other = null;
        for (TeamOutcome team : teams()) {
            if (team.bot().equals(bot)) {
                own = own == null || team.score() > own.score() ? team : own;
            } else {
                other = other == null || team.score() > other.score() ? team : other;
            }
        }
        return (own == null ? 0 : own.score()) - (other == null ? 0 : other.score());
    }
}
