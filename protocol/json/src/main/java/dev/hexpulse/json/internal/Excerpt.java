package dev.hexpulse.json.internal;

import java.util.Locale;

/**
 * Prepares untrusted text for a one-line message. It shortens the text and escapes control characters, so that a
 * terminal does not act on them.
 */
public final class Excerpt {
    private static final int DEFAULT_LENGTH = 40;

    private Excerpt() {}

    /** Like {@link #of(String, int)} with 40 characters, which suits a value or a name. */
    public static String of(String text) {
        return of(text, DEFAULT_LENGTH);
    }

    /** Keeps the first {@code length} characters, adds "..." if there were more, and escapes control characters. */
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
