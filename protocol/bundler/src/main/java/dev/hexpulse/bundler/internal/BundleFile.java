package dev.hexpulse.bundler.internal;

import dev.hexpulse.bundler.internal.source.BundleException;
import dev.hexpulse.bundler.internal.source.SourceFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a bundle, but never over a file that the bundler did not write. */
final class BundleFile {
    private BundleFile() {}

    static void requireReplaceable(Path file) throws BundleException {
        if (Files.isDirectory(file)) {
            throw new BundleException(file + ": this is a folder; name a file in it");
        }
        if (Files.isRegularFile(file)) {
            SourceFile old = SourceFile.read(file, StandardCharsets.UTF_8, true);
            if (!old.source().text().isEmpty() && !old.isBundle()) {
                throw new BundleException(
                        file + ": it exists and is not a bundle, so it is left alone; choose another name");
            }
        }
    }

    /** Replaces the file in one step, so that a full disk leaves the last good bundle in place. */
    static void write(Path file, String text) throws BundleException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device, such as /dev/stdout, cannot be replaced.
                Files.writeString(file, text);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path temporary = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid());
            Path folder = target.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                Files.writeString(temporary, text);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new BundleException(
                    file + ": cannot be written; check the permissions of its folder, and that the disk has room", e);
        }
    }
}
