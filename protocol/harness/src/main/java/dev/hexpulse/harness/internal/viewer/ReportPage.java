package dev.hexpulse.harness.internal.viewer;

import static dev.hexpulse.harness.internal.viewer.Html.each;
import static dev.hexpulse.harness.internal.viewer.Html.format;

import dev.hexpulse.harness.internal.text.KeptRounds;
import dev.hexpulse.harness.internal.text.ReportText;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A tournament's report as one HTML file without any script. Its size does not grow with the number of rounds.
 *
 * @param pages writes the pages of the kept rounds that it links to
 */
public record ReportPage(ReportText text, RoundPages pages) {
    /** With more bots, the reader opens the charts and the lost rounds of each bot with a click. */
    private static final int MOST_BOTS_OPEN = 4;

    /** Of a longer list, the reader opens the rest with a click. */
    private static final int MOST_ITEMS_OPEN = 5;

    private static final int MOST_ROUNDS_FOR_A_BOT = 200;
    private static final int LEAST_ROUNDS_FOR_A_BOT = 5;
    private static final int MOST_ROUNDS_IN_ALL = 900;

    /** Returns the page. */
    public String html() throws IOException {
        TournamentResult report = text.report();
        return Html.page(
                text.heading(),
                verdict()
                        + failures()
                        + standings()
                        + RankingCharts.ratings(report)
                        + RankingCharts.pairs(report)
                        + leads()
                        + lostRounds());
    }

    private String verdict() {
        List<String> sentences = text.verdict();
        // The sentences about failures come first, and must not push the verdict out of sight.
        int open = MOST_ITEMS_OPEN
                + 1
                + (int) text.report().bots().stream()
                        .filter(bot -> !bot.failedRounds().isEmpty())
                        .count();
        while (open < sentences.size() && sentences.get(open).startsWith(" ")) {
            open++;
        }
        return "<h1>" + withClaimInBold(sentences.get(0)) + "</h1>"
                + format("<p>%s. Numbers in brackets are 95%% intervals.</p>", text.heading())
                + firstAndRest(
                        sentences.stream()
                                .skip(1)
                                .map(sentence -> "<p class=\"verdict\">" + withClaimInBold(sentence) + "</p>")
                                .toList(),
                        open - 1,
                        "more sentence");
    }

    /**
     * A sentence has its claim before a colon and the evidence after it. One that is indented adds to the one before.
     */
    private static String withClaimInBold(String sentence) {
        int colon = sentence.indexOf(": ");
        int end = sentence.startsWith(" ") ? 0 : colon < 0 ? sentence.length() : colon + 1;
        return format("<strong>%s</strong><span>%s</span>", sentence.substring(0, end), sentence.substring(end));
    }

    private String failures() {
        List<String> failures = text.failures().stream().map(Html::warning).toList();
        return (failures.isEmpty()
                        ? ""
                        : "<h2>Failures</h2>" + firstAndRest(failures, 2 * MOST_ITEMS_OPEN, "more line"))
                + each(text.report().bots(), this::failedRounds)
                + each(text.notes(), Html::warning);
    }

    /** A round in which a bot failed need not be lost, so the kept ones have a list of their own. */
    private String failedRounds(BotSummary bot) {
        List<String> items = bot.failedRounds().stream()
                .filter(round -> text.report().keptFile(round).isPresent())
                .limit(MOST_ITEMS_OPEN)
                .map(round ->
                        format("<p>%s failed on seed %d", bot.bot(), round.seed()) + keptRound(bot, round) + "</p>")
                .toList();
        return firstAndRest(items, 1, "more round");
    }

    /** Returns the link to a round's replay and the commands for a debugger, or nothing if it was not kept. */
    private String keptRound(BotSummary bot, MatchOutcome round) {
        KeptRounds.Opened kept = text.kept().open(round).orElse(null);
        if (kept == null) {
            return "";
        }
        return pages.linkTo(kept)
                        .map(link -> format(": <a href=\"%s\">watch the replay</a>", link + address(kept, bot)))
                        .orElse("")
                + text.kept()
                        .debug(kept, bot.bot())
                        .map(debug -> format("<br><small>%s:</small>", debug.purpose())
                                + each(debug.commands(), Html::command))
                        .orElse("");
    }

    /** Opens a replay at the bot's first failure. */
    private static String address(KeptRounds.Opened kept, BotSummary bot) {
        return kept.round().seats().stream()
                .filter(seat -> seat.bot().equals(bot.bot()))
                .flatMap(seat -> seat.firstFailure().stream())
                .map(KeptRound.Turn::number)
                .min(Integer::compare)
                .map(turn -> "#turn=" + turn)
                .orElse("");
    }

    private String standings() {
        TournamentResult report = text.report();
        List<FigureStyle> means =
                report.figures().stream().filter(FigureStyle::isAveraged).toList();
        String scores = text.scoreFormat();
        boolean isTimed =
                report.bots().stream().anyMatch(bot -> !bot.typicalThinkTime().isZero());
        StringBuilder rows = new StringBuilder("<tr><th>Bot<th>Won<th>Drawn<th>Lost<th>Failed<th>Mean score")
                .append(each(means, figure -> format("<th>Mean %s", figure.heading())))
                .append(isTimed ? "<th>Seats<th>p99 ms" : "<th>Seats");
        for (BotSummary bot : report.bots()) {
            int rounds = bot.rounds();
            int wins = bot.wins();
            int draws = bot.draws();
            rows.append("<tr><th>").append(Html.name(bot.bot()));
            IntStream.of(wins, draws, rounds - wins - draws, bot.failedRounds().size())
                    .forEach(count -> rows.append(
                            format("<td>%s<small>%,d</small>", ReportText.percent((double) count / rounds), count)));
            rows.append(cell(scores, bot.mean(TeamOutcome::score)))
                    .append(each(means, figure -> cell("%.1f", bot.mean(team -> team.figure(figure.key())))))
                    .append(format("<td>%s", ReportText.percent(bot.seatShare())))
                    .append(isTimed ? format("<td>%.1f", bot.typicalThinkTime().toNanos() / 1e6) : "");
        }
        return "<h2>Won, drawn and lost</h2><p>The share and the number of each bot's rounds."
                + " A draw is a shared first place."
                + " A round in which the bot failed also counts as won, drawn or lost.</p>"
                + Html.table("standings", rows.toString());
    }

    private static String cell(String number, ConfidenceInterval mean) {
        return format("<td>%s", Wording.number(number, mean.value()))
                + (Double.isFinite(mean.low())
                        ? format(
                                "<small>(%s to %s)</small>",
                                Wording.number(number, mean.low()), Wording.number(number, mean.high()))
                        : "");
    }

    private boolean nobodyLoses() {
        return text.report().bots().size() == 1 || text.report().teams() == 1;
    }

    private String leads() {
        List<BotSummary> bots = text.report().bots();
        // Of two bots, the second one's chart would only mirror the first one's.
        List<BotSummary> drawn = bots.size() == 2 && !nobodyLoses() ? bots.subList(0, 1) : bots;
        LeadCharts charts = new LeadCharts(
                text.report(),
                drawn.stream().map(BotSummary::bot).collect(Collectors.toSet()),
                nobodyLoses() ? "score" : "lead");
        return (nobodyLoses()
                        ? "<h2>The score on each seed</h2>"
                        : "<h2>The lead on each seed</h2><p>A bot's score minus that of the best other bot,"
                                + " as a mean over"
                                + " the rounds of the seed.</p><ul class=\"legend\">"
                                + "<li><i class=\"ahead\"></i>ahead<li><i class=\"behind\"></i>behind</ul>")
                + each(drawn, bot -> section(bot, "", charts.html(bot.bot())));
    }

    private String lostRounds() {
        List<BotSummary> bots = text.report().bots();
        int most = Math.max(LEAST_ROUNDS_FOR_A_BOT, Math.min(MOST_ROUNDS_FOR_A_BOT, MOST_ROUNDS_IN_ALL / bots.size()));
        StringBuilder sections = new StringBuilder();
        boolean lacksCommand = false;
        boolean isKept = false;
        for (BotSummary bot : bots) {
            List<MatchOutcome> all = nobodyLoses() ? bot.worstRounds() : bot.lostRounds();
            List<MatchOutcome> listed = all.subList(0, Math.min(most, all.size()));
            lacksCommand |= listed.stream().map(text.replay()).anyMatch(String::isEmpty);
            isKept |= listed.stream()
                    .anyMatch(round -> text.report().keptFile(round).isPresent());
            String count = (nobodyLoses()
                            ? " played " + Wording.count(all.size(), "seed")
                            : " lost " + Wording.count(all.size(), "round"))
                    + (listed.size() < all.size() ? "; these are the worst " + listed.size() : "");
            sections.append(
                    all.isEmpty()
                            ? "<p><strong>" + Html.name(bot.bot()) + "</strong> lost no round.</p>"
                            : section(
                                    bot,
                                    count,
                                    firstAndRest(
                                            listed.stream()
                                                    .map(round -> item(bot, round))
                                                    .toList(),
                                            MOST_ITEMS_OPEN,
                                            "more round")));
        }
        return format("<section id=\"lost\"><h2>%s</h2>", nobodyLoses() ? "The worst seeds" : "Lost rounds")
                + (lacksCommand
                        ? Html.warning(ReportText.NO_COMMAND)
                        : isKept
                                ? "<p>The worst comes first.</p>"
                                : "<p>The worst comes first. Each command plays its round again."
                                        + " With --keep DIR, each round here links to its replay.</p>")
                + sections + "</section>";
    }

    private String item(BotSummary bot, MatchOutcome round) {
        String command = text.replay().apply(round);
        String kept = keptRound(bot, round);
        return format(
                        "<p>%s",
                        nobodyLoses()
                                ? "seed " + round.seed() + ", score " + round.lead(bot.bot())
                                : text.lostRound(bot, round))
                + kept
                + (command.isEmpty()
                        ? ""
                        : (kept.isEmpty() ? "" : "<small>To play it again:</small>") + Html.command(command))
                + "</p>";
    }

    private String section(BotSummary bot, String remark, String body) {
        return (text.report().bots().size() <= MOST_BOTS_OPEN ? "<details open>" : "<details>") + "<summary><strong>"
                + Html.name(bot.bot()) + format("</strong>%s</summary>", remark) + body + "</details>";
    }

    private static String firstAndRest(List<String> items, int open, String noun) {
        if (items.size() <= open + 1) {
            return String.join("", items);
        }
        return String.join("", items.subList(0, open))
                + format("<details class=\"rest\"><summary>%s</summary>", Wording.count(items.size() - open, noun))
                + String.join("", items.subList(open, items.size())) + "</details>";
    }
}
