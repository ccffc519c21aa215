package dev.hexpulse.protocol;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the server's sentences into values, by the first pattern that fits. */
final class Phrasebook<T> {
    private final Map<Pattern, Function<MatchResult, T>> phrases = new LinkedHashMap<>();
    private final Function<T, String> text;
    private final Function<String, T> unknown;

    Phrasebook(Function<T, String> text, Function<String, T> unknown) {
        this.text = text;
        this.unknown = unknown;
    }

    /** Adds a regular expression in which ID stands for a word, NUM for a number and HEX for two groups. */
    Phrasebook<T> with(String phrase, Function<MatchResult, T> reader) {
        String regex =
                phrase.replace("ID", "(\\S+)").replace("NUM", "(-?\\d{1,9})").replace("HEX", WireHex.PATTERN);
        phrases.put(Pattern.compile(regex), reader);
        return this;
    }

    /** A value is typed only if it gives back the very same sentence, so no text is ever lost. */
    T read(String sentence) {
        for (Map.Entry<Pattern, Function<MatchResult, T>> phrase : phrases.entrySet()) {
            Matcher match = phrase.getKey().matcher(sentence);
            if (match.matches()) {
                T value = phrase.getValue().apply(match);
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
