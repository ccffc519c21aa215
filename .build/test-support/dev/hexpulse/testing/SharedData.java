package dev.hexpulse.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Real contest data. It belongs to others, so it lies beside the repository, and a test skips without it. */
public final class SharedData {
    private SharedData() {}

    /** Locates a file or folder, or skips the calling test. */
    public static Path path(String name) {
        Path path = Path.of(System.getProperty("hexpulse.shared", "../shared"), name);
        assumeTrue(Files.exists(path), () -> "third-party data is absent: " + path.normalize());
        return path;
    }

    /** Reads a UTF-8 file, or skips the calling test. */
    public static String text(String name) {
        return read(path(name));
    }

    /** Reads a UTF-8 file that was already located. */
    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lists, by name, the DatsPulse captures that hold one arena reply a line. */
    public static List<Path> arenaCaptures() {
        try (Stream<Path> files = Files.list(path("datspulse/captures"))) {
            return files.filter(file -> file.getFileName().toString().matches("(final-\\d+|snapshots)\\.jsonl"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
