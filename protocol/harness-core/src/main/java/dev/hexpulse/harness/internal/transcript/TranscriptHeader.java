package dev.hexpulse.harness.internal.transcript;

import java.util.List;

/**
 * What a transcript says about its round before the first turn.
 *
 * @param map empty if the game has only one
 * @param teams the name of each team's bot; empty in a file of {@code play --record}, which also has no seed
 * @param hasNotation false if the game has no notation for its views, so that they cannot be read back
 * @param hasInput false if it has no text for programs either, so that views are only their {@code toString}
 */
public record TranscriptHeader(
        String game,
        RefereeKind referee,
        long seed,
        String map,
        List<String> teams,
        boolean hasNotation,
        boolean hasInput) {
    /** Copies the list. */
    public TranscriptHeader {
        teams = List.copyOf(teams);
    }

    /** Returns the header of a round on a contest's own referee, where each team has one seat. */
    public static TranscriptHeader of(String game, RefereeKind referee, long seed, List<String> teams) {
        return new TranscriptHeader(game, referee, seed, "", teams, true, true);
    }
}
