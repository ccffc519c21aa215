package dev.hexpulse.harness.game;

import java.util.HashMap;
import java.util.Map;

/** The values that a command line gave to a game's flags. It is immutable. */
public final class Flags {
    /** No flag was given. */
    public static final Flags DEFAULTS = new Flags(Map.of());

    private final Map<String, String> given;

    private Flags(Map<String, String> given) {
        this.given = given;
    }

    /**
     * Returns these values and one more, written as on a command line.
     *
     * @throws IllegalArgumentException if the flag does not take that text
     */
    public Flags with(Flag<?> flag, String text) {
        flag.parse(text);
        Map<String, String> more = new HashMap<>(given);
        more.put(flag.name(), text);
        return new Flags(more);
    }

    /** Returns a flag's value, or its default. */
    public <T> T get(Flag<T> flag) {
        String text = given.get(flag.name());
        return text == null ? flag.defaultValue() : flag.parse(text);
    }
}
