package dev.hexpulse.harness.internal.text;

import dev.hexpulse.harness.internal.match.BotVariant;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.statistics.SignFlipTest;
import dev.hexpulse.harness.internal.terminal.TextTable;
import dev.hexpulse.harness.internal.tuning.Tuner;
import dev.hexpulse.harness.internal.usage.Wording;
import dev.hexpulse.harness.result.ConfidenceInterval;
import dev.hexpulse.harness.result.TuningResult;
import dev.hexpulse.json.internal.JsonOutput;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Formats the result of {@code tune}, for the terminal or as JSON.
 *
 * @param countsWins whether the gain is in points of the share of wins, and not in score
 * @param programs the command of each bot that is a program, with its placeholders
 * @param isStored whether a results file holds the trials
 */
public record TuningText(TuningResult result, boolean countsWins, Map<String, String> programs, boolean isStored) {
    /** Returns the verdict, the advice, and a table of the knobs. */
    public String words() {
        TextTable table = new TextTable(List.of("Knob", "Range", "Start", "New"));
        for (TuningResult.TunedKnob knob : result.knobs()) {
            table.add(List.of(
                    knob.name(),
                    BotVariant.text(knob.low()) + ".." + BotVariant.text(knob.high()),
                    new BigDecimal(BotVariant.text(knob.start())),
                    new BigDecimal(BotVariant.text(knob.best()))));
        }
        List<String> lines = new ArrayList<>(List.of(headline(), evidence()));
        arguments().ifPresent(arguments -> lines.add("Enter them as " + arguments));
        lines.addAll(remarks());
        lines.addAll(List.of("", Wording.count(result.rounds(), "round") + " in all", table.toString()));
        return String.join(System.lineSeparator(), lines);
    }

    /** Says which values to use. */
    public String headline() {
        return switch (verdict()) {
            case "better" -> "The new values are better.";
            case "worse" -> "Keep the starting values: the new ones are worse.";
            default ->
                hasMoved()
                        ? "Keep the starting values: the new ones are not clearly better."
                        : "Keep the starting values: the search found no others.";
        };
    }

    /** Gives the result of the final match. */
    public String evidence() {
        ConfidenceInterval gain = result.gain();
        String cure =
                " A search with more --rounds" + (isStored ? " and another --results file" : "") + " may find a gain.";
        if (hasTooFewSeeds()) {
            return "A verdict takes a final match on at least " + SignFlipTest.LEAST_SEEDS + " seeds, which is --check "
                    + 2 * SignFlipTest.LEAST_SEEDS + "." + cure;
        }
        return "On " + Wording.count(result.checkSeeds(), "fresh seed") + " the new values gain "
                + Wording.number("%+,.2f", gain.value()) + " (" + Wording.number("%+,.2f", gain.low()) + " to "
                + Wording.number("%+,.2f", gain.high()) + ") "
                + (countsWins ? "points of the share of wins" : "in score a round")
                + (verdict().equals("noise")
                        ? ", which is not significant at 95%." + cure
                        : ", which is significant at 95%.");
    }

    /**
     * Returns the flag that enters the bot with the new values, quoted for a shell. It is empty unless they are better.
     * A program gets a new name, so that it can play against its old self.
     */
    public Optional<String> arguments() {
        if (!verdict().equals("better")) {
            return Optional.empty();
        }
        BotVariant tuned = withBestValues();
        String command = programs.getOrDefault(result.bot(), programs.get(tuned.bot()));
        // The command of a name with settings has those in it already.
        BotVariant missing = programs.containsKey(result.bot()) ? withBestValues(BotVariant.of(tuned.bot())) : tuned;
        List<String> words = command == null
                ? List.of("--bots", tuned.toString())
                : List.of("--bot", tuned.bot() + "-tuned=" + missing.fill(command));
        return Optional.of(new ProgramCommand(words).toString());
    }

    /** Returns a sentence for each kind of failure during the search. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (result.faults() > 0) {
            remarks.add("The bot failed or timed out " + Wording.count(result.faults(), "time") + ".");
        }
        if (!result.failures().isEmpty()) {
            remarks.add("The referee failed in "
                    + Wording.count(result.failures().size(), "trial") + ", which the result leaves out.");
        }
        return remarks;
    }

    private boolean hasMoved() {
        return result.knobs().stream().anyMatch(knob -> knob.best() != knob.start());
    }

    /** The bot's own name may have values for other knobs already. */
    private BotVariant withBestValues() {
        return withBestValues(BotVariant.parse(result.bot()));
    }

    private BotVariant withBestValues(BotVariant named) {
        Map<String, Double> settings = new LinkedHashMap<>(named.settings());
        result.knobs().forEach(knob -> settings.put(knob.name(), knob.best()));
        return new BotVariant(named.bot(), settings);
    }

    private boolean hasTooFewSeeds() {
        return result.checkSeeds() < SignFlipTest.LEAST_SEEDS
                || !Double.isFinite(result.gain().low());
    }

    /** Tells whether the final match shows that the new values are better. */
    public boolean isConfirmed() {
        return Tuner.isConfirmed(result.gain(), result.checkSeeds());
    }

    private String verdict() {
        if (isConfirmed()) {
            return "better";
        }
        return !hasTooFewSeeds() && result.gain().high() < 0 ? "worse" : "noise";
    }

    /** Returns one object. A bound of the interval that is not known is null. */
    public String json() {
        return JsonOutput.text(out -> {
            values(out.object().name("best"), TuningResult.TunedKnob::best);
            values(out.name("start"), TuningResult.TunedKnob::start);
            out.field("bot", withBestValues().toString())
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
