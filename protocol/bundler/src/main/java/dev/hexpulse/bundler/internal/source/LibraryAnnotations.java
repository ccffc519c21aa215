package dev.hexpulse.bundler.internal.source;

import java.util.BitSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Removes the annotations that come from a jar. The compiler could not resolve them, and the bundle cannot contain
 * them.
 */
final class LibraryAnnotations {
    /** The annotations of {@code java.lang} and {@code java.lang.annotation} that the compiler or reflection obeys. */
    private static final Set<String> OF_THE_JDK =
            Set.of("Override", "FunctionalInterface", "Retention", "Target", "Inherited", "Repeatable");

    private LibraryAnnotations() {}

    /** Keeps the JDK's annotations and those that the user's sources declare, which are given by simple name. */
    static Source remove(SourceOutline file, Set<String> declared, Consumer<String> warnings) throws BundleException {
        Source source = file.source;
        BitSet removed = new BitSet();
        for (int at = 0; at < source.tokens().size(); at++) {
            if (!source.word(at).equals("@") || source.word(at + 1).equals("interface")) {
                continue;
            }
            StringBuilder name = new StringBuilder(source.word(at + 1));
            int end = at + 2;
            for (; source.word(end).equals(".") && !source.word(end + 1).equals("."); end += 2) {
                name.append('.').append(source.word(end + 1));
            }
            String simpleName = source.word(end - 1);
            if (!OF_THE_JDK.contains(simpleName) && !declared.contains(simpleName)) {
                if (isLombok(file, name.toString())) {
                    checkLombok(source.place(source.tokens().get(at).start()), simpleName, warnings);
                }
                removed.set(
                        at,
                        Math.min(endOfArguments(source, end), source.tokens().size()));
            }
        }
        return source.without(removed);
    }

    private static int endOfArguments(Source source, int first) {
        int end = first;
        int depth = 0;
        while (end < source.tokens().size()
                && (depth > 0 || (end == first && source.word(end).equals("(")))) {
            depth += source.word(end).equals("(") ? 1 : source.word(end).equals(")") ? -1 : 0;
            end++;
        }
        return end;
    }

    private static boolean isLombok(SourceOutline file, String name) {
        String firstPart = name.replaceFirst("\\..*", "");
        if (firstPart.equals("lombok") || !Character.isUpperCase(firstPart.charAt(0))) {
            return firstPart.equals("lombok");
        }
        for (SourceOutline.Import statement : file.imports) {
            if (statement.simpleName().equals(firstPart)) {
                return statement.name().startsWith("lombok.");
            }
        }
        return !Set.of("SuppressWarnings", "Deprecated", "SafeVarargs").contains(name)
                && file.imports.stream()
                        .anyMatch(statement ->
                                statement.isWildcard() && statement.name().startsWith("lombok."));
    }

    /** Lombok's annotations stand for code, such as {@code equals}. Without it the bot might compile and differ. */
    private static void checkLombok(String place, String name, Consumer<String> warnings) throws BundleException {
        String cure = "run `java -jar lombok.jar delombok SOURCES -d FOLDER`, and bundle that folder";
        if (name.equals("NonNull")) {
            warnings.accept(place + ": the null check of Lombok's @NonNull is in the bundle only if you " + cure);
        } else if (!name.equals("Generated")) {
            throw new BundleException(place + ": Lombok generates code for @" + name + "; " + cure);
        }
    }
}
