package dev.hexpulse.bundler.internal;

import java.util.ArrayList;
import java.util.List;

/** A word, a literal or one other character. What they mean is the compiler's to say; tokens only carry the text. */
record Token(int start, String text) {
    int end() {
        return start + text.length();
    }

    static boolean isWordPart(char c) {
        return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c) || c == '\\';
    }

    /** Leaves out white space and comments. */
    static List<Token> split(String text) {
        List<Token> tokens = new ArrayList<>();
        for (int at = 0, end; at < text.length(); at = end) {
            char first = text.charAt(at);
            end = at + 1;
            if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                String close = text.charAt(at + 1) == '/' ? "\n" : "*/";
                end = text.indexOf(close, at + 2);
                end = end < 0 ? text.length() : end + close.strip().length();
            } else if (!Character.isWhitespace(first)) {
                if (first == '"' || first == '\'') {
                    end = endOfLiteral(text, at, text.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(first));
                }
                while (isWordPart(first) && end < text.length() && isWordPart(text.charAt(end))) {
                    end++;
                }
                tokens.add(new Token(at, text.substring(at, end)));
            }
        }
        return tokens;
    }

    private static int endOfLiteral(String text, int start, String quote) {
        int at = start + quote.length();
        while (at < text.length() && !text.startsWith(quote, at)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(text.length(), at + quote.length());
    }
}
