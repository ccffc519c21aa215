package dev.hexpulse.harness.internal.viewer;

import static dev.hexpulse.harness.internal.viewer.Html.each;
import static dev.hexpulse.harness.internal.viewer.Html.format;

import dev.hexpulse.harness.internal.text.ReportText;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TournamentResult;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The parts of a tournament's page that rank the bots: their ratings, and who beats whom. */
final class RankingCharts {
    private static final int MOST_BOTS_PAIRED = 40;
    private static final double LEAST_ELO_RANGE = 10;

    private RankingCharts() {}

    /** Returns a row for each stored bot, with its rating as text and as a mark on a shared scale. */
    static String ratings(TournamentResult report) {
        Map<String, ConfidenceInterval> ratings = report.ratings();
        if (ratings.isEmpty()) {
            return "";
        }
        double reach = ratings.values().stream()
                .flatMapToDouble(rating -> DoubleStream.of(rating.low(), rating.value(), rating.high()))
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(LEAST_ELO_RANGE, Math::max);
        DoubleUnaryOperator percent = elo -> 50 + 47 * Math.max(-1, Math.min(1, elo / reach));
        List<String> entered = report.bots().stream().map(BotSummary::bot).toList();
        return "<h2>Ratings</h2><p>The dot is the Elo rating, and the bar is its 95% interval."
                + " The upright line marks the mean, 0.</p><div id=\"ratings\">"
                + each(
                        ratings.entrySet(),
                        bot -> "<div><div>" + Html.name(bot.getKey())
                                + (entered.contains(bot.getKey()) ? "" : " <small>stored rounds only</small>")
                                + format(
                                        """
                                </div><svg aria-hidden="true"><line class="zero" x1="50%%" x2="50%%" y2="20"/>
                                <line class="interval" x1="%.1f%%" x2="%.1f%%" y1="10" y2="10"/>
                                <circle cx="%.1f%%" cy="10" r="5"/></svg><span>%s</span></div>
                                """,
                                        percent.applyAsDouble(bot.getValue().low()),
                                        percent.applyAsDouble(bot.getValue().high()),
                                        percent.applyAsDouble(bot.getValue().value()),
                                        ReportText.interval("%+.0f", bot.getValue())))
                + "</div>";
    }

    /** Returns a table with a cell for each pair. Its columns have numbers, since names can be long. */
    static String pairs(TournamentResult report) {
        Map<List<String>, String> cells = new HashMap<>();
        Set<String> compared = new HashSet<>();
        for (PairComparison pair : report.comparisons()) {
            ConfidenceInterval share = pair.headToHead();
            cells.put(List.of(pair.ahead(), pair.behind()), cell(share.value(), share.low(), share.high()));
            cells.put(List.of(pair.behind(), pair.ahead()), cell(1 - share.value(), 1 - share.high(), 1 - share.low()));
            compared.addAll(List.of(pair.ahead(), pair.behind()));
        }
        List<String> order = Stream.concat(
                        report.ratings().keySet().stream(),
                        report.bots().stream().map(BotSummary::bot))
                .distinct()
                .filter(compared::contains)
                .limit(MOST_BOTS_PAIRED)
                .toList();
        if (order.isEmpty()) {
            return "";
        }
        StringBuilder rows = new StringBuilder("<tr><th>Bot")
                .append(each(order, bot -> format("<th title=\"%s\">%d", bot, order.indexOf(bot) + 1)));
        for (String bot : order) {
            rows.append(format("<tr><th><small>%d</small> ", order.indexOf(bot) + 1))
                    .append(Html.name(bot))
                    .append(each(
                            order,
                            other -> cells.getOrDefault(
                                    List.of(bot, other), bot.equals(other) ? "<td>" : "<td>&ndash;")));
        }
        return "<h2>Who beats whom</h2><p>How often the bot of a row finished ahead of the bot of a column."
                + " A tie counts as a half."
                + (cells.size() < compared.size() * (compared.size() - 1)
                        ? " A dash means that this report does not compare the two."
                        : "")
                + (compared.size() > order.size() ? " The table has only the best " + order.size() + " bots." : "")
                + "</p>" + Html.table("duels", rows.toString());
    }

    private static String cell(double share, double low, double high) {
        return format(
                "<td style=\"background:hsl(%d 70%% 35%%/%.2f)\">%s<small>(%d to %d)</small>",
                share < 0.5 ? 25 : 205,
                Math.abs(2 * share - 1),
                ReportText.percent(share),
                Math.round(100 * low),
                Math.round(100 * high));
    }
}
