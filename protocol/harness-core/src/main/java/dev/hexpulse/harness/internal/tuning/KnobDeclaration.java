package dev.hexpulse.harness.internal.tuning;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.json.internal.Excerpt;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * One call of {@code Knob} that a bot has made.
 *
 * @param declared it starts at the default
 * @param value what the call returned
 * @param caller the binary name of the class with the call; empty if it is not known
 * @param line as {@link KnobContext#read} lists it. Two calls in the source code have different lines
 */
public record KnobDeclaration(KnobContext.Range declared, double value, String caller, String line) {
    private static final int LEAST_PARTS = 6;

    /** Returns the calls that a bot in Java makes while it is made. */
    public static List<KnobDeclaration> of(Supplier<?> bot) {
        return parse(KnobContext.listOf(bot));
    }

    /** Reads the lines of a list, without repeats. It throws {@link UsageException} for a wrong name or range. */
    static List<KnobDeclaration> parse(List<String> lines) {
        return lines.stream()
                .distinct()
                .map(line -> UsageException.reading(() -> parse(line)))
                .toList();
    }

    private static KnobDeclaration parse(String line) {
        String[] parts = line.split("\t", -1);
        try {
            if (parts.length >= LEAST_PARTS) {
                KnobContext.Range declared = new KnobContext.Range(
                        parts[0],
                        Double.parseDouble(parts[3]),
                        Double.parseDouble(parts[4]),
                        Double.parseDouble(parts[5]),
                        !parts[1].equals("real"),
                        parts[1].equals("budget"));
                String caller = parts.length > LEAST_PARTS ? parts[LEAST_PARTS] : "";
                return new KnobDeclaration(declared, Double.parseDouble(parts[2]), caller, line);
            }
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(notAKnob(line), e);
        }
        throw new IllegalArgumentException(notAKnob(line));
    }

    private static String notAKnob(String line) {
        return "the bot has listed '" + Excerpt.of(line) + "' as a knob; write its name, kind, value, default, low and"
                + " high, with tabs between them";
    }

    /** Returns the range of each name once. It starts at the value that the bot got, which must be in the range. */
    public static List<KnobContext.Range> ranges(List<KnobDeclaration> calls) {
        Map<String, KnobDeclaration> first = new LinkedHashMap<>();
        calls.forEach(call -> first.putIfAbsent(call.name(), call));
        return first.values().stream().map(KnobDeclaration::range).toList();
    }

    /** Returns the knob's name. */
    public String name() {
        return declared.name();
    }

    private KnobContext.Range range() {
        KnobChecks.require(declared, value);
        return new KnobContext.Range(
                name(), value, declared.low(), declared.high(), declared.isWhole(), declared.isBudget());
    }
}
