package dev.hexpulse.simulator.match;

import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.result.TeamOutcome;
import java.time.Duration;
import java.util.List;

/** A team's outcome under the harness, with a method for each figure of DatsPulse. */
record ColonyResult(
        String bot,
        int place,
        int points,
        int score,
        int antsLost,
        int orders,
        int rejected,
        int selfBlocked,
        int crashes,
        int overruns,
        Duration thinkTimeP99,
        int stuckAnts)
        implements TeamResult {
    static final List<FigureStyle> FIGURES = List.of(
            FigureStyle.of("points", FigureStyle.Kind.MEAN_IN_TOURNAMENTS_ONLY, "points", ""),
            FigureStyle.of("antsLost", FigureStyle.Kind.TOTAL, "Lost", ""),
            FigureStyle.of("orders", FigureStyle.Kind.TOTAL, "Orders", ""),
            FigureStyle.of("rejected", FigureStyle.Kind.TOTAL, "Rejected", "had %,d orders rejected"),
            FigureStyle.of("selfBlocked", FigureStyle.Kind.TOTAL, "", ""),
            FigureStyle.of(
                    "stuckAnts", FigureStyle.Kind.TOTAL_IF_NOT_ZERO, "", "had %,d ants stuck for ten turns or more"));

    ColonyResult(TeamOutcome team) {
        this(
                team.bot(),
                team.place(),
                (int) team.figure("points"),
                (int) team.score(),
                (int) team.figure("antsLost"),
                (int) team.figure("orders"),
                (int) team.figure("rejected"),
                (int) team.figure("selfBlocked"),
                team.crashes(),
                team.overruns(),
                team.thinkTimeP99(),
                (int) team.figure("stuckAnts"));
    }
}
