package dev.hexpulse.protocol;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the server's messages into typed values, with the first regular expression that matches. */
final class SentenceParser<T> {
    private final Map<Pattern, Function<MatchResult, T>> patterns = new LinkedHashMap<>();
    private final Function<T, String> text;
    private final Function<String, T> unknown;

    SentenceParser(Function<T, String> text, Function<String, T> unknown) {
        this.text = text;
        this.unknown = unknown;
    }

    /**
     * Adds a regular expression. In it, ID stands for a word, NUM for a number, and HEX for a column and a row (two
     * groups).
     */
    SentenceParser<T> with(String pattern, Function<MatchResult, T> reader) {
        String regex =
                pattern.replace("ID", "(\\S+)").replace("NUM", "(-?\\d{1,9})").replace("HEX", WireHex.PATTERN);
        patterns.put(Pattern.compile(regex), reader);
        return this;
    }

    /**
     * Returns a typed value only if its text is exactly the sentence, so that no text is ever lost. Otherwise it
     * returns the value for an unknown sentence.
     */
    T read(String sentence) {
        for (Map.Entry<Pattern, Function<MatchResult, T>> pattern : patterns.entrySet()) {
            Matcher match = pattern.getKey().matcher(sentence);
            if (match.matches()) {
                T value = pattern.getValue().apply(match);
                if (text.apply(value).equals(sentence)) {
                    return value;
                }
            }
        }
        return unknown.apply(sentence);
    }

    static int number(MatchResult match, int group) {
        return Integer.parseInt(match.group(group));
    }
}
