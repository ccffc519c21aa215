package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.statistics.SignFlipTest;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TournamentResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the comparisons of a tournament into sentences.
 *
 * @param margin that of the sequential test, in points; null without such a test
 * @param byScore whether the lead in score decides, and not the places
 */
record VerdictText(TournamentResult report, @Nullable Double margin, boolean byScore, String scoreFormat) {
    /** With more pairs than this, only neighbours in the ratings get a sentence, unless one bot is in all pairs. */
    private static final int MOST_PAIRS = 10;

    private static final int TOP_BOTS = 6;

    List<String> sentences() {
        List<String> lines = new ArrayList<>();
        for (BotSummary bot : report.bots()) {
            int failed = bot.failedRounds().size();
            if (failed > 0) {
                lines.add(String.format(
                        Locale.ROOT,
                        "%s failed in %,d of %s, which %s in the results below.",
                        ReportText.name(bot.bot()),
                        failed,
                        Wording.count(bot.rounds(), "round"),
                        failed == 1 ? "counts" : "count"));
            }
        }
        List<PairComparison> pairs = report.comparisons();
        if (pairs.isEmpty()) {
            lines.add(
                    report.bots().size() == 1
                            ? "There is only one bot, so there is no difference to judge."
                            : "No two bots have met yet.");
        }
        Optional<String> inAllPairs = report.bots().stream()
                .map(BotSummary::bot)
                .filter(bot -> pairsOf(bot).size() == pairs.size())
                .findFirst();
        if (pairs.size() > 1) {
            lines.add(inAllPairs.map(this::gauntletSummary).orElseGet(this::bestBot));
        }
        boolean showsAll = pairs.size() <= MOST_PAIRS
                || inAllPairs.isPresent()
                || report.ratings().isEmpty();
        for (PairComparison pair : showsAll ? pairs : neighboursAtTheTop()) {
            lines.add(sentence(pair));
            pair.withoutFailures().map(this::withoutFailures).ifPresent(lines::add);
        }
        if (!showsAll) {
            lines.add("These are the bots with the highest ratings. --json has the verdict on every pair.");
        }
        return lines;
    }

    private List<PairComparison> neighboursAtTheTop() {
        List<String> best = report.ratings().keySet().stream()
                .filter(bot -> !pairsOf(bot).isEmpty())
                .limit(TOP_BOTS)
                .toList();
        return IntStream.range(1, best.size())
                .boxed()
                .flatMap(rank -> pairsOf(best.get(rank)).stream()
                        .filter(pair -> otherThan(best.get(rank), pair).equals(best.get(rank - 1))))
                .toList();
    }

    private List<PairComparison> pairsOf(String bot) {
        return report.comparisons().stream()
                .filter(pair -> pair.ahead().equals(bot) || pair.behind().equals(bot))
                .toList();
    }

    private Optional<String> winner(PairComparison pair) {
        return byScore ? pair.betterByScore() : pair.better();
    }

    private long pairsWonBy(String bot) {
        return pairsOf(bot).stream()
                .filter(pair -> winner(pair).equals(Optional.of(bot)))
                .count();
    }

    private String bestBot() {
        return report.bots().stream()
                .map(BotSummary::bot)
                .filter(bot -> pairsWonBy(bot) == report.bots().size() - 1)
                .map(bot -> ReportText.name(bot) + " is the best: it beats each of the other bots.")
                .findFirst()
                .orElse("No bot has been shown to beat all the others.");
    }

    private String gauntletSummary(String bot) {
        long decided = report.comparisons().stream()
                .filter(pair -> winner(pair).isPresent())
                .count();
        return String.format(
                Locale.ROOT,
                "Of %s, %s beats %d and loses to %d.",
                Wording.count(report.comparisons().size(), "opponent"),
                ReportText.name(bot),
                pairsWonBy(bot),
                decided - pairsWonBy(bot));
    }

    private String sentence(PairComparison pair) {
        String first = winner(pair)
                .orElse(byScore || pair.wins(pair.ahead()) >= pair.wins(pair.behind()) ? pair.ahead() : pair.behind());
        String second = ReportText.name(otherThan(first, pair));
        String claim = ReportText.name(first)
                + (winner(pair).isPresent()
                        ? " is better than " + second
                        : " and " + second
                                + (pair.isLevel()
                                        ? Wording.number(
                                                " are level to within %.1f points", Objects.requireNonNull(margin))
                                        : " cannot be told apart"));
        if (margin != null) {
            return claim
                    + (winner(pair).isPresent() || pair.isLevel()
                            ? ", by the sequential test: "
                            : " yet, so give more --seeds: ")
                    + places(pair, first) + ".";
        }
        String byPlaces = places(pair, pair.better().orElse(first)) + significance(pair.better());
        String inScore = ReportText.name(pair.ahead()) + " leads in score by "
                + ReportText.interval(scoreFormat, pair.lead()) + " a round" + significance(pair.betterByScore());
        return claim + ": " + (byScore ? inScore + " By places, " + byPlaces : byPlaces + " " + inScore)
                + (report.seeds().size() < SignFlipTest.LEAST_SEEDS
                        ? " A verdict takes at least " + SignFlipTest.LEAST_SEEDS + " seeds."
                        : "");
    }

    private String withoutFailures(PairComparison clean) {
        if (clean.rounds() == 0) {
            return "  One of the two failed in each of their rounds, so this says nothing about how well they play.";
        }
        return "  Without the rounds with a failure, "
                + (byScore
                        ? ReportText.name(clean.ahead()) + " leads in score by "
                                + Wording.number(scoreFormat, clean.lead().value()) + " a round"
                        : places(
                                clean,
                                clean.better()
                                        .orElse(
                                                clean.wins(clean.ahead()) >= clean.wins(clean.behind())
                                                        ? clean.ahead()
                                                        : clean.behind())))
                + significance(winner(clean));
    }

    private static String otherThan(String bot, PairComparison pair) {
        return bot.equals(pair.ahead()) ? pair.behind() : pair.ahead();
    }

    private static String places(PairComparison pair, String bot) {
        return String.format(
                Locale.ROOT,
                "%s finished ahead in %,d and behind in %,d of %s",
                ReportText.name(bot),
                pair.wins(bot),
                pair.wins(otherThan(bot, pair)),
                Wording.count(pair.rounds(), "round"));
    }

    private static String significance(Optional<String> winner) {
        return winner.isPresent() ? ", which is significant at 95%." : ", which is not significant.";
    }
}
