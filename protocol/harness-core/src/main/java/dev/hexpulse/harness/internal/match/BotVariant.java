package dev.hexpulse.harness.internal.match;

import dev.hexpulse.harness.internal.knobs.KnobContext;
import dev.hexpulse.json.internal.Excerpt;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A bot with values for some of its knobs, which is written as {@code colony:guards=6:caution=0.3}.
 *
 * @param settings in the order given
 */
public record BotVariant(String bot, Map<String, Double> settings) {
    /** Matches one setting, with its colon. */
    public static final String SETTING = ":([A-Za-z_][\\w.-]*)=([^:@=]*)";

    private static final Pattern SETTINGS = Pattern.compile(SETTING);

    /** Makes one without settings. */
    public static BotVariant of(String bot) {
        return new BotVariant(bot, Map.of());
    }

    /** Takes the settings out of a name, or throws {@link IllegalArgumentException}. */
    public static BotVariant parse(String name) {
        Map<String, Double> settings = new LinkedHashMap<>();
        SETTINGS.matcher(name).results().forEach(setting -> {
            if (settings.put(setting.group(1), number(setting.group(1), setting.group(2))) != null) {
                throw new IllegalArgumentException("the knob " + setting.group(1) + " is set twice; keep one");
            }
        });
        return new BotVariant(SETTINGS.matcher(name).replaceAll(""), settings);
    }

    /** Reads a knob's value, or throws {@link IllegalArgumentException}. */
    public static double number(String knob, String text) {
        if (!text.strip().matches("[+-]?(\\d{1,15}(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
            throw new IllegalArgumentException("the knob " + knob + " takes a number, not '" + Excerpt.of(text) + "'");
        }
        return Double.parseDouble(text);
    }

    /** Writes a value without an exponent, and a whole one without a point. */
    public static String text(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Puts each value where a command has its knob's name in braces, and passes the others in a variable. */
    public String fill(String command) {
        String filled = command;
        Map<String, String> others = new LinkedHashMap<>();
        for (Map.Entry<String, Double> setting : settings.entrySet()) {
            String placeholder = "{" + setting.getKey() + "}";
            if (command.contains(placeholder)) {
                filled = filled.replace(placeholder, text(setting.getValue()));
            } else {
                others.put(setting.getKey(), text(setting.getValue()));
            }
        }
        return KnobCommands.withValues(filled, others);
    }

    /** Returns a bot with these settings, under a name. */
    public <B> Participant.JavaBot<B> of(Participant.JavaBot<B> base, String name) {
        return settings.isEmpty()
                ? base
                : new Participant.JavaBot<>(name, new FactoryWithKnobs<>(base.factory(), settings), base.origin());
    }

    /** Returns a bot or a program with these settings, under its own name. */
    public <B> Participant<B> of(Participant<B> base) {
        return base instanceof Participant.External<B> external
                ? new Participant.External<>(base.name(), fill(external.command()))
                : of((Participant.JavaBot<B>) base, base.name());
    }

    /** It is equal for all values of one bot's knobs, so that the bot's failures are counted and logged together. */
    private record FactoryWithKnobs<B>(LongFunction<? extends B> bots, Map<String, Double> settings)
            implements LongFunction<B> {
        @Override
        public B apply(long seed) {
            return KnobContext.making(settings, () -> bots.apply(seed));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof FactoryWithKnobs<?> factory && factory.bots.equals(bots);
        }

        @Override
        public int hashCode() {
            return bots.hashCode();
        }
    }

    @Override
    public String toString() {
        return bot
                + settings.entrySet().stream()
                        .map(setting -> ":" + setting.getKey() + "=" + text(setting.getValue()))
                        .collect(Collectors.joining());
    }
}
