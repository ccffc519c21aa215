package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A round's outcome, with what a results file stores about it.
 *
 * @param sdk a hash of the SDK's code that can affect a round; empty in files of the first release
 */
public record RoundRecord(Key key, String map, int turns, List<TeamOutcome> teams, String sdk) implements MatchOutcome {
    /** Identifies a round within a tournament. */
    public record Key(long seed, int rotation) {}

    /** Copies the list. */
    public RoundRecord {
        teams = List.copyOf(teams);
    }

    /** Returns the outcome of a round that is not part of a tournament. */
    public static RoundRecord single(long seed, String map, int turns, List<TeamOutcome> teams) {
        return new RoundRecord(new Key(seed, 0), map, turns, teams, "");
    }

    @Override
    public long seed() {
        return key.seed();
    }

    /** Returns false for a round of the first release in which a bot was never called, and all its turns timed out. */
    public boolean wasPlayed() {
        return !sdk.isEmpty()
                || teams.stream()
                        .noneMatch(team ->
                                team.overruns() > 0 && team.thinkTimeP99().isZero());
    }

    /** Tells whether a bot played in this round. */
    public boolean has(String bot) {
        for (TeamOutcome team : teams) {
            if (team.bot().equals(bot)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a bot crashed or timed out in this round. */
    public boolean hasFailureOf(String bot) {
        return teamsOf(bot).anyMatch(team -> team.crashes() > 0 || team.overruns() > 0);
    }

    /** Returns the teams that a bot played, which are none if it was not in this round. */
    public Stream<TeamOutcome> teamsOf(String bot) {
        return teams.stream().filter(team -> team.bot().equals(bot));
    }

    /** Returns a bot's share of the win. Teams that share the first place share the win. */
    public double winShare(String bot) {
        return (double) teamsOf(bot).filter(team -> team.place() == 1).count()
                / Math.max(1, teams.stream().filter(team -> team.place() == 1).count());
    }

    /**
     * Returns how often a team of one bot got a better place than a team of the other, where a tie counts as a half. It
     * is empty if they did not meet.
     */
    public OptionalDouble headToHead(String bot, String other) {
        return teamsOf(bot)
                .flatMapToDouble(team ->
                        teamsOf(other).mapToDouble(rival -> 0.5 + 0.5 * Integer.signum(rival.place() - team.place())))
                .average();
    }
}
