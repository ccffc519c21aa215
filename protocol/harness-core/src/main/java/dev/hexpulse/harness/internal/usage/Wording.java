package dev.hexpulse.harness.internal.usage;

import java.util.Locale;

/** Writes numbers for the sentences and tables of reports. */
public final class Wording {
    private Wording() {}

    /** Returns "1 seed" or "1,200 seeds". The noun is given in the singular, and its plural must end in an added s. */
    public static String count(long n, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", n, noun, n == 1 ? "" : "s");
    }

    /** Formats one value, as in {@code number("%+.1f", lead)}. One that is rounded to zero gets no minus sign. */
    public static String number(String format, double value) {
        String zero = String.format(Locale.ROOT, format, 0.0);
        return String.format(Locale.ROOT, format, Math.abs(value)).equals(zero)
                ? zero
                : String.format(Locale.ROOT, format, value);
    }
}
