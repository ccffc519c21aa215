package dev.hexpulse.simulator.tournament;

import dev.hexpulse.simulator.match.TeamResult;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** How one bot did over a whole tournament. It is immutable. */
public final class Summary {
    private final String bot;
    private final Setup setup;
    private final List<List<Outcome>> seeds;

    Summary(String bot, Setup setup, List<List<Outcome>> seeds) {
        this.bot = bot;
        this.setup = setup;
        this.seeds = seeds;
    }

    /** Returns the name that the bot was entered under. */
    public String bot() {
        return bot;
    }

    /** Returns its share of all seats, from 0 to 1, which is the win rate that luck alone would give it. */
    public double seatShare() {
        return (double) Collections.frequency(setup.bots(), bot) / setup.bots().size();
    }

    /** Returns the share of rounds that one of its teams won, from 0 to 1. A shared first place is a shared win. */
    public Estimate winRate() {
        return Statistics.share(meansBySeed(round -> round.winShare(bot)), setup.rotations());
    }

    /** Returns the mean score of one of its teams in one round. */
    public Estimate score() {
        return Statistics.mean(scoresBySeed(), Statistics.ERROR_RATE);
    }

    /** Returns the mean contest points of one of its teams in one round. */
    public Estimate points() {
        return Statistics.mean(seatMeansBySeed(TeamResult::points), Statistics.ERROR_RATE);
    }

    /** Returns the result of each of its teams in each round, by seed, to count crashes or orders from. */
    public List<TeamResult> teams() {
        return seeds.stream()
                .flatMap(List::stream)
                .flatMap(round -> round.seatsOf(bot))
                .toList();
    }

    /** Returns the round of each seed in which it led the other bots by least or trailed by most, the worst first. */
    public List<Setback> worstRounds() {
        return seeds.stream()
                .map(rounds -> Collections.min(rounds, Comparator.comparingInt(round -> round.lead(bot))))
                .map(round -> new Setback(
                        round.key().seed(),
                        setup.map(round.key().seed()),
                        setup.lineUp(round.key().rotation()),
                        round.lead(bot)))
                .sorted(Comparator.comparingInt(Setback::lead))
                .toList();
    }

    double[] scoresBySeed() {
        return seatMeansBySeed(TeamResult::score);
    }

    private double[] seatMeansBySeed(ToIntFunction<TeamResult> measure) {
        return seeds.stream()
                .mapToDouble(rounds -> rounds.stream()
                        .flatMap(round -> round.seatsOf(bot))
                        .mapToInt(measure)
                        .average()
                        .orElse(0))
                .toArray();
    }

    private double[] meansBySeed(ToDoubleFunction<Outcome> measure) {
        return seeds.stream()
                .mapToDouble(
                        rounds -> rounds.stream().mapToDouble(measure).average().orElse(0))
                .toArray();
    }
}
