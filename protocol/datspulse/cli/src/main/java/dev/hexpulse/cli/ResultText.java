package dev.hexpulse.cli;

import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.simulator.match.MatchResult;
import dev.hexpulse.simulator.match.Standings;
import dev.hexpulse.simulator.match.TeamResult;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The result of a round, for people and for programs. */
final class ResultText {
    private ResultText() {}

    static String json(MatchResult result) {
        return JsonOutput.text(out -> out.object()
                .field("seed", result.seed())
                .field("turns", result.turns())
                .name("teams")
                .list(result.teams(), ResultText::writeTeam)
                .end());
    }

    private static void writeTeam(JsonOutput out, TeamResult team) {
        out.object()
                .field("bot", team.bot())
                .field("place", team.place())
                .field("score", team.score())
                .field("antsLost", team.antsLost())
                .field("orders", team.orders())
                .field("rejected", team.rejected())
                .field("selfBlocked", team.selfBlocked())
                .field("crashes", team.crashes())
                .field("thinkMillisP99", millis(team.thinkTimeP99(), 3));
        if (team.stuckAnts() > 0) {
            out.field("stuckAnts", team.stuckAnts());
        }
        (team.overruns() > 0 ? out.field("overruns", team.overruns()) : out).end();
    }

    static String table(MatchResult result) {
        TextTable table =
                new TextTable("Place", "Team", "Bot", "Score", "Lost", "Orders", "Rejected", "Crashes", "p99 ms");
        List<TeamResult> teams = result.teams();
        IntStream.range(0, teams.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> teams.get(i).place()))
                .forEach(i -> {
                    TeamResult team = teams.get(i);
                    table.add(
                            team.place(),
                            i,
                            team.bot(),
                            team.score(),
                            team.antsLost(),
                            team.orders(),
                            team.rejected(),
                            team.crashes(),
                            millis(team.thinkTimeP99(), 1));
                });
        String late = IntStream.range(0, teams.size())
                .filter(i -> teams.get(i).overruns() > 0)
                .mapToObj(i -> System.lineSeparator() + "Team " + i + " ran out of time on "
                        + teams.get(i).overruns() + " turns, so this round may not repeat.")
                .collect(Collectors.joining());
        String stuck = IntStream.range(0, teams.size())
                .filter(i -> teams.get(i).stuckAnts() > 0)
                .mapToObj(i -> System.lineSeparator() + "Team " + i + " had "
                        + teams.get(i).stuckAnts() + " ants stuck for ten turns or more.")
                .collect(Collectors.joining());
        return "Standings after " + result.turns() + " turns, seed " + result.seed() + System.lineSeparator() + table
                + late + stuck;
    }

    static String table(Standings standings) {
        TextTable table = new TextTable("Place", "Team", "Points", "Score", "Lost");
        standings.rows().forEach(row -> table.add(row.place(), row.team(), row.points(), row.score(), row.antsLost()));
        return "Standings over " + standings.rounds() + " rounds" + System.lineSeparator() + table;
    }

    static BigDecimal millis(Duration time, int decimals) {
        return BigDecimal.valueOf(time.toNanos(), 6).setScale(decimals, RoundingMode.HALF_UP);
    }
}
