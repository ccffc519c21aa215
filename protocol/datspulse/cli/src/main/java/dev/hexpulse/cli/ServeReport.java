package dev.hexpulse.cli;

import dev.hexpulse.client.Bot;
import dev.hexpulse.harness.command.CommandContext;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.simulator.server.RemoteTeamStats;
import dev.hexpulse.simulator.server.RemoteTeamStats.Rejection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * The result of a round of {@code serve}, with what went wrong for each remote team.
 *
 * @param remoteTeams those of the result's first teams; the rest are house bots
 */
record ServeReport(CommandContext<Bot> context, MatchOutcome result, List<RemoteTeamStats> remoteTeams) {
    private static final int REASONS_SHOWN = 3;

    String text() {
        if (remoteTeams.isEmpty()) {
            return context.standings(result, Map.of());
        }
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put("Late turns", column(RemoteTeamStats::lateTurns));
        columns.put("Missed turns", column(RemoteTeamStats::missedTurns));
        List<String> lines = new ArrayList<>(List.of(context.standings(result, columns)));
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

    private IntFunction<Object> column(ToIntFunction<RemoteTeamStats> count) {
        return team -> team < remoteTeams.size() ? count.applyAsInt(remoteTeams.get(team)) : "-";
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
        return context.json(result, team -> {
            Map<String, String> fields = new LinkedHashMap<>();
            if (team < remoteTeams.size()) {
                RemoteTeamStats stats = remoteTeams.get(team);
                fields.put("lateTurns", Integer.toString(stats.lateTurns()));
                fields.put("missedTurns", Integer.toString(stats.missedTurns()));
                fields.put(
                        "rejectedOrders", JsonOutput.text(out -> out.list(stats.rejectedOrders(), ServeReport::write)));
                fields.put(
                        "refusedRequests",
                        JsonOutput.text(out -> out.list(stats.refusedRequests(), ServeReport::write)));
            }
            return fields;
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
