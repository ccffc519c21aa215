package dev.hexpulse.harness.internal.viewer;

import static dev.hexpulse.harness.internal.viewer.Html.format;

import dev.hexpulse.harness.internal.statistics.Statistics;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.json.internal.Excerpt;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A tournament's report as one HTML file without any script.
 *
 * @param text the report as the terminal shows it
 */
public record ReportPage(TournamentResult report, String text) {
    private static final int WIDTH = 1_000;
    private static final int MOST_BOTS_IN_DETAIL = 20;
    private static final int MOST_BARS = 300;
    private static final List<String> MAP_COLORS =
            List.of("#56b4e9", "#ff9f1c", "#f28ad1", "#3ddc97", "#a98bff", "#e9ed4a");

    /** Returns the page. */
    public String html() throws IOException {
        Map<String, ConfidenceInterval> ratings = report.ratings();
        List<String> order = (ratings.isEmpty()
                        ? report.bots().stream().map(BotSummary::bot).toList()
                        : ratings.keySet())
                .stream().limit(MOST_BOTS_IN_DETAIL).toList();
        List<BotSummary> detailed = report.bots().stream()
                .filter(bot -> order.contains(bot.bot()))
                .limit(order.size() == 2 ? 1 : order.size())
                .toList();
        return Html.page(
                "Hexpulse tournament",
                format(
                                "<h1>%,d rounds on %,d seeds</h1>",
                                report.rounds(), report.seeds().size())
                        + report.warnings().stream()
                                .map(warning -> format("<p>%s</p>", warning))
                                .collect(Collectors.joining())
                        + (ratings.isEmpty() ? "" : ratings(ratings) + comparisons(order))
                        + detailed.stream().map(this::leads).collect(Collectors.joining())
                        + format("<h2>In words</h2><pre>%s</pre>", text));
    }

    private static String ratings(Map<String, ConfidenceInterval> ratings) {
        double reach = ratings.values().stream()
                .flatMapToDouble(rating -> DoubleStream.of(rating.low(), rating.value(), rating.high()))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(10, Math::max);
        DoubleUnaryOperator x = elo -> 520 + 280 * Math.max(-1, Math.min(1, elo / reach));
        StringBuilder svg = new StringBuilder(format(
                "<h2>Ratings</h2><p>Elo, with 95%% intervals. The line marks the mean.</p><svg id=\"ratings\""
                        + " viewBox=\"0 0 %d %d\">",
                WIDTH, 28 * ratings.size() + 12));
        svg.append("<path d=\"M520 0V30000\" stroke=\"#323a45\"/>");
        int y = 20;
        for (Map.Entry<String, ConfidenceInterval> bot : ratings.entrySet()) {
            ConfidenceInterval elo = bot.getValue();
            svg.append(format("<text x=\"10\" y=\"%d\">%s</text>", y + 4, Excerpt.of(bot.getKey(), 30)))
                    .append(format(
                            "<path d=\"M%.1f %dH%.1f\" stroke=\"#56b4e9\" stroke-width=\"3\"/>",
                            x.applyAsDouble(elo.low()), y, x.applyAsDouble(elo.high())))
                    .append(format(
                            "<circle cx=\"%.1f\" cy=\"%d\" r=\"5\" fill=\"#ffd166\"/>",
                            x.applyAsDouble(elo.value()), y))
                    .append(format(
                            "<text x=\"830\" y=\"%d\">%+.0f%s</text>",
                            y + 4,
                            elo.value(),
                            Double.isFinite(elo.low()) ? format(" (%+.0f to %+.0f)", elo.low(), elo.high()) : ""));
            y += 28;
        }
        return svg + "</svg>";
    }

    private String comparisons(List<String> order) {
        Map<List<String>, ConfidenceInterval> shares = new HashMap<>();
        for (PairComparison pair : report.comparisons()) {
            ConfidenceInterval share = pair.headToHead();
            shares.put(List.of(pair.ahead(), pair.behind()), share);
            shares.put(
                    List.of(pair.behind(), pair.ahead()),
                    new ConfidenceInterval(1 - share.value(), 1 - share.high(), 1 - share.low()));
        }
        StringBuilder table = new StringBuilder(
                "<h2>Who beats whom</h2><p>How often the bot of a row finished ahead of that of a column.</p><table"
                        + " id=\"duels\"><tr><th>");
        order.forEach(bot -> table.append(format("<th>%s", bot)));
        for (String bot : order) {
            table.append(format("<tr><th>%s", bot));
            for (String other : order) {
                ConfidenceInterval share = shares.get(List.of(bot, other));
                table.append(
                        share == null
                                ? "<td>"
                                : format(
                                        "<td style=\"background:hsl(%d 70%% 40%% / %.2f)\">%.0f%%<small>%.0f to"
                                                + " %.0f</small>",
                                        share.value() < 0.5 ? 25 : 205,
                                        Math.abs(2 * share.value() - 1),
                                        100 * share.value(),
                                        100 * share.low(),
                                        100 * share.high()));
            }
        }
        return table + "</table>";
    }

    /** Draws a bar for each seed, or for each run of seeds if there are many, grouped by map. */
    private String leads(BotSummary bot) {
        Map<String, List<List<MatchOutcome>>> byMap = report.seeds().stream()
                .collect(Collectors.groupingBy(seed -> seed.get(0).map(), LinkedHashMap::new, Collectors.toList()));
        int run = (report.seeds().size() + MOST_BARS - 1) / MOST_BARS;
        double reach = report.seeds().stream()
                .mapToDouble(seed -> Math.abs(lead(bot, seed)))
                .reduce(1e-9, Math::max);
        double step = (WIDTH - 70.0)
                / byMap.values().stream()
                        .mapToInt(seeds -> (seeds.size() + run - 1) / run + 1)
                        .sum();
        StringBuilder svg = new StringBuilder(format(
                "<h2>The lead of %s on each seed</h2><p>Its score less the best other bot's, as a mean over the seed's"
                        + " rounds.</p>",
                bot.bot()));
        svg.append(format(
                "<svg class=\"leads\" viewBox=\"0 0 %d 220\"><text x=\"4\" y=\"24\">%+,.1f</text><text x=\"4\""
                        + " y=\"104\">0</text><text x=\"4\" y=\"184\">%+,.1f</text>",
                WIDTH, reach, -reach));
        StringBuilder table = new StringBuilder("<table><tr><th>Map<th>Seeds<th>Mean lead<th>95% interval");
        double x = 66;
        int group = 0;
        for (Map.Entry<String, List<List<MatchOutcome>>> map : byMap.entrySet()) {
            List<List<MatchOutcome>> seeds = map.getValue();
            svg.append(format("<text x=\"%.1f\" y=\"210\">%s</text>", x, map.getKey()));
            for (int first = 0; first < seeds.size(); first += run, x += step) {
                List<List<MatchOutcome>> part = seeds.subList(first, Math.min(seeds.size(), first + run));
                double lead = part.stream()
                        .mapToDouble(seed -> lead(bot, seed))
                        .average()
                        .orElse(0);
                double height = Math.max(1, 80 * Math.abs(lead) / reach);
                svg.append(format(
                        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"><title>%s %d:"
                                + " %+,.1f</title></rect>",
                        x,
                        lead > 0 ? 100 - height : 100,
                        0.8 * step,
                        height,
                        MAP_COLORS.get(group % MAP_COLORS.size()),
                        run == 1 ? "seed" : part.size() + " seeds from",
                        part.get(0).get(0).seed(),
                        lead));
            }
            ConfidenceInterval mean = Statistics.mean(
                    seeds.stream().mapToDouble(seed -> lead(bot, seed)).toArray(), Statistics.ERROR_RATE);
            table.append(format(
                    "<tr><th>%s<td>%,d<td>%+,.1f<td>%s",
                    map.getKey().isEmpty() ? "all" : map.getKey(),
                    seeds.size(),
                    mean.value(),
                    Double.isFinite(mean.low()) ? format("%+,.1f to %+,.1f", mean.low(), mean.high()) : ""));
            x += step;
            group++;
        }
        return svg + "</svg>" + table + "</table>";
    }

    private static double lead(BotSummary bot, List<MatchOutcome> seed) {
        return seed.stream()
                .filter(round ->
                        round.teams().stream().anyMatch(team -> team.bot().equals(bot.bot())))
                .mapToLong(round -> round.lead(bot.bot()))
                .average()
                .orElse(0);
    }
}
