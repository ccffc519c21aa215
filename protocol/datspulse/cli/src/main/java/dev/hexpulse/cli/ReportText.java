package dev.hexpulse.cli;

import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.simulator.match.TeamResult;
import dev.hexpulse.simulator.tournament.Comparison;
import dev.hexpulse.simulator.tournament.Estimate;
import dev.hexpulse.simulator.tournament.Report;
import dev.hexpulse.simulator.tournament.Setback;
import dev.hexpulse.simulator.tournament.Summary;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** A tournament's report, for people. */
final class ReportText {
    static final int WORST_SHOWN = 3;

    private ReportText() {}

    static String of(Report report, ReplayCommandLine replay) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "%,d rounds of %d teams on %,d seeds, with 95%% intervals",
                report.rounds(),
                report.teams(),
                report.seeds()));
        TextTable table = new TextTable("Bot", "Seats", "Rounds won", "Mean score", "Mean points", "p99 ms");
        for (Summary bot : report.bots()) {
            table.add(
                    bot.bot(),
                    String.format(Locale.ROOT, "%.0f%%", 100 * bot.seatShare()),
                    show("%.0f%%", 100, bot.winRate()),
                    show("%,.0f", 1, bot.score()),
                    show("%.1f", 1, bot.points()),
                    ResultText.millis(typicalThinkTime(bot), 1));
        }
        lines.add(table.toString());
        lines.add("");
        report.comparisons().forEach(pair -> lines.add(verdict(pair, report)));
        if (report.comparisons().isEmpty()) {
            lines.add("There is only one bot, so there is no difference to judge.");
        }
        report.bots().forEach(bot -> addFaults(bot, lines));
        if (report.unfinishedRounds() > 0) {
            lines.add(report.unfinishedRounds()
                    + " more rounds are left out, since the rest of their seeds has not been played.");
        }
        lines.addAll(report.warnings());
        Summary first = report.bots().get(0);
        lines.add("");
        lines.add("The worst seeds for " + Excerpt.of(first.bot()) + ":");
        for (Setback round : first.worstRounds().stream().limit(WORST_SHOWN).toList()) {
            String standing = report.comparisons().isEmpty() ? "at best" : round.lead() < 0 ? "behind" : "ahead";
            lines.add(String.format(
                    Locale.ROOT,
                    "  seed %d, %,d %s: %s",
                    round.seed(),
                    Math.abs(round.lead()),
                    standing,
                    replay.of(round)));
        }
        return String.join(System.lineSeparator(), lines);
    }

    /** Returns the median over the rounds, since the first few are slow while the JVM warms up. */
    static Duration typicalThinkTime(Summary bot) {
        List<Duration> times =
                bot.teams().stream().map(TeamResult::thinkTimeP99).sorted().toList();
        return times.get(times.size() / 2);
    }

    static long total(Summary bot, ToIntFunction<TeamResult> count) {
        return bot.teams().stream().mapToLong(count::applyAsInt).sum();
    }

    private static String verdict(Comparison pair, Report report) {
        String ahead = Excerpt.of(pair.ahead());
        String behind = Excerpt.of(pair.behind());
        String lead = show("%,.0f", 1, pair.lead());
        if (pair.isBeyondNoise()) {
            return String.format(
                    Locale.ROOT, "%s is better than %s: its lead of %s a round is beyond noise.", ahead, behind, lead);
        }
        return String.format(
                Locale.ROOT,
                "%s and %s cannot be told apart: a lead of %s a round for %s is within noise%s.",
                ahead,
                behind,
                lead,
                ahead,
                report.seeds() < 2 ? ", as any is with one seed" : "");
    }

    private static void addFaults(Summary bot, List<String> lines) {
        String name = Excerpt.of(bot.bot());
        long crashes = total(bot, TeamResult::crashes);
        long overruns = total(bot, TeamResult::overruns);
        long rejected = total(bot, TeamResult::rejected);
        if (crashes > 0) {
            lines.add(String.format(Locale.ROOT, "%s threw on %,d turns.", name, crashes));
        }
        if (overruns > 0) {
            lines.add(String.format(
                    Locale.ROOT, "%s ran out of time on %,d turns, so those rounds may not repeat.", name, overruns));
        }
        long stuck = total(bot, TeamResult::stuckAnts);
        if (stuck > 0) {
            lines.add(String.format(Locale.ROOT, "%s had %,d ants stuck for ten turns or more.", name, stuck));
        }
        if (rejected > 0) {
            lines.add(String.format(Locale.ROOT, "%s had %,d orders rejected.", name, rejected));
        }
    }

    private static String show(String number, double scale, Estimate estimate) {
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
