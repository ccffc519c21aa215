package dev.hexpulse.bundler.internal.source;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java's Unicode escapes (JLS 3.3). They may stand anywhere in a source, even for a quote or a line break. */
public final class UnicodeEscapes {
    /** A pair of backslashes is matched too, because the second one cannot start an escape. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\\\\\|\\\\u+(\\p{XDigit}{4})");

    private UnicodeEscapes() {}

    static String decode(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null
                                ? match.group()
                                : String.valueOf((char) HexFormat.fromHexDigits(match.group(1)))));
    }

    /** Returns the same code in printable ASCII, which no contest can read in the wrong encoding. */
    public static String encode(String code) {
        StringBuilder ascii = new StringBuilder();
        for (int at = 0; at < code.length(); at++) {
            char c = code.charAt(at);
            if (c == '\n' || c == '\t' || (c >= ' ' && c <= '~')) {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString();
    }
}
