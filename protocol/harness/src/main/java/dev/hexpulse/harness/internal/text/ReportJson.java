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
                .name("comparisons")
                .list(report.seeds().isEmpty() ? List.of() : report.comparisons(), this::writePair)
                .end());
    }

    private void writeBot(
            JsonOutput out, BotSummary bot, List<FigureStyle> figures, @Nullable ConfidenceInterval rating) {
        out.object().field("bot", bot.bot()).name("seatShare").raw(number(bot.seatShare()));
        write(out, "winRate", bot.winRate());
        write(out, "score", bot.mean(TeamOutcome::score));
        if (rating != null) {
            write(out, "rating", rating);
        }
        for (FigureStyle figure : figures) {
            if (figure.isAveraged()) {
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
                        bot.worstRounds().stream().limit(ReportText.WORST_SHOWN).toList(),
                        (list, round) -> list.object()
                                .field("seed", round.seed())
                                .field("lead", round.lead(bot.bot()))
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
        out.name("beyondNoise").raw(Boolean.toString(pair.better().isPresent())).end();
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
