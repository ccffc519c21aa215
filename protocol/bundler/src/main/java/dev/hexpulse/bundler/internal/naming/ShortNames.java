package dev.hexpulse.bundler.internal.naming;

import java.util.Locale;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/** Gives out identifiers, the shortest first, and each only once. */
final class ShortNames {
    static final String LOWER_CASE = "abcdefghijklmnopqrstuvwxyz";
    static final String UPPER_CASE = LOWER_CASE.toUpperCase(Locale.ROOT);

    private static final String LATER_CHARACTERS = LOWER_CASE + UPPER_CASE + "0123456789";

    private final String firstCharacters;
    private int count;

    ShortNames(String firstCharacters) {
        this.firstCharacters = firstCharacters;
    }

    /** Returns the next name that is no keyword and passes a test. */
    String next(Predicate<String> isFree) {
        String name;
        do {
            name = nth(count++);
        } while (!SourceVersion.isName(name) || !isFree.test(name));
        return name;
    }

    private String nth(int number) {
        StringBuilder name = new StringBuilder().append(firstCharacters.charAt(number % firstCharacters.length()));
        for (int rest = number / firstCharacters.length(); rest > 0; rest = (rest - 1) / LATER_CHARACTERS.length()) {
            name.append(LATER_CHARACTERS.charAt((rest - 1) % LATER_CHARACTERS.length()));
        }
        return name.toString();
    }
}
