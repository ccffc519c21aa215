package dev.hexpulse.json.internal;

import java.math.BigDecimal;

/**
 * Converts the text of a number without rounding. A conversion through {@code double} would read {@code 1e-999} as 0,
 * and would change the last digits of a large {@code long}. Each method throws a {@link NumberFormatException} whose
 * message can be shown to the user.
 */
public final class ExactNumbers {
    private ExactNumbers() {}

    /** Returns the value of a JSON number. It fails only if the exponent does not fit in 32 bits. */
    public static BigDecimal decimal(String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(badExponent(text));
        }
    }

    /** Returns the value of a JSON number that has no fraction, such as {@code 4}, {@code 4.0} or {@code 4e2}. */
    public static BigDecimal whole(String text) {
        BigDecimal number = decimal(text);
        if (!isWhole(number)) {
            throw new NumberFormatException("expected a whole number, but found " + Excerpt.of(text));
        }
        return number;
    }

    /** Like {@link #whole(String)}, for a signed integer type of 8, 16, 32 or 64 bits. */
    public static long whole(String text, int bits) {
        BigDecimal number = whole(text);
        long min = -1L << (bits - 1);
        long max = ~min;
        if (number.compareTo(BigDecimal.valueOf(min)) < 0 || number.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw new NumberFormatException(Excerpt.of(text) + " is outside the range of " + (bits == 8 ? "an " : "a ")
                    + bits + "-bit number, " + min + " to " + max);
        }
        return number.signum() == 0 ? 0 : number.longValueExact();
    }

    /** Returns {@code value}, which was parsed from {@code text}, unless it has overflowed to infinity. */
    public static double finite(double value, String text, String type) {
        if (Double.isInfinite(value)) {
            throw new NumberFormatException(Excerpt.of(text) + " is outside the range of a " + type);
        }
        return value;
    }

    static String badExponent(String text) {
        return "the exponent of " + Excerpt.of(text) + " is out of range";
    }

    static boolean isWhole(BigDecimal number) {
        return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
    }
}
