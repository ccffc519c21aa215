package dev.hexpulse.bundler.internal.output;

import dev.hexpulse.bundler.internal.source.Source;
import dev.hexpulse.bundler.internal.source.SourceToken;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Prints some tokens of a source, without comments: in their layout, or with as little white space as possible. */
final class TokenPrinter {
    private static final String OPERATORS = "+-*/&|<>=!:";
    private static final Pattern BLANK_LINE = Pattern.compile("\n[ \t]*\n");

    private final Source source;
    private final BitSet printed;
    private final Map<Integer, String> replacements = new HashMap<>();
    private final Map<Integer, String> prefixes = new HashMap<>();
    private final Map<Integer, String> suffixes = new HashMap<>();

    TokenPrinter(Source source, BitSet tokens) {
        this.source = source;
        printed = (BitSet) tokens.clone();
    }

    void remove(int token) {
        printed.clear(token);
    }

    void replace(int token, String text) {
        replacements.put(token, text);
    }

    /** Returns what is printed for a token. */
    String word(int token) {
        return replacements.getOrDefault(token, source.word(token));
    }

    /** Returns a printer of the tokens from {@code first} up to but not including {@code end}, as replaced so far. */
    TokenPrinter copy(int first, int end) {
        TokenPrinter copy = new TokenPrinter(source, printed.get(0, end));
        copy.printed.clear(0, first);
        copy.replacements.putAll(replacements);
        return copy;
    }

    void append(int token, String text) {
        suffixes.merge(token, text, String::concat);
    }

    void surround(int first, int last, String before, String after) {
        prefixes.merge(printed.nextSetBit(first), before, String::concat);
        append(last, after);
    }

    /**
     * Appends the tokens from index {@code first} on. Returns, for each token, the position in {@code out} after it.
     */
    Map<Integer, Integer> print(StringBuilder out, int first, boolean isCompact) {
        Map<Integer, Integer> ends = new HashMap<>();
        String gap = null;
        for (int at = first, last = first - 1; at < printed.length(); at++) {
            String before = at == first
                    ? ""
                    : source.text()
                            .substring(
                                    source.tokens().get(at - 1).end(),
                                    source.tokens().get(at).start());
            // What follows a removed token takes its place, unless it starts a line of its own.
            if (gap == null
                    || (before.contains("\n")
                            && (!gap.contains("\n") || source.word(at - 1).matches("[;}]")))) {
                gap = before;
            }
            if (printed.get(at)) {
                String word = prefixes.getOrDefault(at, "") + word(at);
                String space = isCompact || ends.isEmpty() ? "" : withoutComments(gap);
                boolean wereAdjacent = last == at - 1 && before.isEmpty();
                out.append(space.isEmpty() && wouldJoin(out, word, wereAdjacent) ? " " : space)
                        .append(word);
                ends.put(at, out.length());
                out.append(suffixes.getOrDefault(at, ""));
                gap = null;
                last = at;
            }
        }
        return ends;
    }

    private static String withoutComments(String gap) {
        if (!gap.contains("\n")) {
            return gap.isEmpty() ? "" : " ";
        }
        String indent = gap.substring(gap.lastIndexOf('\n') + 1).replaceFirst("(?s)\\S.*", "");
        return (BLANK_LINE.matcher(gap).find() ? "\n\n" : "\n") + indent;
    }

    /** Tells whether the compiler would read the end of {@code out} and the start of a word as one token. */
    private static boolean wouldJoin(StringBuilder out, String word, boolean wereAdjacent) {
        char last = out.charAt(out.length() - 1);
        char next = word.charAt(0);
        boolean makeOneOperator = OPERATORS.indexOf(last) >= 0
                && OPERATORS.indexOf(next) >= 0
                && (last == next || next == '=' || next == '>' || last == '/');
        return (SourceToken.isWordPart(last) && SourceToken.isWordPart(next)) || (makeOneOperator && !wereAdjacent);
    }
}
