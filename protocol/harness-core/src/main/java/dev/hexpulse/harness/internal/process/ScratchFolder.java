package dev.hexpulse.harness.internal.process;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A private temporary folder whose path needs no quotes, so that it can stand in a command that others split at spaces.
 * It is deleted when it is closed or the JVM exits.
 */
public final class ScratchFolder implements Closeable {
    private static final Set<ScratchFolder> OPEN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(ScratchFolder::close), "hexpulse-scratch"));
    }

    private final Path path;

    /** Makes the folder. */
    public ScratchFolder() throws IOException {
        Path parent = Stream.of(System.getProperty("java.io.tmpdir"), "/tmp", System.getenv("ProgramData"))
                .filter(Objects::nonNull)
                .map(name -> Path.of(name).toAbsolutePath())
                .filter(folder -> isPlain(folder) && Files.isDirectory(folder) && Files.isWritable(folder))
                .findFirst()
                .orElseThrow(() -> new IOException("there is no temporary folder without spaces in its path;"
                        + " name one, as in java -Djava.io.tmpdir=FOLDER -jar ..."));
        path = Files.createTempDirectory(parent, "hexpulse-");
        OPEN.add(this);
    }

    /** Tells whether a path means the same with and without a shell, and is one word to both. */
    public static boolean isPlain(Path path) {
        return path.toString().matches("[\\w~+:./\\\\-]+");
    }

    /** Returns where it is. */
    public Path path() {
        return path;
    }

    /** Returns the file of one of the SDK's classes, for another JVM. */
    public static byte[] bytesOf(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + fileOf(type))) {
            return Objects.requireNonNull(in, type.getName()).readAllBytes();
        }
    }

    /** Returns the name of a class's file in a jar or a folder. */
    public static String fileOf(Class<?> type) {
        return type.getName().replace('.', '/') + ".class";
    }

    @Override
    public void close() {
        delete(path.toFile());
        OPEN.remove(this);
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        Stream.ofNullable(children).flatMap(Stream::of).forEach(ScratchFolder::delete);
        if (!file.delete() && file.exists()) {
            // Windows refuses while a process still has the file open.
            System.getLogger("dev.hexpulse.harness").log(System.Logger.Level.DEBUG, "cannot delete " + file);
        }
    }
}
