package dev.hexpulse.bundler.internal.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads all Java files in the user's folders, and the SDK's sources from the bundler's own jar. */
final class SourceFolders {
    private static final String SDK_FOLDER = "META-INF/hexpulse/sdk";

    private SourceFolders() {}

    /** Leaves out earlier bundles, and reads a file once even if several folders contain it. */
    static List<SourceFile> readUsers(List<Path> folders, Charset encoding) throws BundleException {
        List<SourceFile> files = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path folder : folders) {
            if (!Files.exists(folder)) {
                throw new BundleException(folder + ": there is no such folder");
            }
            try {
                for (Path path : javaFiles(folder)) {
                    if (seen.add(path.toRealPath())) {
                        files.add(SourceFile.read(path, encoding, true));
                    }
                }
            } catch (IOException | UncheckedIOException e) {
                throw new BundleException(folder + ": cannot be read (" + e.getMessage() + ")", e);
            }
        }
        files.removeIf(SourceFile::isBundle);
        return files;
    }

    static List<SourceFile> readSdk() throws BundleException {
        try {
            Path code = Path.of(SourceFolders.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            try (FileSystem jar = Files.isDirectory(code) ? null : FileSystems.newFileSystem(code)) {
                List<SourceFile> files = new ArrayList<>();
                for (Path path : javaFiles((jar == null ? code : jar.getPath("/")).resolve(SDK_FOLDER))) {
                    files.add(SourceFile.read(path, StandardCharsets.UTF_8, false));
                }
                return files;
            }
        } catch (IOException | URISyntaxException e) {
            throw new BundleException("the bundler cannot read the SDK's sources from its own jar; build it again", e);
        }
    }

    /** A name with a dot or a hyphen declares no class: it is {@code package-info.java}, or an editor's backup. */
    private static List<Path> javaFiles(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file ->
                            String.valueOf(file.getFileName()).matches("[^.-]+\\.java") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }
}
