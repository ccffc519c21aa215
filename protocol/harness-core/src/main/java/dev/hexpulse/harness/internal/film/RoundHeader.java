package dev.hexpulse.harness.internal.film;

import java.util.List;

/**
 * The line of a film that starts a round.
 *
 * @param seenBy the team whose knowledge the round shows, or -1 if it shows the full state
 * @param pieceNoun the word for a piece in the page's address
 */
public record RoundHeader(String game, String round, List<String> teams, int seenBy, String pieceNoun) {
    /** Throws {@link IllegalArgumentException} unless there are 1 to 1,000 teams and {@code seenBy} is valid. */
    public RoundHeader {
        teams = List.copyOf(teams);
        if (teams.isEmpty() || teams.size() > FilmCheck.MAX_TEAMS) {
            throw new IllegalArgumentException("a round has 1 to 1,000 teams, not " + teams.size());
        }
        if (seenBy < TurnContent.NO_TEAM || seenBy >= teams.size()) {
            throw new IllegalArgumentException(
                    "there is no team " + seenBy + "; the teams are 0 to " + (teams.size() - 1));
        }
    }
}
