package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.TuningResult;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.JsonOutput;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Formats the result of {@code tune}, for the terminal or as JSON.
 *
 * @param countsWins whether the gain is in points of the share of wins, and not in score
 */
public record TuningText(TuningResult result, boolean countsWins) {
    /** Returns a table of the knobs, and the verdict. */
    public String words() {
        TextTable table = new TextTable(List.of("Knob", "Range", "Start", "Best"));
        for (TuningResult.TunedKnob knob : result.knobs()) {
            table.add(List.of(
                    knob.name(),
                    BotVariant.text(knob.low()) + ".." + BotVariant.text(knob.high()),
                    new BigDecimal(BotVariant.text(knob.start())),
                    new BigDecimal(BotVariant.text(knob.best()))));
        }
        ConfidenceInterval gain = result.gain();
        String lead = String.format(
                Locale.ROOT,
                "on %,d fresh seeds they gain %+,.2f (%+,.2f to %+,.2f) %s",
                result.checkSeeds(),
                gain.value(),
                gain.low(),
                gain.high(),
                countsWins ? "points of the share of wins" : "in score a round");
        String verdict = switch (verdict()) {
            case "better" -> "The new values are better: " + lead + ", which is significant at 95%.";
            case "worse" -> "The new values are worse: " + lead + ". Keep the starting values.";
            default ->
                "The gain is not significant at 95%: " + lead + ". Keep the starting values, or give more --rounds.";
        };
        String faults =
                String.format(Locale.ROOT, " The bot threw an exception or timed out on %,d turns.", result.faults());
        return String.join(
                System.lineSeparator(),
                String.format(Locale.ROOT, "%,d rounds, with a 95%% interval", result.rounds()),
                table.toString(),
                "",
                verdict + (result.faults() == 0 ? "" : faults),
                "Enter them as " + Excerpt.of(nameWithBestValues(), Integer.MAX_VALUE));
    }

    /** The bot's own name may have values for other knobs already. */
    private String nameWithBestValues() {
        BotVariant named = BotVariant.parse(result.bot());
        Map<String, Double> settings = new LinkedHashMap<>(named.settings());
        result.knobs().forEach(knob -> settings.put(knob.name(), knob.best()));
        return new BotVariant(named.bot(), settings).toString();
    }

    private String verdict() {
        return result.gain().low() > 0 ? "better" : result.gain().high() < 0 ? "worse" : "noise";
    }

    /** Returns one object. A bound of the interval that is not known is null. */
    public String json() {
        return JsonOutput.text(out -> {
            values(out.object().name("best"), TuningResult.TunedKnob::best);
            values(out.name("start"), TuningResult.TunedKnob::start);
            out.field("bot", nameWithBestValues())
                    .field("rounds", result.rounds())
                    .field("freshSeeds", result.checkSeeds());
            ReportJson.write(out, "gain", result.gain());
            out.field("verdict", verdict()).field("faults", result.faults()).end();
        });
    }

    private void values(JsonOutput out, ToDoubleFunction<TuningResult.TunedKnob> value) {
        out.object();
        result.knobs().forEach(knob -> out.name(knob.name()).raw(BotVariant.text(value.applyAsDouble(knob))));
        out.end();
    }
}
