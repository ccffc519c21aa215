package dev.hexpulse.harness.internal.conformance;

import dev.hexpulse.json.internal.Excerpt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Compares two inputs of one seat line by line, in linear time. Neighbouring lines that may come in any order form a
 * list, and two lists are equal if each line is in both equally often.
 */
final class InputComparison {
    private static final int QUOTE_LENGTH = 160;

    private final List<String> expected;
    private final List<String> actual;
    private final Predicate<String> isUnordered;

    InputComparison(String expected, String actual, Predicate<String> isUnordered) {
        this.expected = expected.lines().toList();
        this.actual = actual.lines().toList();
        this.isUnordered = isUnordered;
    }

    /** Describes the first line that differs, in several lines of text. Its number is that in the expected input. */
    Optional<List<String>> firstDifference() {
        int index = 0;
        while (index < Math.max(expected.size(), actual.size())) {
            List<String> wanted = listAt(expected, index);
            List<String> given = listAt(actual, index);
            if (wanted.isEmpty() && given.isEmpty()) {
                if (!lineAt(expected, index).equals(lineAt(actual, index))) {
                    return Optional.of(describeLine(index));
                }
                index++;
            } else {
                List<Integer> missing = unmatched(wanted, given);
                List<Integer> extra = unmatched(given, wanted);
                if (!missing.isEmpty() || !extra.isEmpty()) {
                    return Optional.of(describeList(index, wanted, given));
                }
                index += wanted.size();
            }
        }
        return Optional.empty();
    }

    private List<String> describeLine(int index) {
        Optional<String> wanted = lineAt(expected, index);
        Optional<String> given = lineAt(actual, index);
        int from = quoteStart(wanted.orElse(""), given.orElse(""));
        List<String> text = new ArrayList<>(List.of(
                "line " + (index + 1) + " of the input differs",
                "expected: " + wanted.map(line -> quote(line, from)).orElse("the end of the input"),
                "actual:   " + given.map(line -> quote(line, from)).orElse("the end of the input")));
        // A line before a list is usually its length, and the user needs to know which entry causes the difference.
        List<String> wantedNext = listAt(expected, index + 1);
        List<String> givenNext = listAt(actual, index + 1);
        firstUnmatched(wantedNext, givenNext).ifPresent(line -> text.add("your list after it lacks " + line));
        firstUnmatched(givenNext, wantedNext).ifPresent(line -> text.add("your list after it also has " + line));
        return text;
    }

    private static List<String> describeList(int index, List<String> wanted, List<String> given) {
        int offset = unmatched(wanted, given).stream().findFirst().orElse(wanted.size());
        return List.of(
                "line " + (index + offset + 1) + " of the input differs, in a list that may come in any order",
                "expected: " + firstUnmatched(wanted, given).orElse("the end of the list"),
                "actual:   " + firstUnmatched(given, wanted).orElse("no such line"));
    }

    private static Optional<String> lineAt(List<String> lines, int index) {
        return index < lines.size() ? Optional.of(lines.get(index)) : Optional.empty();
    }

    private List<String> listAt(List<String> lines, int index) {
        return lines.subList(Math.min(index, lines.size()), lines.size()).stream()
                .takeWhile(line -> !line.isEmpty() && isUnordered.test(line))
                .toList();
    }

    /** Returns the indexes of the lines that have no equal among the others. Each of those is used only once. */
    private static List<Integer> unmatched(List<String> lines, List<String> others) {
        Map<String, Integer> unused = new HashMap<>();
        others.forEach(line -> unused.merge(line, 1, Integer::sum));
        List<Integer> indexes = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            if (unused.merge(lines.get(index), -1, Integer::sum) < 0) {
                indexes.add(index);
            }
        }
        return indexes;
    }

    private static Optional<String> firstUnmatched(List<String> lines, List<String> others) {
        return unmatched(lines, others).stream().findFirst().map(index -> quote(lines.get(index), 0));
    }

    /** Long lines are quoted from shortly before their first different character, so that it is shown. */
    private static int quoteStart(String line, String other) {
        int same = 0;
        while (same < Math.min(line.length(), other.length()) && line.charAt(same) == other.charAt(same)) {
            same++;
        }
        return same < QUOTE_LENGTH ? 0 : same - QUOTE_LENGTH / 2;
    }

    /** The quotation marks show spaces at the ends. */
    static String quote(String line, int from) {
        return (from == 0 ? "" : "from column " + (from + 1) + ", ") + "'"
                + Excerpt.of(line.substring(from), QUOTE_LENGTH) + "'";
    }
}
