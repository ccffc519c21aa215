package dev.hexpulse.bundler.internal.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a file declares and imports. It is read from the tokens alone, so it works on files that do not compile. */
final class SourceOutline {
    /**
     * An import statement, from the token {@code first} up to but not including {@code end}.
     *
     * @param name such as {@code java.util.List} or {@code java.util.*}
     */
    record Import(String name, int first, int end) {
        String simpleName() {
            return name.substring(name.lastIndexOf('.') + 1);
        }

        /** Returns the package or the type from which it imports. */
        String container() {
            return name.substring(0, Math.max(0, name.lastIndexOf('.')));
        }

        boolean isWildcard() {
            return simpleName().equals("*");
        }
    }

    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

    final Source source;
    final String packageName;
    final List<Import> imports = new ArrayList<>();
    final Set<String> topLevelTypes = new LinkedHashSet<>();
    final Set<String> annotationTypes = new HashSet<>();

    /** The tokens outside the package and import statements. */
    final Set<String> words = new LinkedHashSet<>();

    /** Every dotted name outside those statements with its prefixes: {@code a.b} and {@code a.b.C} for the latter. */
    final Set<String> dottedNames = new LinkedHashSet<>();

    SourceOutline(Source source) {
        this.source = source;
        String declaredPackage = "";
        String dotted = "";
        int depth = 0;
        for (int at = 0; at < source.tokens().size(); at++) {
            String word = source.word(at);
            if (word.equals("package") || word.equals("import")) {
                int first = at;
                StringBuilder name = new StringBuilder();
                while (++at < source.tokens().size() && !source.word(at).equals(";")) {
                    name.append(source.word(at).equals("static") ? "" : source.word(at));
                }
                if (word.equals("package")) {
                    declaredPackage = name.toString();
                } else if (name.indexOf(".") > 0 && !isModuleImport(first)) {
                    imports.add(new Import(
                            name.toString(),
                            first,
                            Math.min(at + 1, source.tokens().size())));
                }
                continue;
            }
            depth += word.equals("{") ? 1 : word.equals("}") ? -1 : 0;
            if (depth == 0 && TYPE_KEYWORDS.contains(source.word(at - 1))) {
                topLevelTypes.add(word);
            }
            if (source.word(at - 1).equals("interface") && source.word(at - 2).equals("@")) {
                annotationTypes.add(word);
            }
            if (source.word(at - 1).equals(".")) {
                dotted += "." + word;
                dottedNames.add(dotted);
            } else if (!word.equals(".")) {
                dotted = word;
            }
            words.add(word);
        }
        packageName = declaredPackage;
    }

    private boolean isModuleImport(int first) {
        return source.word(first + 1).equals("module")
                && !source.word(first + 2).equals(".");
    }

    /** Returns the full name that a top-level type has in this file's package. */
    String qualify(String type) {
        return packageName.isEmpty() ? type : packageName + "." + type;
    }

    boolean uses(Import statement) {
        return statement.isWildcard() || words.contains(statement.simpleName());
    }

    /** Returns the full names of all top-level types that the file may refer to, among many names that are no types. */
    Set<String> possibleTypeNames() {
        Set<String> names = new LinkedHashSet<>(dottedNames);
        words.forEach(word -> names.add(qualify(word)));
        for (Import statement : imports) {
            if (statement.isWildcard()) {
                words.forEach(word -> names.add(statement.container() + "." + word));
            }
            for (String name = statement.name();
                    uses(statement) && name.contains(".");
                    name = name.substring(0, name.lastIndexOf('.'))) {
                names.add(name);
            }
        }
        return names;
    }
}
