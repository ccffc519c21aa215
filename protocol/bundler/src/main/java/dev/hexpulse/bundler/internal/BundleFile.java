package dev.hexpulse.bundler.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a bundle, but never over a file that somebody has typed. */
final class BundleFile {
    /** Every bundle starts so. */
    static final String MARK = "// Bundled by Hexpulse";

    private BundleFile() {}

    static void requireReplaceable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": this is a folder; name a file in it");
        }
        if (Files.isRegularFile(file)
                && Files.size(file) > 0
                && !Source.read(file, true).isBundle()) {
            throw new IOException(file + ": it exists and is not a bundle, so it is left alone; choose another name");
        }
    }

    static void write(Path file, String text) throws IOException {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new IOException(
                    file + ": cannot be written; check that its folder is yours, and that the disk has room", e);
        }
    }
}
