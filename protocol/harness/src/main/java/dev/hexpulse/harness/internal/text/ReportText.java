package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.json.internal.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Formats a tournament's result for the terminal.
 *
 * @param margin that of the sequential test, in points; null without such a test
 * @param replay gives the command that plays a round again; empty if that is not known
 */
public record ReportText(TournamentResult report, @Nullable Double margin, Function<MatchOutcome, String> replay) {
    static final int WORST_SHOWN = 3;

    /** For two bots the comparison says all, so ratings are shown from this many on. */
    private static final int LEAST_RATED = 3;

    /** Among more bots than this, only neighbours in the ratings get a sentence. */
    private static final int MOST_BOTS_PAIRED = 5;

    private static final String PERCENT = "%.0f%%";

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "%,d rounds of %d teams on %,d seeds, with 95%% intervals",
                report.rounds(),
                report.teams(),
                report.seeds().size()));
        Map<String, ConfidenceInterval> ratings = ratingsToShow(report);
        String scores = scoreFormat();
        lines.addAll(List.of(table(scores).toString(), ""));
        if (!ratings.isEmpty()) {
            TextTable table = new TextTable(List.of("Bot", "Elo"));
            ratings.forEach((bot, rating) -> table.add(List.of(bot, show("%+.0f", 1, rating))));
            lines.addAll(List.of(table.toString(), ""));
        }
        List<String> order = List.copyOf(ratings.keySet());
        report.comparisons().stream()
                .filter(pair -> order.size() <= MOST_BOTS_PAIRED
                        || Math.abs(order.indexOf(pair.ahead()) - order.indexOf(pair.behind())) == 1)
                .forEach(pair -> lines.add(verdict(pair, scores)));
        if (report.bots().size() == 1) {
            lines.add("There is only one bot, so there is no difference to judge.");
        }
        List<FigureStyle> figures = report.figures();
        report.bots().forEach(bot -> addFaults(bot, figures, lines));
        if (report.unfinishedRounds() > 0) {
            lines.add(report.unfinishedRounds()
                    + " more rounds are left out, since the rest of their seeds has not been played.");
        }
        lines.addAll(report.warnings());
        addWorstSeeds(report.bots().get(0), lines);
        return String.join(System.lineSeparator(), lines);
    }

    static Map<String, ConfidenceInterval> ratingsToShow(TournamentResult report) {
        return report.bots().size() < LEAST_RATED ? Map.of() : report.ratings();
    }

    /** Small scores, such as 1 for a win, need decimals. */
    private String scoreFormat() {
        double largest = report.bots().stream()
                .mapToDouble(bot -> Math.abs(bot.mean(TeamOutcome::score).value()))
                .max()
                .orElse(0);
        return largest < 10 ? "%.2f" : largest < 100 ? "%.1f" : "%,.0f";
    }

    private TextTable table(String scores) {
        List<FigureStyle> means =
                report.figures().stream().filter(FigureStyle::isAveraged).toList();
        boolean timed =
                report.bots().stream().anyMatch(bot -> !bot.typicalThinkTime().isZero());
        List<String> headings = new ArrayList<>(List.of("Bot", "Seats", "Rounds won", "Mean score"));
        means.forEach(figure -> headings.add("Mean " + figure.heading()));
        headings.addAll(timed ? List.of("p99 ms") : List.of());
        TextTable table = new TextTable(headings);
        for (BotSummary bot : report.bots()) {
            List<Object> row = new ArrayList<>(List.of(
                    bot.bot(),
                    String.format(Locale.ROOT, PERCENT, 100 * bot.seatShare()),
                    show(PERCENT, 100, bot.winRate()),
                    show(scores, 1, bot.mean(TeamOutcome::score))));
            means.forEach(figure -> row.add(show("%.1f", 1, bot.mean(team -> team.figure(figure.key())))));
            row.addAll(timed ? List.of(ResultText.millis(bot.typicalThinkTime(), 1)) : List.of());
            table.add(row);
        }
        return table;
    }

    private String verdict(PairComparison pair, String scores) {
        String ahead = Excerpt.of(pair.ahead());
        String behind = Excerpt.of(pair.behind());
        if (margin != null) {
            String meetings = String.format(
                    Locale.ROOT,
                    "%s finished ahead in " + PERCENT + " of their meetings.",
                    ahead,
                    100 * pair.headToHead().value());
            if (pair.better().isPresent()) {
                return ahead + " is better than " + behind + ", by the sequential test: " + meetings;
            }
            return ahead + " and " + behind
                    + (pair.isLevel()
                            ? String.format(
                                    Locale.ROOT, " are level to within %.1f points, by the sequential test: ", margin)
                            : " cannot be told apart yet, so give more --seeds: ")
                    + meetings;
        }
        String lead = show(scores, 1, pair.lead());
        String byScore = pair.better().isPresent()
                ? String.format(
                        Locale.ROOT,
                        "%s is better than %s: its lead of %s a round is significant at 95%%.",
                        ahead,
                        behind,
                        lead)
                : String.format(
                        Locale.ROOT,
                        "%s and %s cannot be told apart: a lead of %s a round for %s is not significant at 95%%%s.",
                        ahead,
                        behind,
                        lead,
                        ahead,
                        report.seeds().size() < 2 ? ", since there is only one seed" : "");
        boolean placesDisagree = pair.headToHead().high() < 0.5
                || (!pair.better().isPresent() && pair.headToHead().low() > 0.5);
        return placesDisagree
                ? byScore + " By places, though, " + ahead + " finished ahead in "
                        + show(PERCENT, 100, pair.headToHead()) + " of their meetings."
                : byScore;
    }

    private void addFaults(BotSummary bot, List<FigureStyle> figures, List<String> lines) {
        ObjLongConsumer<String> remark = (format, count) -> {
            if (count > 0 && !format.isEmpty()) {
                lines.add(Excerpt.of(bot.bot()) + " " + String.format(Locale.ROOT, format, count) + ".");
            }
        };
        remark.accept(
                bot.typicalThinkTime().isZero()
                        ? "failed in %,d rounds, according to the referee"
                        : "threw an exception on %,d turns",
                bot.total(TeamOutcome::crashes));
        remark.accept(
                "timed out on %,d turns, so those rounds may end differently when they are played again",
                bot.total(TeamOutcome::overruns));
        figures.forEach(figure -> remark.accept(figure.remark(), bot.total(team -> team.figure(figure.key()))));
    }

    private void addWorstSeeds(BotSummary bot, List<String> lines) {
        lines.addAll(List.of("", "The worst seeds for " + Excerpt.of(bot.bot()) + ":"));
        for (MatchOutcome round : bot.worstRounds().stream().limit(WORST_SHOWN).toList()) {
            String outcome = report.bots().size() == 1 ? "at best" : round.lead(bot.bot()) < 0 ? "behind" : "ahead";
            String command = replay.apply(round);
            lines.add(String.format(
                            Locale.ROOT, "  seed %d, %,d %s", round.seed(), Math.abs(round.lead(bot.bot())), outcome)
                    + (command.isEmpty() ? "" : ": " + command));
        }
    }

    private static String show(String number, double scale, ConfidenceInterval estimate) {
        return Double.isFinite(estimate.low())
                ? String.format(
                        Locale.ROOT,
                        number + " (" + number + " to " + number + ")",
                        scale * estimate.value(),
                        scale * estimate.low(),
                        scale * estimate.high())
                : String.format(Locale.ROOT, number, scale * estimate.value());
    }
}
