package dev.hexpulse.cli;

import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.simulator.match.TeamResult;
import dev.hexpulse.simulator.tournament.Comparison;
import dev.hexpulse.simulator.tournament.Estimate;
import dev.hexpulse.simulator.tournament.Report;
import dev.hexpulse.simulator.tournament.Summary;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A tournament's report, for programs. */
final class ReportJson {
    private static final int DECIMALS = 4;

    private ReportJson() {}

    static String of(Report report, ReplayCommandLine replay) {
        return JsonOutput.text(out -> out.object()
                .field("rounds", report.rounds())
                .field("seeds", report.seeds())
                .field("teams", report.teams())
                .field("unfinishedRounds", report.unfinishedRounds())
                .field("unplayedRounds", report.unplayedRounds())
                .name("warnings")
                .list(report.warnings(), JsonOutput::string)
                .name("bots")
                .list(report.bots(), (list, bot) -> writeBot(list, bot, replay))
                .name("comparisons")
                .list(report.comparisons(), ReportJson::writePair)
                .end());
    }

    private static void writeBot(JsonOutput out, Summary bot, ReplayCommandLine replay) {
        out.object().field("bot", bot.bot()).name("seatShare").raw(number(bot.seatShare()));
        write(out, "winRate", bot.winRate());
        write(out, "score", bot.score());
        write(out, "points", bot.points());
        out.field("antsLost", ReportText.total(bot, TeamResult::antsLost))
                .field("orders", ReportText.total(bot, TeamResult::orders))
                .field("rejected", ReportText.total(bot, TeamResult::rejected))
                .field("selfBlocked", ReportText.total(bot, TeamResult::selfBlocked))
                .field("crashes", ReportText.total(bot, TeamResult::crashes))
                .field("overruns", ReportText.total(bot, TeamResult::overruns))
                .field("stuckAnts", ReportText.total(bot, TeamResult::stuckAnts))
                .field("thinkMillisP99", ResultText.millis(ReportText.typicalThinkTime(bot), 3))
                .name("worstSeeds")
                .list(
                        bot.worstRounds().stream().limit(ReportText.WORST_SHOWN).toList(),
                        (list, round) -> list.object()
                                .field("seed", round.seed())
                                .field("lead", round.lead())
                                .field("command", replay.of(round))
                                .end())
                .end();
    }

    private static void writePair(JsonOutput out, Comparison pair) {
        write(out.object().field("ahead", pair.ahead()).field("behind", pair.behind()), "lead", pair.lead());
        out.name("beyondNoise").raw(Boolean.toString(pair.isBeyondNoise())).end();
    }

    private static void write(JsonOutput out, String name, Estimate estimate) {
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
