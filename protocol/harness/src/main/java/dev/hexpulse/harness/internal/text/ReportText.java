package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.json.internal.Excerpt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Formats a tournament's result for the terminal. The page shows the same sentences.
 *
 * @param margin that of the sequential test, in points; null without such a test
 * @param byScore whether the lead in score decides, and not the places
 * @param replay gives the command that plays a round again; empty if that is not known
 * @param kept the rounds that {@code --keep} has written
 */
public record ReportText(
        TournamentResult report,
        @Nullable Double margin,
        boolean byScore,
        Function<MatchOutcome, String> replay,
        KeptRounds kept) {
    /** What a report says if it has no command for a round. */
    public static final String NO_COMMAND =
            "Results files do not store commands or the names of files. To get a command for each round,"
                    + " run the tournament's"
                    + " own command again with these --results; it plays no stored round again.";

    /** For two bots the comparison says all, so ratings are shown from this many on. */
    private static final int LEAST_RATED = 3;

    private static final int LOST_ROUNDS_SHOWN = 3;
    private static final int FAILED_SEEDS_SHOWN = 25;

    /** Returns the sentences with which a report opens: who failed, and which bot is better. */
    public List<String> verdict() {
        return new VerdictText(report, margin, byScore, scoreFormat()).sentences();
    }

    /** Returns one line that names the game and counts the rounds. */
    public String heading() {
        return (report.game().isEmpty() ? "" : name(report.game()) + ": ") + Wording.count(report.rounds(), "round")
                + " of " + Wording.count(report.teams(), "team") + " on "
                + Wording.count(report.seeds().size(), "seed");
    }

    /** Returns, for each bot and each cause, a sentence with the seeds and turns on which it failed. */
    public List<String> failures() {
        List<String> lines = new ArrayList<>();
        for (BotSummary bot : report.bots()) {
            Map<String, List<MatchOutcome>> byCause = bot.failedRounds().stream()
                    .collect(Collectors.groupingBy(
                            round -> failureOf(bot, round).cause(), LinkedHashMap::new, Collectors.toList()));
            byCause.entrySet().stream()
                    .limit(FAILED_SEEDS_SHOWN)
                    .forEach(cause -> lines.add(failureLine(bot, cause.getKey(), cause.getValue())));
            if (byCause.size() > FAILED_SEEDS_SHOWN) {
                lines.add(name(bot.bot()) + " failed with "
                        + Wording.count(byCause.size() - FAILED_SEEDS_SHOWN, "further cause") + ".");
            }
        }
        return lines;
    }

    static TeamOutcome.Failure failureOf(BotSummary bot, MatchOutcome round) {
        return round.teams().stream()
                .filter(team -> team.bot().equals(bot.bot()))
                .flatMap(team -> team.failure().stream())
                .findFirst()
                .orElseThrow();
    }

    private static String failureLine(BotSummary bot, String cause, List<MatchOutcome> rounds) {
        List<String> places = rounds.stream()
                .map(round -> "seed " + round.seed()
                        + (failureOf(bot, round).turn() == 0
                                ? ""
                                : ", turn " + failureOf(bot, round).turn()))
                .distinct()
                .toList();
        return "In " + Wording.count(rounds.size(), "round") + ", " + name(bot.bot()) + " " + Excerpt.of(cause, 400)
                + ": "
                + String.join("; ", places.subList(0, Math.min(places.size(), FAILED_SEEDS_SHOWN)))
                + (places.size() > FAILED_SEEDS_SHOWN
                        ? "; and " + (places.size() - FAILED_SEEDS_SHOWN) + " more."
                        : ".");
    }

    /** Returns the game's own remarks, and the warnings. */
    public List<String> notes() {
        List<String> lines = new ArrayList<>();
        List<FigureStyle> figures = report.figures();
        for (BotSummary bot : report.bots()) {
            for (FigureStyle figure : figures) {
                long total = figure.remark().isEmpty() ? 0 : bot.total(team -> team.figure(figure.key()));
                if (total > 0) {
                    lines.add(name(bot.bot()) + " " + ResultText.remark(figure, total) + ".");
                }
            }
        }
        if (report.bots().stream().anyMatch(bot -> bot.total(TeamOutcome::overruns) > 0)) {
            lines.add("A round in which a bot timed out may end differently when it is played again.");
        }
        if (report.unfinishedRounds() > 0) {
            lines.add("The figures leave out " + Wording.count(report.unfinishedRounds(), "stored round")
                    + ", since other line-ups of the same seed have not been played.");
        }
        lines.addAll(report.warnings());
        return lines;
    }

    /** Describes one of a bot's lost rounds, such as "seed 7, 12 behind new". */
    public String lostRound(BotSummary bot, MatchOutcome round) {
        String winner = round.teams().stream()
                .filter(team -> team.place() == 1)
                .map(TeamOutcome::bot)
                .findFirst()
                .orElse("");
        long lead = round.lead(bot.bot());
        return "seed " + round.seed() + (lead < 0 ? String.format(Locale.ROOT, ", %,d behind ", -lead) : ", behind ")
                + name(winner);
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>(verdict());
        lines.addAll(List.of("", heading() + ", with 95% intervals", table().toString()));
        Map<String, ConfidenceInterval> ratings = ratingsToShow(report);
        if (!ratings.isEmpty()) {
            TextTable table = new TextTable(List.of("Bot", "Elo"));
            ratings.forEach((bot, rating) -> table.add(List.of(bot, interval("%+.0f", rating))));
            lines.addAll(List.of("", table.toString()));
        }
        List<String> remarks =
                Stream.concat(failures().stream(), notes().stream()).toList();
        lines.addAll(remarks.isEmpty() ? List.of() : List.of(""));
        lines.addAll(remarks);
        addLostRounds(lines);
        addKeptRounds(lines);
        return String.join(System.lineSeparator(), lines);
    }

    static Map<String, ConfidenceInterval> ratingsToShow(TournamentResult report) {
        return report.ratings().size() < LEAST_RATED ? Map.of() : report.ratings();
    }

    /** Returns the format for scores. Small ones, such as 1 for a win, need decimals. */
    public String scoreFormat() {
        double largest = report.bots().stream()
                .mapToDouble(bot -> Math.abs(bot.mean(TeamOutcome::exactScore).value()))
                .max()
                .orElse(0);
        return largest < 10 ? "%.2f" : largest < 100 ? "%.1f" : "%,.0f";
    }

    private TextTable table() {
        List<FigureStyle> means =
                report.figures().stream().filter(FigureStyle::isAveraged).toList();
        boolean isTimed =
                report.bots().stream().anyMatch(bot -> !bot.typicalThinkTime().isZero());
        List<String> headings =
                new ArrayList<>(List.of("Bot", "Seats", "Rounds", "Won", "Drawn", "Lost", "Failed", "Mean score"));
        means.forEach(figure -> headings.add("Mean " + figure.heading()));
        headings.addAll(isTimed ? List.of("p99 ms") : List.of());
        TextTable table = new TextTable(headings);
        String scores = scoreFormat();
        for (BotSummary bot : report.bots()) {
            int wins = bot.wins();
            int draws = bot.draws();
            List<Object> row = new ArrayList<>(List.of(bot.bot(), percent(bot.seatShare()), bot.rounds()));
            IntStream.of(wins, draws, bot.rounds() - wins - draws)
                    .forEach(count -> row.add(percent((double) count / bot.rounds())));
            row.addAll(List.of(bot.failedRounds().size(), interval(scores, bot.mean(TeamOutcome::exactScore))));
            means.forEach(figure -> row.add(interval("%.1f", bot.mean(team -> team.figure(figure.key())))));
            row.addAll(isTimed ? List.of(ResultText.millis(bot.typicalThinkTime(), 1)) : List.of());
            table.add(row);
        }
        return table;
    }

    /** A bot that plays alone or only against itself never loses, so its lowest scores are listed instead. */
    private void addLostRounds(List<String> lines) {
        boolean lacksCommand = false;
        boolean nobodyLoses = report.bots().size() == 1 || report.teams() == 1;
        for (BotSummary bot : report.bots()) {
            List<MatchOutcome> rounds = nobodyLoses ? bot.worstRounds() : bot.lostRounds();
            if (rounds.isEmpty()) {
                continue;
            }
            lines.add("");
            lines.add(
                    nobodyLoses
                            ? "The worst seeds for " + name(bot.bot()) + ":"
                            : name(bot.bot()) + " lost " + Wording.count(rounds.size(), "round")
                                    + (rounds.size() > LOST_ROUNDS_SHOWN
                                            ? "; --page and --json list more. The worst:"
                                            : ":"));
            for (MatchOutcome round : rounds.subList(0, Math.min(rounds.size(), LOST_ROUNDS_SHOWN))) {
                String command = replay.apply(round);
                lacksCommand |= command.isEmpty();
                lines.add("  "
                        + (nobodyLoses
                                ? String.format(Locale.ROOT, "seed %d, score %,d", round.seed(), round.lead(bot.bot()))
                                : lostRound(bot, round))
                        + (command.isEmpty() ? "" : ": " + command));
            }
        }
        lines.addAll(lacksCommand ? List.of("", NO_COMMAND) : List.of());
    }

    /** Shows one round for each bot: the first in which it failed, or else its worst loss. */
    private void addKeptRounds(List<String> lines) {
        for (BotSummary bot : report.bots()) {
            MatchOutcome round = Stream.concat(bot.failedRounds().stream(), bot.lostRounds().stream())
                    .filter(each -> report.keptFile(each).isPresent())
                    .findFirst()
                    .orElse(null);
            KeptRounds.Opened opened = round == null ? null : kept.open(round).orElse(null);
            if (round != null && opened != null) {
                String what = bot.failedRounds().contains(round) ? " failed" : " lost";
                lines.addAll(
                        List.of("", name(bot.bot()) + what + " on seed " + round.seed() + ". To watch that round:"));
                lines.add("  " + opened.viewCommand());
                kept.debug(opened, bot.bot()).ifPresent(debug -> {
                    lines.add(debug.purpose() + ":");
                    debug.commands().forEach(command -> lines.add("  " + command));
                });
            }
        }
    }

    /** Returns a share from 0 to 1 as a percentage. Only none is 0%, and only all is 100%. */
    public static String percent(double share) {
        return Math.max(share > 0 ? 1 : 0, Math.min(share < 1 ? 99 : 100, Math.round(100 * share))) + "%";
    }

    /** Returns a name whole, since two names may differ only in their last knob, but without control characters. */
    static String name(String name) {
        return Excerpt.of(name, Integer.MAX_VALUE);
    }

    /** Returns "12 (8 to 16)", or only the value if there is no interval. */
    public static String interval(String format, ConfidenceInterval estimate) {
        return Wording.number(format, estimate.value())
                + (Double.isFinite(estimate.low())
                        ? " (" + Wording.number(format, estimate.low()) + " to "
                                + Wording.number(format, estimate.high()) + ")"
                        : "");
    }
}
