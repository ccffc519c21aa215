package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.statistics.Interval;
import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.harness.internal.tuning.Tuner;
import dev.hexpulse.harness.internal.tuning.TuningPlan;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonOutput;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The result of {@code tune}, for people and for programs. */
public record TuningText(Tuner.Result result) {
    /** Returns a table of the knobs, and the verdict. */
    public String words() {
        TuningPlan study = result.study();
        List<Double> best = result.search().best();
        TextTable table = new TextTable(List.of("Knob", "Range", "Start", "Best"));
        for (int at = 0; at < best.size(); at++) {
            KnobContext.Range knob = study.knobs().get(at);
            table.add(List.of(
                    knob.name(),
                    BotVariant.text(knob.low()) + ".." + BotVariant.text(knob.high()),
                    new BigDecimal(BotVariant.text(knob.start())),
                    new BigDecimal(BotVariant.text(best.get(at)))));
        }
        Interval gain = result.gain();
        String lead = String.format(
                Locale.ROOT,
                "on %,d fresh seeds they gain %+,.2f (%+,.2f to %+,.2f) %s",
                study.checks(),
                gain.value(),
                gain.low(),
                gain.high(),
                study.countsWins() ? "points of the share of wins" : "in score a round");
        String verdict = switch (verdict()) {
            case "better" -> "The new values are better: " + lead + ", which is beyond noise.";
            case "worse" -> "The new values are worse: " + lead + ". Keep the starting values.";
            default -> "The gain is within noise: " + lead + ". Keep the starting values, or give more --rounds.";
        };
        return String.join(
                System.lineSeparator(),
                String.format(Locale.ROOT, "%,d rounds, with a 95%% interval", result.rounds()),
                table.toString(),
                "",
                verdict
                        + (result.faults() == 0
                                ? ""
                                : String.format(
                                        Locale.ROOT, " The bot threw or was late on %,d turns.", result.faults())),
                "Enter them as " + Excerpt.of(entry(), Integer.MAX_VALUE));
    }

    /** The bot's own name may have settings already. */
    private String entry() {
        BotVariant named = BotVariant.parse(result.study().bots().get(0));
        Map<String, Double> settings = new LinkedHashMap<>(named.settings());
        settings.putAll(result.study().variant(result.search().best()).settings());
        return new BotVariant(named.bot(), settings).toString();
    }

    private String verdict() {
        return result.gain().low() > 0 ? "better" : result.gain().high() < 0 ? "worse" : "noise";
    }

    /** Returns one object. An end of the interval that is not known is null. */
    public String json() {
        return JsonOutput.text(out -> {
            values(out.object().name("best"), result.search().best());
            values(out.name("start"), result.study().start());
            out.field("bot", entry())
                    .field("rounds", result.rounds())
                    .field("freshSeeds", result.study().checks());
            ReportJson.write(out, "gain", result.gain());
            out.field("verdict", verdict()).field("faults", result.faults()).end();
        });
    }

    private void values(JsonOutput out, List<Double> values) {
        out.object();
        result.study()
                .variant(values)
                .settings()
                .forEach((name, value) -> out.name(name).raw(BotVariant.text(value)));
        out.end();
    }
}
