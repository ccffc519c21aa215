package dev.hexpulse.harness.internal.results;

import dev.hexpulse.harness.internal.match.TeamRecord;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What one round came to.
 *
 * @param sdk a hash of the parts of the SDK that had a say in it; empty for a release that did not tell
 */
public record RoundRecord(Key key, List<TeamRecord> teams, String sdk) {
    /** Names a round within a tournament. */
    public record Key(long seed, int rotation) {}

    /** The first release stored rounds in which a benched bot was never called, with all its turns as overruns. */
    boolean wasPlayed() {
        return !sdk.isEmpty()
                || teams.stream()
                        .noneMatch(team ->
                                team.overruns() > 0 && team.thinkTimeP99().isZero());
    }

    /** Returns the teams that a bot played; none if it sat this round out. */
    public Stream<TeamRecord> seatsOf(String bot) {
        return teams.stream().filter(team -> team.bot().equals(bot));
    }

    /** Returns how much of the win is a bot's. Teams that share the first place share it. */
    public double winShare(String bot) {
        return (double) seatsOf(bot).filter(team -> team.place() == 1).count()
                / Math.max(1, teams.stream().filter(team -> team.place() == 1).count());
    }

    /** Returns how far the bot's best team finished ahead of every other bot's; behind if negative. */
    public long lead(String bot) {
        return seatsOf(bot).mapToLong(TeamRecord::score).max().orElse(0)
                - teams.stream()
                        .filter(team -> !team.bot().equals(bot))
                        .mapToLong(TeamRecord::score)
                        .max()
                        .orElse(0);
    }

    /**
     * Returns how often a team of one bot placed better than a team of the other, a tie being half; empty if they did
     * not meet.
     */
    public OptionalDouble headToHead(String bot, String other) {
        return seatsOf(bot)
                .flatMapToDouble(team ->
                        seatsOf(other).mapToDouble(rival -> 0.5 + 0.5 * Integer.signum(rival.place() - team.place())))
                .average();
    }
}
