package dev.hexpulse.json.internal;

import java.util.Locale;

/** Makes outside text fit for a one-line message: short, and with nothing that a terminal would act on. */
public final class Excerpt {
    private static final int SHORT = 40;

    private Excerpt() {}

    /** Cuts to the length of a value or a name. */
    public static String of(String text) {
        return of(text, SHORT);
    }

    /** Cuts to the given number of characters, and spells out control characters as escapes. */
    public static String of(String text, int length) {
        StringBuilder excerpt = new StringBuilder();
        text.codePoints().limit(length).forEach(c -> {
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                excerpt.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                excerpt.appendCodePoint(c);
            }
        });
        return text.codePointCount(0, text.length()) > length ? excerpt + "..." : excerpt.toString();
    }
}
