package dev.hexpulse.harness.internal.film;

import java.util.List;

/**
 * What a film says of a round before its first turn.
 *
 * @param seenBy the team whose view is all that is known; negative for the whole truth
 * @param pieceNoun what the page's address calls the piece that is followed
 */
public record Opening(String game, String round, List<String> teams, int seenBy, String pieceNoun) {
    /** Refuses a number of teams that no round can have. */
    public Opening {
        teams = List.copyOf(teams);
        if (teams.isEmpty() || teams.size() > FilmCheck.MAX_TEAMS) {
            throw new IllegalArgumentException("a round has 1 to 1,000 teams, not " + teams.size());
        }
    }
}
