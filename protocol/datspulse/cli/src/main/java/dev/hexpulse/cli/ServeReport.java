package dev.hexpulse.cli;

import dev.hexpulse.harness.internal.match.RoundResult;
import dev.hexpulse.harness.internal.text.ResultText;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.simulator.server.RemoteTeamStats;
import dev.hexpulse.simulator.server.RemoteTeamStats.Rejection;
import dev.hexpulse.simulator.tournament.internal.AntSport;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/**
 * The result of a round of {@code serve}, with what went wrong for each remote team.
 *
 * @param remoteTeams those of the result's first teams; the rest are house bots
 */
record ServeReport(RoundResult result, List<RemoteTeamStats> remoteTeams) {
    private static final int REASONS_SHOWN = 3;

    String text() {
        if (remoteTeams.isEmpty()) {
            return ResultText.table(result, AntSport.DIALECT);
        }
        List<String> lines = new ArrayList<>();
        lines.add(ResultText.table(
                result,
                AntSport.DIALECT,
                List.of(
                        column("Late turns", RemoteTeamStats::lateTurns),
                        column("Missed turns", RemoteTeamStats::missedTurns))));
        for (int team = 0; team < result.teams().size(); team++) {
            String name = "Team " + team + " (" + result.teams().get(team).bot() + ")";
            int crashes = result.teams().get(team).crashes();
            if (team < remoteTeams.size()) {
                lines.addAll(reasons(
                        name + ", rejected orders:", remoteTeams.get(team).rejectedOrders()));
                lines.addAll(reasons(
                        name + ", refused requests:", remoteTeams.get(team).refusedRequests()));
            } else if (crashes > 0) {
                lines.add(name + " threw an exception on " + crashes + (crashes == 1 ? " turn." : " turns."));
            }
        }
        return String.join(System.lineSeparator(), lines);
    }

    private ResultText.Column column(String heading, ToIntFunction<RemoteTeamStats> count) {
        return new ResultText.Column(
                heading, team -> team < remoteTeams.size() ? count.applyAsInt(remoteTeams.get(team)) : "-");
    }

    private static List<String> reasons(String heading, List<Rejection> rejections) {
        if (rejections.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of(heading));
        rejections.stream()
                .limit(REASONS_SHOWN)
                .forEach(each -> lines.add(line(each.count(), each.reason() + "; for example: " + each.example())));
        int others = rejections.stream()
                .skip(REASONS_SHOWN)
                .mapToInt(Rejection::count)
                .sum();
        if (others > 0) {
            lines.add(line(others, "for other reasons"));
        }
        return lines;
    }

    private static String line(int count, String text) {
        return String.format(Locale.ROOT, "%7d  %s", count, text);
    }

    String json() {
        return ResultText.json(result, AntSport.DIALECT, null, (out, team) -> {
            if (team < remoteTeams.size()) {
                RemoteTeamStats stats = remoteTeams.get(team);
                out.field("lateTurns", stats.lateTurns()).field("missedTurns", stats.missedTurns());
                out.name("rejectedOrders").list(stats.rejectedOrders(), ServeReport::write);
                out.name("refusedRequests").list(stats.refusedRequests(), ServeReport::write);
            }
        });
    }

    private static void write(JsonOutput out, Rejection rejection) {
        out.object()
                .field("reason", rejection.reason())
                .field("count", rejection.count())
                .field("example", rejection.example())
                .end();
    }
}
