package dev.hexpulse.protocol;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Suggests a correction for a misspelt word. */
final class SpellingSuggester {
    private static final int MAX_LENGTH = 100;

    private SpellingSuggester() {}

    /**
     * Returns the word with the smallest edit distance to the text, if that distance is small. Otherwise it returns the
     * first word that contains the text, if any.
     */
    static Optional<String> closest(String text, List<String> words) {
        String typed = text.substring(0, Math.min(MAX_LENGTH, text.length()))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[-_ ]", "");
        ToIntFunction<String> distance = word -> levenshtein(typed, word.toLowerCase(Locale.ROOT));
        return words.stream()
                .min(Comparator.comparingInt(distance))
                .filter(word -> distance.applyAsInt(word) <= Math.max(2, typed.length() / 3))
                .or(() -> words.stream()
                        .filter(word -> word.toLowerCase(Locale.ROOT).contains(typed))
                        .findFirst());
    }

    /**
     * Computes the Levenshtein distance with the Wagner-Fischer algorithm ("The String-to-String Correction Problem",
     * 1974) in O(mn) time. It keeps only one row of the table.
     */
    private static int levenshtein(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
