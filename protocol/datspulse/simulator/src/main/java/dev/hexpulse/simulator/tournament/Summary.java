package dev.hexpulse.simulator.tournament;

import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.simulator.match.TeamResult;
import java.util.List;

/** How one bot did over a whole tournament. It is immutable. */
public final class Summary {
    private final BotSummary summary;

    Summary(BotSummary summary) {
        this.summary = summary;
    }

    /** Returns the name that the bot was entered under. */
    public String bot() {
        return summary.bot();
    }

    /** Returns its share of all seats, from 0 to 1, which is the win rate that luck alone would give it. */
    public double seatShare() {
        return summary.seatShare();
    }

    /** Returns the share of rounds that one of its teams won, from 0 to 1. A shared first place is a shared win. */
    public Estimate winRate() {
        return Estimate.of(summary.winRate());
    }

    /** Returns the mean score of one of its teams in one round. */
    public Estimate score() {
        return Estimate.of(summary.mean(TeamOutcome::score));
    }

    /** Returns the mean contest points of one of its teams in one round. */
    public Estimate points() {
        return Estimate.of(summary.mean(team -> TeamResult.of(team).points()));
    }

    /** Returns the result of each of its teams in each round, by seed, to count crashes or orders from. */
    public List<TeamResult> teams() {
        return summary.teams().stream().map(TeamResult::of).toList();
    }

    /** Returns the round of each seed in which it led the other bots by least or trailed by most, the worst first. */
    public List<Setback> worstRounds() {
        return summary.worstRounds().stream()
                .map(round -> new Setback(round, bot()))
                .toList();
    }
}
