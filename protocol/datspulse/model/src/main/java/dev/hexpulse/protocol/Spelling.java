package dev.hexpulse.protocol;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Finds the word that a misspelt one was meant to be. */
final class Spelling {
    private static final int LONGEST = 100;

    private Spelling() {}

    /** Returns the word that takes the fewest edits, if those are few, or else one that contains the text. */
    static Optional<String> closest(String text, List<String> words) {
        String typed = text.substring(0, Math.min(LONGEST, text.length()))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[-_ ]", "");
        ToIntFunction<String> edits = word -> edits(typed, word.toLowerCase(Locale.ROOT));
        return words.stream()
                .min(Comparator.comparingInt(edits))
                .filter(word -> edits.applyAsInt(word) <= Math.max(2, typed.length() / 3))
                .or(() -> words.stream()
                        .filter(word -> word.toLowerCase(Locale.ROOT).contains(typed))
                        .findFirst());
    }

    /** The Levenshtein distance. */
    private static int edits(String a, String b) {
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
