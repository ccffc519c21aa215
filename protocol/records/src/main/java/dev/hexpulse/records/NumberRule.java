package dev.hexpulse.records;

import dev.hexpulse.json.internal.ExactNumbers;
import dev.hexpulse.json.internal.Excerpt;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks that a Java type can hold a JSON number. Jackson alone would silently drop a fraction, overflow, or return
 * infinity.
 */
enum NumberRule {
    BOOLEAN,
    BYTE,
    SHORT,
    INT,
    LONG,
    BIG_INTEGER,
    FLOAT,
    DOUBLE,
    BIG_DECIMAL,
    /** Jackson chooses the type: one that is large enough for an integer, and otherwise {@code double}. */
    UNTYPED;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    /** Jackson's limit for the length of a number. It refuses a longer one by itself. */
    private static final int MAX_LENGTH = 1_000;

    static Optional<NumberRule> of(Class<?> type) {
        return Stream.of(values()).filter(rule -> rule.types().contains(type)).findFirst();
    }

    private List<Class<?>> types() {
        return switch (this) {
            case BOOLEAN -> List.of(boolean.class, Boolean.class, boolean[].class, AtomicBoolean.class);
            case BYTE -> List.of(byte.class, Byte.class, byte[].class);
            case SHORT -> List.of(short.class, Short.class, short[].class);
            case INT -> List.of(int.class, Integer.class, int[].class, OptionalInt.class, AtomicInteger.class);
            case LONG -> List.of(long.class, Long.class, long[].class, OptionalLong.class, AtomicLong.class);
            case BIG_INTEGER -> List.of(BigInteger.class);
            case FLOAT -> List.of(float.class, Float.class, float[].class);
            case DOUBLE -> List.of(double.class, Double.class, double[].class, OptionalDouble.class);
            case BIG_DECIMAL -> List.of(BigDecimal.class);
            case UNTYPED -> List.of(Number.class, Object.class);
        };
    }

    boolean holdsEveryInt() {
        return this != BOOLEAN && this != BYTE && this != SHORT;
    }

    /** Throws a {@link NumberFormatException} with a message for the user if the type cannot hold this JSON number. */
    void checkNumber(String text) {
        switch (this) {
            case BOOLEAN -> {
                if (!text.matches("-?0|1")) {
                    throw new NumberFormatException("expected true, false, 0 or 1, but found " + Excerpt.of(text));
                }
            }
            case BYTE -> ExactNumbers.whole(text, Byte.SIZE);
            case SHORT -> ExactNumbers.whole(text, Short.SIZE);
            case INT -> ExactNumbers.whole(text, Integer.SIZE);
            case LONG -> ExactNumbers.whole(text, Long.SIZE);
            case BIG_INTEGER -> ExactNumbers.whole(text);
            case FLOAT -> ExactNumbers.finite(Float.parseFloat(text), text, "float");
            case DOUBLE -> ExactNumbers.finite(Double.parseDouble(text), text, "double");
            case BIG_DECIMAL -> ExactNumbers.decimal(text);
            case UNTYPED -> {
                if (text.chars().anyMatch(c -> c == '.' || c == 'e' || c == 'E')) {
                    DOUBLE.checkNumber(text);
                }
            }
        }
    }

    /** Like {@link #checkNumber}, for a number in quotes. Other strings, such as "NaN", are left to Jackson. */
    void checkString(String text) {
        String number = text.trim();
        if (number.length() <= MAX_LENGTH && NUMBER.matcher(number).matches()) {
            checkNumber(number);
        }
    }
}
