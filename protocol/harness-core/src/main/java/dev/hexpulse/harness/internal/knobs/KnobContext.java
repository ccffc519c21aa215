package dev.hexpulse.harness.internal.knobs;

import java.util.ArrayList;
import java.util.HashMap;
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

    /** Null unless the knobs are being listed. */
    private final @Nullable List<String> list;

    private KnobContext(Map<String, Double> values, @Nullable List<String> list) {
        this.values = values;
        this.list = list;
    }

    /**
     * Returns a knob's value. It checks nothing, so that a wrong range cannot end a bot in a contest. If the knobs are
     * being listed, it adds a line with the name, kind, value, default, range, and the class and line two calls up.
     *
     * @param kind {@code whole}, {@code real} or {@code budget}
     */
    public static double read(String name, String kind, double defaultValue, double low, double high) {
        KnobContext context = CURRENT.get();
        double value = KnobVariables.value(name, defaultValue);
        List<String> list = null;
        if (context != null) {
            value = context.values.getOrDefault(name, value);
            list = context.list;
        }
        if (list != null || KnobVariables.isToBeListed(name)) {
            StackTraceElement[] calls = new Throwable().getStackTrace();
            StackTraceElement caller = calls[Math.min(2, calls.length - 1)];
            StringBuilder line = new StringBuilder(name);
            for (Object part :
                    List.of(kind, value, defaultValue, low, high, caller.getClassName(), caller.getLineNumber())) {
                line.append('\t').append(part);
            }
            if (list == null) {
                KnobVariables.list(line.toString());
            } else {
                list.add(line.toString());
            }
        }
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
        return under(new KnobContext(all, outer == null ? null : outer.list), bot);
    }

    /** Returns a line for each knob that a bot reads. It is made twice, so that those in static fields drop out. */
    public static List<String> listOf(Supplier<?> bot) {
        List<String> list = new ArrayList<>();
        under(new KnobContext(Map.of(), null), bot);
        under(new KnobContext(Map.of(), list), bot);
        return list;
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
