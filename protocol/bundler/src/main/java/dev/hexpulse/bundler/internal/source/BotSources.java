package dev.hexpulse.bundler.internal.source;

import java.lang.module.ModuleFinder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The files that the main class names, directly or through other files. All other files are left out, so a referee or a
 * test beside the bot does no harm.
 *
 * @param mainClass its full name
 * @param missingImports a message for each wildcard import that has no source, to explain a later compile error
 */
public record BotSources(String mainClass, List<Source> files, List<String> missingImports) {
    private static final Set<String> JDK_PACKAGES = ModuleFinder.ofSystem().findAll().stream()
            .flatMap(module -> module.descriptor().packages().stream())
            .collect(Collectors.toUnmodifiableSet());

    /** Selects the files, and removes the annotations and unused imports that would need a jar. */
    public static BotSources select(List<Path> folders, Charset encoding, String main, Consumer<String> warnings)
            throws BundleException {
        TypeIndex index = new TypeIndex(folders, SourceFolders.readUsers(folders, encoding));
        String mainClass = index.qualifyMainClass(main);
        Map<SourceFile, SourceOutline> selected = new LinkedHashMap<>();
        Set<String> declared = new HashSet<>();
        List<String> wanted = new ArrayList<>(List.of(mainClass));
        for (int next = 0; next < wanted.size(); next++) {
            if (declared.contains(wanted.get(next))) {
                continue;
            }
            SourceFile file = index.fileOf(wanted.get(next), warnings);
            file.requireDecoded(warnings);
            SourceOutline outline = new SourceOutline(
                    LibraryAnnotations.remove(index.outlineOf(file), index.annotationTypes(), warnings));
            selected.put(file, outline);
            outline.topLevelTypes.forEach(type -> declared.add(outline.qualify(type)));
            for (String name : outline.possibleTypeNames()) {
                if (index.contains(name)) {
                    wanted.add(name);
                }
            }
        }
        Set<String> containers = new HashSet<>(JDK_PACKAGES);
        selected.values().forEach(outline -> containers.add(outline.packageName));
        List<Source> files = new ArrayList<>();
        List<String> missingImports = new ArrayList<>();
        for (SourceOutline outline : selected.values()) {
            BitSet removed = new BitSet();
            for (SourceOutline.Import statement : outline.imports) {
                boolean isEmpty = statement.isWildcard() && !exists(statement.container(), containers, declared);
                if (isEmpty || !outline.uses(statement)) {
                    removed.set(statement.first(), statement.end());
                }
                if (isEmpty && !index.hasPackage(statement.container())) {
                    Source source = outline.source;
                    missingImports.add(missingImport(
                            source, source.tokens().get(statement.first()).start(), statement.name()));
                }
            }
            files.add(outline.source.without(removed));
        }
        return new BotSources(mainClass, files, missingImports);
    }

    /** Tells whether a name is a known package, or may be a type in one. */
    private static boolean exists(String name, Set<String> packages, Set<String> types) {
        String outer = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        if (packages.contains(name) || types.contains(name)) {
            return true;
        }
        boolean mayBeType =
                name.length() > outer.length() + 1 && Character.isUpperCase(name.charAt(outer.length() + 1));
        return !outer.isEmpty()
                && (types.contains(outer)
                        || (mayBeType && (JDK_PACKAGES.contains(outer) || exists(outer, Set.of(), types))));
    }

    /** Returns the message for an import that needs a jar, or a folder that was not given. */
    public static String missingImport(Source source, long position, String name) {
        return source.place(position) + ": there is no source for the import " + name
                + "; name its folder too, or do without it";
    }
}
