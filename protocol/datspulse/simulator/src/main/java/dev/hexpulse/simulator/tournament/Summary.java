package dev.hexpulse.simulator.tournament;

import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.report.BotStatistics;
import dev.hexpulse.simulator.match.TeamResult;
import dev.hexpulse.simulator.match.internal.Tally;
import java.util.List;

/** How one bot did over a whole tournament. It is immutable. */
public final class Summary {
    private final BotStatistics showing;

    Summary(BotStatistics showing) {
        this.showing = showing;
    }

    /** Returns the name that the bot was entered under. */
    public String bot() {
        return showing.bot();
    }

    /** Returns its share of all seats, from 0 to 1, which is the win rate that luck alone would give it. */
    public double seatShare() {
        return showing.seatShare();
    }

    /** Returns the share of rounds that one of its teams won, from 0 to 1. A shared first place is a shared win. */
    public Estimate winRate() {
        return Estimate.of(showing.winRate());
    }

    /** Returns the mean score of one of its teams in one round. */
    public Estimate score() {
        return Estimate.of(showing.mean(TeamRecord::score));
    }

    /** Returns the mean contest points of one of its teams in one round. */
    public Estimate points() {
        return Estimate.of(showing.mean(team -> new Tally(team).points()));
    }

    /** Returns the result of each of its teams in each round, by seed, to count crashes or orders from. */
    public List<TeamResult> teams() {
        return showing.teams().<TeamResult>map(Tally::new).toList();
    }

    /** Returns the round of each seed in which it led the other bots by least or trailed by most, the worst first. */
    public List<Setback> worstRounds() {
        return showing.worstRounds().stream().map(Setback::new).toList();
    }
}
