package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A round's outcome, with what a results file stores about it. Its methods use loops, not streams, since a report calls
 * them for each of 100,000 rounds.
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

    /** Returns the name of each bot once, in the order of the seats. */
    public List<String> bots() {
        List<String> bots = new ArrayList<>(teams.size());
        for (TeamOutcome team : teams) {
            if (!bots.contains(team.bot())) {
                bots.add(team.bot());
            }
        }
        return bots;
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
        for (TeamOutcome team : teams) {
            if ((team.crashes() > 0 || team.overruns() > 0) && team.bot().equals(bot)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the teams that a bot played, which are none if it was not in this round. */
    public Stream<TeamOutcome> teamsOf(String bot) {
        return teams.stream().filter(team -> team.bot().equals(bot));
    }

    /** Returns the mean of a number over the teams that a bot played. The bot must have been in this round. */
    public double meanOf(String bot, ToDoubleFunction<TeamOutcome> measure) {
        double sum = 0;
        int count = 0;
        for (TeamOutcome team : teams) {
            if (team.bot().equals(bot)) {
                sum += measure.applyAsDouble(team);
                count++;
            }
        }
        return sum / count;
    }

    /** Returns the mean of a number over the rounds of each seed. */
    public static double[] meanBySeed(List<List<RoundRecord>> seeds, ToDoubleFunction<RoundRecord> value) {
        double[] means = new double[seeds.size()];
        for (int seed = 0; seed < means.length; seed++) {
            for (RoundRecord round : seeds.get(seed)) {
                means[seed] += value.applyAsDouble(round);
            }
            means[seed] /= seeds.get(seed).size();
        }
        return means;
    }

    /** Returns a bot's share of the win. Teams that share the first place share the win. */
    public double winShare(String bot) {
        int own = 0;
        int winners = 0;
        for (TeamOutcome team : teams) {
            if (team.place() == 1) {
                winners++;
                own += team.bot().equals(bot) ? 1 : 0;
            }
        }
        return (double) own / Math.max(1, winners);
    }

    /**
     * Returns how often a team of one bot got a better place than a team of the other, where a tie counts as a half. It
     * is empty if they did not meet.
     */
    public OptionalDouble headToHead(String bot, String other) {
        double wins = 0;
        int meetings = 0;
        for (TeamOutcome team : teams) {
            for (TeamOutcome rival : teams) {
                if (team.bot().equals(bot) && rival.bot().equals(other)) {
                    wins += 0.5 + 0.5 * Integer.signum(rival.place() - team.place());
                    meetings++;
                }
            }
        }
        return meetings == 0 ? OptionalDouble.empty() : OptionalDouble.of(wins / meetings);
    }
}
