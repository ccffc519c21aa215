package dev.hexpulse.bundler.internal.output;

import dev.hexpulse.bundler.internal.analysis.Reference;
import dev.hexpulse.bundler.internal.source.Source;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The one file.
 *
 * @param text in ASCII
 * @param sizes the characters of each top-level type, by its full name in the sources
 */
public record Bundle(String text, Map<String, Integer> sizes, List<PrintedReference> references) {
    /**
     * A reference of the sources, and where the bundle has it.
     *
     * @param end the position after it, counted with the bundle's Unicode escapes decoded
     */
    public record PrintedReference(Source source, Reference reference, int end) {}

    /** Returns one line for each of the largest types. */
    public String largest(int count) {
        return sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(count)
                .map(part -> String.format(Locale.ROOT, "%,8d  %s", part.getValue(), part.getKey()))
                .collect(Collectors.joining("\n"));
    }
}
