package dev.hexpulse.bundler.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Finds the file that declares a top-level type, among the user's files and the SDK's. */
final class TypeIndex {
    private static final String SDK_PACKAGE = "dev.hexpulse.";

    private final List<Path> folders;
    private final List<SourceFile> usersFiles;
    private final Map<String, List<SourceFile>> filesByType = new TreeMap<>();
    private final Map<SourceFile, SourceOutline> outlines = new HashMap<>();
    private final Set<String> annotationTypes = new HashSet<>();
    private boolean hasReadSdk;

    TypeIndex(List<Path> folders, List<SourceFile> usersFiles) {
        this.folders = folders;
        this.usersFiles = usersFiles;
        usersFiles.forEach(this::add);
    }

    private void add(SourceFile file) {
        SourceOutline outline = new SourceOutline(file.source());
        outlines.put(file, outline);
        annotationTypes.addAll(outline.annotationTypes);
        for (String type : outline.topLevelTypes) {
            List<SourceFile> files = filesByType.computeIfAbsent(outline.qualify(type), name -> new ArrayList<>());
            // The user's copy of an SDK class replaces the original.
            if (files.isEmpty() || file.source().isUsers()) {
                files.add(file);
            }
        }
    }

    boolean contains(String type) throws BundleException {
        if (!hasReadSdk && type.startsWith(SDK_PACKAGE)) {
            hasReadSdk = true;
            SourceFolders.readSdk().forEach(this::add);
        }
        return filesByType.containsKey(type);
    }

    boolean hasPackage(String name) {
        return outlines.values().stream().anyMatch(outline -> outline.packageName.equals(name));
    }

    /** Of several files that declare the type, takes the first that the compiler would find on its source path. */
    SourceFile fileOf(String type, Consumer<String> warnings) throws BundleException {
        String expected = type.replace('.', '/') + ".java";
        List<SourceFile> all = filesByType.getOrDefault(type, List.of());
        List<SourceFile> named = all.stream()
                .filter(file ->
                        all.size() == 1 || file.path().endsWith(expected.substring(expected.lastIndexOf('/') + 1)))
                .toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        for (Path folder : folders) {
            for (SourceFile file : named) {
                if (file.path().equals(folder.resolve(expected))) {
                    warnings.accept("several files declare " + type + "; the bundle uses " + file.path());
                    return file;
                }
            }
        }
        throw new BundleException(type + " is declared in both " + all.get(0).path() + " and "
                + all.get(1).path() + "; name only the folders of one bot");
    }

    SourceOutline outlineOf(SourceFile file) {
        return Objects.requireNonNull(outlines.get(file));
    }

    /** Returns the simple names of the annotation types that the files declare. */
    Set<String> annotationTypes() {
        return annotationTypes;
    }

    /** Returns the full name of the main class, which the user may have given without its package. */
    String qualifyMainClass(String main) throws BundleException {
        if (filesByType.containsKey(main)) {
            return main;
        }
        List<String> matches = filesByType.keySet().stream()
                .filter(type -> type.substring(type.lastIndexOf('.') + 1).equals(main))
                .toList();
        if (matches.size() > 1) {
            throw new BundleException(main + " may mean any of " + matches + "; give its package too");
        }
        if (matches.isEmpty()) {
            for (SourceFile file : usersFiles) {
                if (outlineOf(file).topLevelTypes.isEmpty()) {
                    // It may be the file that is wanted, in an encoding in which nothing can be read.
                    file.requireDecoded(warning -> {});
                }
            }
            throw new BundleException("no file in those folders has a top-level class " + main);
        }
        return matches.get(0);
    }
}
