package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.result.BotSummary;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.FigureStyle;
import dev.hexpulse.harness.result.MatchOutcome;
import dev.hexpulse.harness.result.PairComparison;
import dev.hexpulse.harness.result.TeamOutcome;
import dev.hexpulse.harness.result.TournamentResult;
import dev.hexpulse.json.internal.JsonOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Formats a tournament's result as JSON.
 *
 * @param isSequential whether a sequential test was to stop the tournament
 * @param replay gives the command that plays a round again; empty if that is not known
 */
public record ReportJson(TournamentResult report, boolean isSequential, Function<MatchOutcome, String> replay) {
    private static final int DECIMALS = 4;
    private static final int WORST_SEEDS_LISTED = 3;
    private static final int ROUNDS_LISTED = 200;
    private static final Set<String> COUNT_KEYS =
            Set.of("wins", "draws", "losses", "failures", "lostRounds", "failedRounds");

    @Override
    public String toString() {
        Map<String, ConfidenceInterval> ratings = ReportText.ratingsToShow(report);
        List<FigureStyle> figures = report.figures();
        return JsonOutput.text(out -> out.object()
                .field("rounds", report.rounds())
                .field("seeds", report.seeds().size())
                .field("teams", report.teams())
                .field("unfinishedRounds", report.unfinishedRounds())
                .field("unplayedRounds", report.unplayedRounds())
                .name("warnings")
                .list(report.warnings(), JsonOutput::string)
                .name("bots")
                .list(
                        report.seeds().isEmpty() ? List.of() : report.bots(),
                        (list, bot) -> writeBot(list, bot, figures, ratings.get(bot.bot())))
                .field("game", report.game())
                .name("ratings")
                .list(List.copyOf(report.ratings().entrySet()), (list, bot) -> {
                    write(list.object().field("bot", bot.getKey()), "rating", bot.getValue());
                    list.end();
                })
                .name("comparisons")
                .list(report.seeds().isEmpty() ? List.of() : report.comparisons(), this::writePair)
                .end());
    }

    private void writeBot(
            JsonOutput out, BotSummary bot, List<FigureStyle> figures, @Nullable ConfidenceInterval rating) {
        out.object().field("bot", bot.bot()).name("seatShare").raw(number(bot.seatShare()));
        List<MatchOutcome> lost = bot.lostRounds();
        List<MatchOutcome> failed = bot.failedRounds();
        write(out, "winRate", bot.winRate());
        write(out, "score", bot.mean(TeamOutcome::exactScore));
        if (rating != null) {
            write(out, "rating", rating);
        }
        for (FigureStyle figure : figures) {
            if (COUNT_KEYS.contains(figure.key())) {
                // A game that has a figure of this name keeps it under another key.
                write(out, "figure:" + figure.key(), bot.mean(team -> team.figure(figure.key())));
            } else if (figure.isAveraged()) {
                write(out, figure.key(), bot.mean(team -> team.figure(figure.key())));
            } else {
                out.field(figure.key(), bot.total(team -> team.figure(figure.key())));
            }
        }
        Duration thinking = bot.typicalThinkTime();
        out.field("crashes", bot.total(TeamOutcome::crashes))
                .field("overruns", bot.total(TeamOutcome::overruns))
                .name("thinkMillisP99")
                .raw(
                        thinking.isZero()
                                ? "null"
                                : number(ResultText.millis(thinking, 3).doubleValue()))
                .name("worstSeeds")
                .list(
                        bot.worstRounds().stream().limit(WORST_SEEDS_LISTED).toList(),
                        (list, round) -> list.object()
                                .field("seed", round.seed())
                                .field("lead", round.lead(bot.bot()))
                                .field("command", replay.apply(round))
                                .end())
                .field("wins", bot.wins())
                .field("draws", bot.draws())
                .field("losses", lost.size())
                .field("failures", failed.size())
                .name("lostRounds")
                .list(
                        lost.stream().limit(ROUNDS_LISTED).toList(),
                        (list, round) -> list.object()
                                .field("seed", round.seed())
                                .field("lead", round.lead(bot.bot()))
                                .field("command", replay.apply(round))
                                .end())
                .name("failedRounds")
                .list(
                        failed.stream().limit(ROUNDS_LISTED).toList(),
                        (list, round) -> list.object()
                                .field("seed", round.seed())
                                .field("turn", ReportText.failureOf(bot, round).turn())
                                .field("cause", ReportText.failureOf(bot, round).cause())
                                .field("command", replay.apply(round))
                                .end())
                .end();
    }

    private void writePair(JsonOutput out, PairComparison pair) {
        write(out.object().field("ahead", pair.ahead()).field("behind", pair.behind()), "lead", pair.lead());
        write(out, "headToHead", pair.headToHead());
        if (isSequential) {
            out.field("decision", pair.better().isPresent() ? "better" : pair.isLevel() ? "level" : "open");
        }
        out.name("beyondNoise")
                .raw(Boolean.toString((isSequential ? pair.better() : pair.betterByScore()).isPresent()));
        writePlaces(out, pair);
        pair.withoutFailures().ifPresent(clean -> {
            writePlaces(
                    out.name("withoutFailures")
                            .object()
                            .field("ahead", clean.ahead())
                            .field("behind", clean.behind()),
                    clean);
            out.end();
        });
        out.end();
    }

    private static void writePlaces(JsonOutput out, PairComparison pair) {
        out.name("better");
        pair.better().ifPresentOrElse(out::string, () -> out.raw("null"));
        out.field("rounds", pair.rounds())
                .field("winsOfAhead", pair.wins(pair.ahead()))
                .field("winsOfBehind", pair.wins(pair.behind()));
    }

    static void write(JsonOutput out, String name, ConfidenceInterval estimate) {
        out.name(name)
                .object()
                .name("value")
                .raw(number(estimate.value()))
                .name("low")
                .raw(number(estimate.low()))
                .name("high")
                .raw(number(estimate.high()))
                .end();
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(DECIMALS, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : "null";
    }
}
