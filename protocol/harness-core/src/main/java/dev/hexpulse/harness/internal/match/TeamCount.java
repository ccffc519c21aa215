package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.internal.usage.UsageException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The numbers of teams that a round of a game can have.
 *
 * @param usual the number if the user names no bots
 * @param only the only numbers that the game takes; empty for all from {@code min} to {@code max}
 */
public record TeamCount(int min, int usual, int max, List<Integer> only) {
    /** The most teams of any round. */
    public static final int LIMIT = 1_000;

    /** Takes the only numbers that a round can have. The first is the usual one. */
    public static TeamCount only(List<Integer> counts) {
        return new TeamCount(Collections.min(counts), counts.get(0), Collections.max(counts), List.copyOf(counts));
    }

    /** Returns the most teams that so many bots fill, or else the fewest that a round can have. */
    public int forBots(int bots) {
        return only.isEmpty()
                ? Math.max(min, Math.min(max, bots))
                : only.stream()
                        .filter(count -> count <= bots)
                        .max(Integer::compare)
                        .orElse(min);
    }

    /** Returns a number of teams if the game takes it. {@code what} names that number in the message. */
    public int require(String what, int teams, String game) {
        List<Integer> allowed = min == max ? List.of(min) : only;
        if (!allowed.isEmpty() && !allowed.contains(teams)) {
            throw new UsageException(
                    what + " must be " + allowed.stream().map(String::valueOf).collect(Collectors.joining(" or "))
                            + " for " + game + ", but is " + teams);
        }
        return UsageException.requireRange(what, teams, min, max);
    }
}
