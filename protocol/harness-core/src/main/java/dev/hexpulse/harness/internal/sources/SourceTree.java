package dev.hexpulse.harness.internal.sources;

import dev.hexpulse.harness.internal.usage.UsageException;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The Java sources that a user has written in a folder: no build output, no hidden folders, and no bundles. */
public final class SourceTree {
    /** The bundler writes this into the first line of each bundle. */
    private static final String BUNDLE_MARK = "// Bundled by Hexpulse";

    private static final Set<String> BUILD_FOLDERS = Set.of("target", "build");
    private static final int MAX_FILE_BYTES = 16 << 20;

    final List<JavaSource> files = new ArrayList<>();

    /** False for a single file, whose constants other files may use unseen. */
    final boolean isFolder;

    private SourceTree(boolean isFolder) {
        this.isFolder = isFolder;
    }

    /** Reads a folder with all that is in it, or one file. It follows no links to folders inside. */
    public static SourceTree read(Path root) throws IOException {
        UsageException.require(Files.exists(root), root + " does not exist; give --write the bot's sources");
        SourceTree tree = new SourceTree(Files.isDirectory(root));
        Set<Path> seen = new HashSet<>();
        for (Path file : tree.isFolder ? javaFilesIn(root) : Set.of(root)) {
            try {
                if (seen.add(file.toRealPath()) && Files.size(file) <= MAX_FILE_BYTES) {
                    JavaSource source = new JavaSource(file);
                    if (!source.text.lines().findFirst().orElse("").contains(BUNDLE_MARK)) {
                        tree.files.add(source);
                    }
                }
            } catch (IOException e) {
                throw new IOException(file + " cannot be read; check its permissions", e);
            }
        }
        return tree;
    }

    private static Set<Path> javaFilesIn(Path root) throws IOException {
        Path real = root.toRealPath();
        Set<Path> found = new TreeSet<>();
        Files.walkFileTree(real, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return !folder.equals(real) && isGenerated(folder)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().endsWith(".java") && Files.isRegularFile(file)) {
                    found.add(root.resolve(real.relativize(file)));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                throw new IOException(file + " cannot be read; check its permissions", e);
            }
        });
        return found;
    }

    /** Below {@code src/main/java} and the like, {@code target} is the name of a package. */
    private static boolean isGenerated(Path folder) {
        String name = String.valueOf(folder.getFileName());
        return name.startsWith(".")
                || (BUILD_FOLDERS.contains(name)
                        && !folder.toString().replace('\\', '/').matches(".*/src/\\w+/java/.*"));
    }

    /** Returns all calls that declare a knob of this name, in the order of their paths. */
    public List<KnobCall> knobCalls(String name) {
        return files.stream()
                .flatMap(file -> KnobCallFinder.callsIn(file).stream())
                .filter(call -> call.name().equals(name))
                .toList();
    }
}
