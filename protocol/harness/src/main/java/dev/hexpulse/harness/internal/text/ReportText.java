package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.report.BotStatistics;
import dev.hexpulse.harness.internal.report.EarlyStopping;
import dev.hexpulse.harness.internal.report.PairStatistics;
import dev.hexpulse.harness.internal.report.TournamentStatistics;
import dev.hexpulse.harness.internal.report.WorstRound;
import dev.hexpulse.harness.internal.results.Figure;
import dev.hexpulse.harness.internal.statistics.Interval;
import dev.hexpulse.harness.internal.statistics.SequentialTest;
import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.json.internal.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;

/**
 * A tournament's report, for people.
 *
 * @param replay gives the command that plays a round again; empty if that is not known
 */
public record ReportText(TournamentStatistics report, List<Figure> figures, Function<WorstRound, String> replay) {
    static final int WORST_SHOWN = 3;

    /** Two bots are told apart by their duel; ratings help from this many on. */
    static final int LEAST_RATED = 3;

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
                report.setup().teams(),
                report.seeds().size()));
        Map<String, Interval> ratings = report.ratings(LEAST_RATED);
        String scores = scoreFormat();
        lines.addAll(List.of(table(scores).toString(), ""));
        if (!ratings.isEmpty()) {
            TextTable table = new TextTable(List.of("Bot", "Elo"));
            ratings.forEach((bot, rating) -> table.add(List.of(bot, show("%+.0f", 1, rating))));
            lines.addAll(List.of(table.toString(), ""));
        }
        List<String> order = List.copyOf(ratings.keySet());
        report.duels().stream()
                .filter(pair -> order.size() <= MOST_BOTS_PAIRED
                        || Math.abs(order.indexOf(pair.ahead()) - order.indexOf(pair.behind())) == 1)
                .forEach(pair -> lines.add(verdict(pair, scores)));
        if (report.bots().size() == 1) {
            lines.add("There is only one bot, so there is no difference to judge.");
        }
        report.bots().forEach(bot -> addFaults(bot, lines));
        if (report.unfinished() > 0) {
            lines.add(report.unfinished()
                    + " more rounds are left out, since the rest of their seeds has not been played.");
        }
        lines.addAll(report.warnings());
        addWorstSeeds(report.bots().get(0), lines);
        return String.join(System.lineSeparator(), lines);
    }

    /** Small scores, such as 1 for a win, need decimals. */
    private String scoreFormat() {
        double largest = report.bots().stream()
                .mapToDouble(bot -> Math.abs(bot.mean(TeamRecord::score).value()))
                .max()
                .orElse(0);
        return largest < 10 ? "%.2f" : largest < 100 ? "%.1f" : "%,.0f";
    }

    private TextTable table(String scores) {
        List<Figure> means = figures.stream().filter(Figure::isAveraged).toList();
        boolean timed =
                report.bots().stream().anyMatch(bot -> !bot.typicalThinkTime().isZero());
        List<String> headings = new ArrayList<>(List.of("Bot", "Seats", "Rounds won", "Mean score"));
        means.forEach(figure -> headings.add("Mean " + figure.heading()));
        headings.addAll(timed ? List.of("p99 ms") : List.of());
        TextTable table = new TextTable(headings);
        for (BotStatistics bot : report.bots()) {
            List<Object> row = new ArrayList<>(List.of(
                    bot.bot(),
                    String.format(Locale.ROOT, PERCENT, 100 * bot.seatShare()),
                    show(PERCENT, 100, bot.winRate()),
                    show(scores, 1, bot.mean(TeamRecord::score))));
            means.forEach(figure -> row.add(show("%.1f", 1, bot.mean(team -> team.figure(figure.key())))));
            row.addAll(timed ? List.of(ResultText.millis(bot.typicalThinkTime(), 1)) : List.of());
            table.add(row);
        }
        return table;
    }

    private String verdict(PairStatistics pair, String scores) {
        String ahead = Excerpt.of(pair.ahead());
        String behind = Excerpt.of(pair.behind());
        EarlyStopping decision = report.decision();
        if (decision != null) {
            String meetings = String.format(
                    Locale.ROOT,
                    "%s finished ahead in " + PERCENT + " of their meetings.",
                    ahead,
                    100 * pair.headToHead().value());
            if (pair.isBeyondNoise()) {
                return ahead + " is better than " + behind + ", by the sequential test: " + meetings;
            }
            return ahead + " and " + behind
                    + (pair.sequential() == SequentialTest.Answer.LEVEL
                            ? String.format(
                                    Locale.ROOT,
                                    " are level to within %.1f points, by the sequential test: ",
                                    100 * decision.margin())
                            : " cannot be told apart yet, so give more --seeds: ")
                    + meetings;
        }
        String lead = show(scores, 1, pair.lead());
        String byScore = pair.isBeyondNoise()
                ? String.format(
                        Locale.ROOT,
                        "%s is better than %s: its lead of %s a round is beyond noise.",
                        ahead,
                        behind,
                        lead)
                : String.format(
                        Locale.ROOT,
                        "%s and %s cannot be told apart: a lead of %s a round for %s is within noise%s.",
                        ahead,
                        behind,
                        lead,
                        ahead,
                        report.seeds().size() < 2 ? ", as any is with one seed" : "");
        boolean placesDisagree = pair.headToHead().high() < 0.5
                || (!pair.isBeyondNoise() && pair.headToHead().low() > 0.5);
        return placesDisagree
                ? byScore + " By places, though, " + ahead + " finished ahead in "
                        + show(PERCENT, 100, pair.headToHead()) + " of their meetings."
                : byScore;
    }

    private void addFaults(BotStatistics bot, List<String> lines) {
        ObjLongConsumer<String> remark = (format, count) -> {
            if (count > 0 && !format.isEmpty()) {
                lines.add(Excerpt.of(bot.bot()) + " " + String.format(Locale.ROOT, format, count) + ".");
            }
        };
        remark.accept(
                report.setup().thinkTime().isZero()
                        ? "failed in %,d rounds, by the referee's word"
                        : "threw on %,d turns",
                bot.total(TeamRecord::crashes));
        remark.accept("ran out of time on %,d turns, so those rounds may not repeat", bot.total(TeamRecord::overruns));
        figures.forEach(figure -> remark.accept(figure.remark(), bot.total(team -> team.figure(figure.key()))));
    }

    private void addWorstSeeds(BotStatistics bot, List<String> lines) {
        lines.addAll(List.of("", "The worst seeds for " + Excerpt.of(bot.bot()) + ":"));
        for (WorstRound round : bot.worstRounds().stream().limit(WORST_SHOWN).toList()) {
            String standing = report.bots().size() == 1 ? "at best" : round.lead() < 0 ? "behind" : "ahead";
            String command = replay.apply(round);
            lines.add(String.format(Locale.ROOT, "  seed %d, %,d %s", round.seed(), Math.abs(round.lead()), standing)
                    + (command.isEmpty() ? "" : ": " + command));
        }
    }

    private static String show(String number, double scale, Interval estimate) {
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
