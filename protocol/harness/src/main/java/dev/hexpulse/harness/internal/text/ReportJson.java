package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.match.TeamRecord;
import dev.hexpulse.harness.internal.report.BotStatistics;
import dev.hexpulse.harness.internal.report.PairStatistics;
import dev.hexpulse.harness.internal.report.TournamentStatistics;
import dev.hexpulse.harness.internal.report.WorstRound;
import dev.hexpulse.harness.internal.results.Figure;
import dev.hexpulse.harness.internal.statistics.Interval;
import dev.hexpulse.harness.internal.statistics.SequentialTest;
import dev.hexpulse.json.internal.JsonOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A tournament's report, for programs.
 *
 * @param replay gives the command that plays a round again; empty if that is not known
 */
public record ReportJson(TournamentStatistics report, List<Figure> figures, Function<WorstRound, String> replay) {
    private static final int DECIMALS = 4;

    @Override
    public String toString() {
        Map<String, Interval> ratings = report.ratings(ReportText.LEAST_RATED);
        return JsonOutput.text(out -> out.object()
                .field("rounds", report.rounds())
                .field("seeds", report.seeds().size())
                .field("teams", report.setup().teams())
                .field("unfinishedRounds", report.unfinished())
                .field("unplayedRounds", report.unplayed())
                .name("warnings")
                .list(report.warnings(), JsonOutput::string)
                .name("bots")
                .list(
                        report.seeds().isEmpty() ? List.of() : report.bots(),
                        (list, bot) -> writeBot(list, bot, ratings.get(bot.bot())))
                .name("comparisons")
                .list(report.seeds().isEmpty() ? List.of() : report.duels(), ReportJson::writePair)
                .end());
    }

    private void writeBot(JsonOutput out, BotStatistics bot, @Nullable Interval rating) {
        out.object().field("bot", bot.bot()).name("seatShare").raw(number(bot.seatShare()));
        write(out, "winRate", bot.winRate());
        write(out, "score", bot.mean(TeamRecord::score));
        if (rating != null) {
            write(out, "rating", rating);
        }
        for (Figure figure : figures) {
            if (figure.isAveraged()) {
                write(out, figure.key(), bot.mean(team -> team.figure(figure.key())));
            } else {
                out.field(figure.key(), bot.total(team -> team.figure(figure.key())));
            }
        }
        Duration thinking = bot.typicalThinkTime();
        out.field("crashes", bot.total(TeamRecord::crashes))
                .field("overruns", bot.total(TeamRecord::overruns))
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
                                .field("lead", round.lead())
                                .field("command", replay.apply(round))
                                .end())
                .end();
    }

    private static void writePair(JsonOutput out, PairStatistics pair) {
        write(out.object().field("ahead", pair.ahead()).field("behind", pair.behind()), "lead", pair.lead());
        write(out, "headToHead", pair.headToHead());
        SequentialTest.Answer answer = pair.sequential();
        if (answer != null) {
            out.field(
                    "decision",
                    answer == SequentialTest.Answer.FIRST
                            ? "better"
                            : answer.name().toLowerCase(Locale.ROOT));
        }
        out.name("beyondNoise").raw(Boolean.toString(pair.isBeyondNoise())).end();
    }

    static void write(JsonOutput out, String name, Interval estimate) {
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
