package dev.hexpulse.simulator.match.internal;

import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.results.Figure;
import dev.hexpulse.simulator.match.TeamResult;
import java.time.Duration;
import java.util.List;

/** A team's result under the harness, in the words of DatsPulse. */
public record Tally(TeamRecord standing) implements TeamResult {
    /** The figures of DatsPulse, and how each is shown. */
    public static final List<Figure> FIGURES = List.of(
            new Figure("points", Figure.Kind.AWARD, "points", ""),
            new Figure("antsLost", Figure.Kind.COUNT, "Lost", ""),
            new Figure("orders", Figure.Kind.COUNT, "Orders", ""),
            new Figure("rejected", Figure.Kind.COUNT, "Rejected", "had %,d orders rejected"),
            new Figure("selfBlocked", Figure.Kind.COUNT, "", ""),
            new Figure("stuckAnts", Figure.Kind.RARITY, "", "had %,d ants stuck for ten turns or more"));

    @Override
    public String bot() {
        return standing.bot();
    }

    @Override
    public int place() {
        return standing.place();
    }

    @Override
    public int points() {
        return count("points");
    }

    @Override
    public int score() {
        return (int) standing.score();
    }

    @Override
    public int antsLost() {
        return count("antsLost");
    }

    @Override
    public int orders() {
        return count("orders");
    }

    @Override
    public int rejected() {
        return count("rejected");
    }

    @Override
    public int selfBlocked() {
        return count("selfBlocked");
    }

    @Override
    public int crashes() {
        return standing.crashes();
    }

    @Override
    public int overruns() {
        return standing.overruns();
    }

    @Override
    public Duration thinkTimeP99() {
        return standing.thinkTimeP99();
    }

    @Override
    public int stuckAnts() {
        return count("stuckAnts");
    }

    private int count(String figure) {
        return (int) standing.figure(figure);
    }
}
