package dev.hexpulse.bundler.internal.source;

import java.util.ArrayList;
import java.util.List;

/**
 * A word, a string or character literal, or one other character. Tokens only carry the text; the compiler says what it
 * means.
 *
 * @param end the position after its last character
 */
public record SourceToken(int start, int end, String text) {
    /** Tells whether a character can be part of an identifier, a keyword or a number. */
    public static boolean isWordPart(char c) {
        return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c);
    }

    /** Splits a text whose Unicode escapes are already decoded. Leaves out white space and comments. */
    static List<SourceToken> split(String text) {
        List<SourceToken> tokens = new ArrayList<>();
        for (int at = 0, end; at < text.length(); at = end) {
            char first = text.charAt(at);
            end = at + 1;
            if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                String close = text.charAt(at + 1) == '/' ? "\n" : "*/";
                end = text.indexOf(close, at + 2);
                end = end < 0 ? text.length() : end + close.strip().length();
            } else if (first == '"' || first == '\'') {
                end = endOfLiteral(text, at, text.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(first));
                tokens.add(new SourceToken(at, end, text.substring(at, end)));
            } else if (!Character.isWhitespace(first)) {
                while (isWordPart(first) && end < text.length() && isWordPart(text.charAt(end))) {
                    end++;
                }
                tokens.add(new SourceToken(at, end, withoutIgnorables(text.substring(at, end))));
            }
        }
        return tokens;
    }

    /** The compiler skips characters such as a zero-width space inside an identifier. */
    private static String withoutIgnorables(String word) {
        StringBuilder kept = new StringBuilder();
        word.codePoints().filter(c -> !Character.isIdentifierIgnorable(c)).forEach(kept::appendCodePoint);
        return kept.isEmpty() ? word : kept.toString();
    }

    private static int endOfLiteral(String text, int start, String quote) {
        int at = start + quote.length();
        while (at < text.length() && !text.startsWith(quote, at)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(text.length(), at + quote.length());
    }
}
