package dev.hexpulse.harness.game;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * A setting of a game or of one of its commands. A name that starts with {@code --} makes a flag; any other, such as
 * {@code TRACES}, makes an argument that must be given. It is immutable.
 *
 * @param <T> its value
 */
public final class Flag<T> {
    private final String name;
    private final String label;
    private final T defaultValue;
    private final String description;
    private final Function<String, T> parser;

    private Flag(String name, String label, T defaultValue, String description, Function<String, T> parser) {
        if (!name.matches("(--)?[A-Za-z][\\w-]*")) {
            throw new IllegalArgumentException("a flag's name must look like --turns or FILE, not '" + name + "'");
        }
        this.name = name;
        this.label = label;
        this.defaultValue = defaultValue;
        this.description = description;
        this.parser = parser;
    }

    /** Makes one that takes a whole number in a range, both ends included. */
    public static Flag<Integer> whole(String name, int defaultValue, int min, int max, String description) {
        return new Flag<>(name, "N", defaultValue, description + " Default: " + defaultValue + ".", text ->
                (int) parseWhole(name, text, min, max));
    }

    /** Like {@link #whole}, for a number of up to 64 bits, such as a seed. */
    public static Flag<Long> wholeLong(String name, long defaultValue, long min, long max, String description) {
        return new Flag<>(
                name,
                "N",
                defaultValue,
                description + " Default: " + defaultValue + ".",
                text -> parseWhole(name, text, min, max));
    }

    /** Like {@link #whole}, without a default: the value is empty unless the user gives the flag. */
    public static Flag<Optional<Integer>> optionalWhole(String name, int min, int max, String description) {
        return optional(name, "N", description, text -> (int) parseWhole(name, text, min, max));
    }

    private static long parseWhole(String name, String text, long min, long max) {
        if (!text.matches("[+-]?\\d+")) {
            throw new IllegalArgumentException(name + " takes a whole number, not '" + text + "'");
        }
        BigInteger value = new BigInteger(text);
        if (value.bitLength() >= Long.SIZE || value.longValue() < min || value.longValue() > max) {
            throw new IllegalArgumentException(
                    String.format(Locale.ROOT, "%s must be from %,d to %,d, but is %s", name, min, max, text));
        }
        return value.longValue();
    }

    /**
     * Makes one of any type. Its value is empty unless the user gives the flag.
     *
     * @param label what the help shows in place of the value, such as {@code URL}
     * @param parser throws {@link IllegalArgumentException}, with a message for the user, if the text is wrong
     */
    public static <T> Flag<Optional<T>> optional(
            String name, String label, String description, Function<String, T> parser) {
        return new Flag<>(name, label, Optional.empty(), description, text -> Optional.of(parser.apply(text)));
    }

    /** Makes one that takes texts separated by commas. The user may repeat it to add more. */
    public static Flag<List<String>> list(String name, String label, String description) {
        return new Flag<>(name, label, List.of(), description, text -> List.of(text.split("[\0,]", -1)));
    }

    /** Makes one that takes any text. */
    public static Flag<String> text(String name, String defaultValue, String description) {
        return new Flag<>(
                name,
                "TEXT",
                defaultValue,
                description + (defaultValue.isEmpty() ? "" : " Default: " + defaultValue + "."),
                text -> text);
    }

    /** Makes one that takes no value, and is true if it is given. */
    public static Flag<Boolean> toggle(String name, String description) {
        return new Flag<>(name, "", false, description, Boolean::valueOf);
    }

    /** Makes one that may name a file. If it is a setting of the game, tournaments notice when the file changes. */
    public static Flag<Optional<Path>> file(String name, String description) {
        return optional(name, "FILE", description, Path::of);
    }

    /**
     * Makes one that takes all the arguments that belong to no flag, or none. The label, such as {@code HOST PORT}, is
     * for the help.
     */
    public static Flag<List<String>> words(String label, String description) {
        return new Flag<>("WORDS", label, List.of(), description, text -> List.of(text.split("\0", -1)));
    }

    /**
     * <b>For the SDK's own use.</b> Tells whether its value is a list. As text, the items are separated by NUL
     * characters.
     */
    public boolean takesWords() {
        return defaultValue instanceof List;
    }

    /** Returns the name, with its dashes. */
    public String name() {
        return name;
    }

    /** <b>For the SDK's own use.</b> It returns what the help shows in place of the value; empty if it takes none. */
    public String label() {
        return label;
    }

    /** Returns the help's text, which ends with the default. */
    public String description() {
        return description;
    }

    T defaultValue() {
        return defaultValue;
    }

    T parse(String text) {
        return parser.apply(text);
    }
}
