package dev.hexpulse.simulator.tournament;

import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.TeamResult;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one round came to.
 *
 * @param sdk a hash of the referee and the planner that played it; empty for a release that did not tell
 */
record Outcome(Key key, List<TeamResult> teams, String sdk) {
    static final String THIS_SDK = CodeHash.ofSdk(Match.class);
    /** Names a round within a tournament. */
    record Key(long seed, int rotation) {
        static final Comparator<Key> ORDER = Comparator.comparingLong(Key::seed).thenComparingInt(Key::rotation);
    }

    /** The first release stored rounds in which a benched bot was never called, with all its turns as overruns. */
    boolean wasPlayed() {
        return !sdk.isEmpty()
                || teams.stream()
                        .noneMatch(team ->
                                team.overruns() > 0 && team.thinkTimeP99().isZero());
    }

    Stream<TeamResult> seatsOf(String bot) {
        return teams.stream().filter(team -> team.bot().equals(bot));
    }

    /** Teams that share the first place share the win. */
    double winShare(String bot) {
        return (double) seatsOf(bot).filter(team -> team.place() == 1).count()
                / Math.max(1, teams.stream().filter(team -> team.place() == 1).count());
    }

    /** Returns how far the bot's best team finished ahead of every other bot's; behind if negative. */
    int lead(String bot) {
        return seatsOf(bot).mapToInt(TeamResult::score).max().orElse(0)
                - teams.stream()
                        .filter(team -> !team.bot().equals(bot))
                        .mapToInt(TeamResult::score)
                        .max()
                        .orElse(0);
    }
}
