package dev.hexpulse.harness.internal.sources;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits Java source code into names, literals and single symbols, and leaves out comments and white space. It accepts
 * any text, and does not translate Unicode escapes.
 */
final class JavaLexer {
    /** A token, and the index of its first character. */
    record Lexeme(String text, int start) {
        int end() {
            return start + text.length();
        }

        boolean isNumber() {
            return startsNumber(text, 0);
        }

        boolean isName() {
            return !isNumber() && isNamePart(text.charAt(0));
        }
    }

    private JavaLexer() {}

    static List<Lexeme> split(String code, int from) {
        List<Lexeme> tokens = new ArrayList<>();
        int at = from;
        while (at < code.length()) {
            int end = endOf(code, at);
            if (code.charAt(at) > ' ' && !code.startsWith("//", at) && !code.startsWith("/*", at)) {
                tokens.add(new Lexeme(code.substring(at, end), at));
            }
            at = end;
        }
        return tokens;
    }

    private static int endOf(String code, int start) {
        char first = code.charAt(start);
        int at = start + 1;
        if (code.startsWith("/*", start)) {
            int close = code.indexOf("*/", start + 2);
            return close < 0 ? code.length() : close + 2;
        } else if (code.startsWith("//", start)) {
            while (at < code.length() && !isLineEnd(code.charAt(at))) {
                at++;
            }
        } else if (first == '"' || first == '\'') {
            return endOfQuote(code, start, code.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first));
        } else if (startsNumber(code, start)) {
            while (at < code.length() && continuesNumber(code.charAt(at - 1), code.charAt(at))) {
                at++;
            }
        } else if (isNamePart(first)) {
            while (at < code.length() && isNamePart(code.charAt(at))) {
                at++;
            }
        }
        return at;
    }

    private static int endOfQuote(String code, int start, String quote) {
        int at = start + quote.length();
        while (at < code.length() && !code.startsWith(quote, at)) {
            if (quote.length() == 1 && isLineEnd(code.charAt(at))) {
                return at;
            }
            at += code.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(code.length(), at + quote.length());
    }

    private static boolean startsNumber(String code, int at) {
        int digit = code.charAt(at) == '.' && at + 1 < code.length() ? at + 1 : at;
        return code.charAt(digit) >= '0' && code.charAt(digit) <= '9';
    }

    private static boolean continuesNumber(char before, char next) {
        return isNamePart(next) || next == '.' || ((next == '-' || next == '+') && "eEpP".indexOf(before) >= 0);
    }

    /** A character beyond ASCII may be one byte of a letter in any encoding. */
    private static boolean isNamePart(char c) {
        return c > '~' || (c > ' ' && Character.isJavaIdentifierPart(c));
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }
}
