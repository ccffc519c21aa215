package dev.hexpulse.bundler.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The user's files and the SDK's, of which the compiler gets only those that a bot may name. */
final class Sources {
    private static final List<String> NULLNESS = List.of("Nullable", "NonNull", "NullMarked", "NullUnmarked");

    /** What a file declares, as far as its tokens tell. */
    private record Outline(Source source, String packageName, Set<String> types, Set<String> words, String code) {}

    private final List<Outline> files = new ArrayList<>();

    private Sources() {}

    static Sources read(List<Path> folders) throws IOException {
        Sources sources = new Sources();
        Set<Path> seen = new HashSet<>();
        for (Path folder : folders) {
            if (!Files.exists(folder)) {
                throw new IOException(folder + ": there is no such folder");
            }
            for (Path file : javaFiles(folder)) {
                if (seen.add(file.toRealPath())) {
                    sources.add(Source.read(file, true));
                }
            }
        }
        sources.addTheSdk();
        for (String name : NULLNESS) {
            sources.add(new Source(
                    name,
                    "package org.jspecify.annotations; import java.lang.annotation.*;"
                            + (name.endsWith("arked") ? "" : "@Target(ElementType.TYPE_USE)") + " public @interface "
                            + name + " {}",
                    false));
        }
        return sources;
    }

    private void addTheSdk() throws IOException {
        Path code;
        try {
            code = Path.of(Sources.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("the bundler cannot find its own jar", e);
        }
        try (java.nio.file.FileSystem jar = Files.isDirectory(code) ? null : FileSystems.newFileSystem(code)) {
            for (Path file : javaFiles((jar == null ? code : jar.getPath("/")).resolve("META-INF/hexpulse/sdk"))) {
                add(Source.read(file, false));
            }
        }
    }

    private static List<Path> javaFiles(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file ->
                            String.valueOf(file.getFileName()).matches("[^.-]+\\.java") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(folder + ": cannot be read (" + e.getCause() + ")", e);
        }
    }

    private void add(Source source) {
        Set<String> types = new HashSet<>();
        Set<String> words = new HashSet<>();
        StringBuilder code = new StringBuilder();
        StringBuilder packageName = new StringBuilder();
        String last = "";
        int depth = 0;
        boolean inPackage = false;
        for (Token token : source.tokens()) {
            String text = token.text();
            depth += text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
            if (depth == 0 && Set.of("class", "interface", "enum", "record").contains(last)) {
                types.add(text);
            }
            inPackage = (inPackage || last.equals("package")) && !text.equals(";");
            packageName.append(inPackage ? text : "");
            words.add(text);
            code.append(text);
            last = text;
        }
        Outline outline = new Outline(source, packageName.toString(), types, words, code.toString());
        // A copy of an SDK class among the user's files wins.
        boolean isReplaced = !source.isUsers
                && files.stream()
                        .anyMatch(other -> other.packageName().equals(outline.packageName())
                                && !Collections.disjoint(other.types(), types));
        if (!source.isBundle() && !isReplaced) {
            files.add(outline);
        }
    }

    /** Returns the full name of the main class, which the user may have given without its package. */
    String qualify(String main) throws IOException {
        List<String> matches = new ArrayList<>();
        for (Outline file : files) {
            for (String type : file.source().isUsers ? file.types() : Set.<String>of()) {
                String name = file.packageName().isEmpty() ? type : file.packageName() + "." + type;
                if (name.equals(main)) {
                    return name;
                } else if (type.equals(main)) {
                    matches.add(name);
                }
            }
        }
        if (matches.size() != 1) {
            throw new IOException(
                    matches.isEmpty()
                            ? "no file in those folders has a top-level class " + main
                            : main + " may mean any of " + matches + "; give its package too");
        }
        return matches.get(0);
    }

    /** Leaves out the files that nothing names, so that a referee or a test beside the bot does no harm. */
    List<Source> namedFrom(String main) {
        String packageName = main.substring(0, Math.max(0, main.lastIndexOf('.')));
        List<Outline> left = new ArrayList<>(files);
        List<Outline> named = new ArrayList<>();
        Outline user = new Outline(
                files.get(0).source(), packageName, Set.of(), Set.of(main.substring(main.lastIndexOf('.') + 1)), "");
        for (int next = 0; ; user = named.get(next++)) {
            for (Iterator<Outline> candidates = left.iterator(); candidates.hasNext(); ) {
                Outline file = candidates.next();
                if (file.types().stream().anyMatch(names(user, file))) {
                    candidates.remove();
                    named.add(file);
                }
            }
            if (next == named.size()) {
                return named.stream().map(Outline::source).toList();
            }
        }
    }

    private static Predicate<String> names(Outline user, Outline file) {
        return type -> user.words().contains(type)
                && (user.packageName().equals(file.packageName())
                        || user.code().contains(file.packageName() + "." + type)
                        || user.code().contains(file.packageName() + ".*"));
    }
}
