package dev.hexpulse.harness.internal.knobs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The knob values for the bot that the current thread is constructing. */
public final class KnobContext {
    /**
     * A knob as it was declared, or as {@code --knob} gives it.
     *
     * @param isBudget whether it is a number of steps, of which more is always better and slower
     */
    public record Range(String name, double start, double low, double high, boolean isWhole, boolean isBudget) {
        /** Makes one that is no budget. */
        public Range(String name, double start, double low, double high, boolean isWhole) {
            this(name, start, low, high, isWhole, false);
        }

        /** Refuses what cannot be named on a command line, or searched. */
        public Range {
            if (!name.matches("[A-Za-z_][\\w.-]*")) {
                throw new IllegalArgumentException("a knob's name must be a word, not '" + name + "'");
            }
            if (!(low <= start && start <= high && low < high && Double.isFinite(high - low))) {
                throw new IllegalArgumentException("the knob " + name
                        + " must start within a range from low to high, not at " + start + " in " + low + ".." + high);
            }
        }
    }

    private static final ThreadLocal<@Nullable KnobContext> CURRENT = new ThreadLocal<>();

    private final Map<String, Double> values;
    private final Map<String, Range> declared;

    private KnobContext(Map<String, Double> values, Map<String, Range> declared) {
        this.values = values;
        this.declared = declared;
    }

    /** Returns a knob's value, and notes that it exists. */
    public static double read(Range knob) {
        KnobContext context = CURRENT.get();
        if (context == null) {
            return knob.start();
        }
        double value = context.values.getOrDefault(knob.name(), knob.start());
        context.declared.putIfAbsent(
                knob.name(), new Range(knob.name(), value, knob.low(), knob.high(), knob.isWhole(), knob.isBudget()));
        return value;
    }

    /** Tells whether this thread is making a bot whose knobs matter. */
    public static boolean isSet() {
        return CURRENT.get() != null;
    }

    /** Makes a bot with these values. Where calls are nested, the outer one's count. */
    public static <B> B making(Map<String, Double> values, Supplier<B> bot) {
        KnobContext outer = CURRENT.get();
        Map<String, Double> all = new HashMap<>(values);
        all.putAll(outer == null ? Map.of() : outer.values);
        return under(new KnobContext(all, outer == null ? new HashMap<>() : outer.declared), bot);
    }

    /** Lists a bot's knobs, which start at its settings. It is made twice, so that those in static fields drop out. */
    public static List<Range> knobsOf(Supplier<?> bot) {
        Map<String, Range> declared = new LinkedHashMap<>();
        under(new KnobContext(Map.of(), new HashMap<>()), bot);
        under(new KnobContext(Map.of(), declared), bot);
        return List.copyOf(declared.values());
    }

    private static <B> B under(KnobContext context, Supplier<B> bot) {
        KnobContext outer = CURRENT.get();
        CURRENT.set(context);
        try {
            return bot.get();
        } finally {
            CURRENT.set(outer);
        }
    }
}
