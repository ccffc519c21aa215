package dev.hexpulse.json.internal.files;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An exclusive lock for writing a file, against other threads and other processes. {@link #claim} checks that the file
 * can be written, and does not change it.
 *
 * <p>The operating system's lock is on a hidden file in the same folder. A lock on the file itself would be lost
 * whenever the file is read or replaced.
 */
public final class OutputFile implements Closeable {
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final int MAX_LINKS = 40;
    private static final int MAX_TRIES_TO_LOCK = 10;

    /**
     * The files that this process has locked. The operating system's locks do not work between threads of one process.
     */
    private static final Set<Path> CLAIMED = new HashSet<>();

    /** Writes the complete content of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes the content, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path name;
    private final Path real;

    /** Null for a device or a pipe, which can be neither locked nor replaced. */
    private final @Nullable FileChannel lock;

    private OutputFile(Path name, Path real, @Nullable FileChannel lock) {
        this.name = name;
        this.real = real;
        this.lock = lock;
    }

    /** Locks a file, which need not exist, until this is closed or the process ends. */
    public static OutputFile claim(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": this is a folder, so it is left alone; name a file in it");
        } else if (Files.exists(file) && !Files.isWritable(file)) {
            throw new IOException(file + ": cannot be written; check that it is yours");
        } else if (Files.exists(file) && !Files.isRegularFile(file)) {
            return new OutputFile(file, file, null);
        }
        try {
            Path real = resolve(file);
            synchronized (CLAIMED) {
                if (isSame(real, STANDARD_OUTPUT) || CLAIMED.stream().anyMatch(other -> isSame(real, other))) {
                    throw new IOException(file + ": another output goes to this file already; give each its own");
                }
                OutputFile claimed = new OutputFile(file, real, lock(file, lockOf(real)));
                CLAIMED.add(real);
                return claimed;
            }
        } catch (FileSystemException e) {
            throw new IOException(file + ": cannot be written; check that its folder exists and is yours", e);
        }
    }

    /** Follows links, also to a file that does not exist yet. */
    private static Path resolve(Path file) throws IOException {
        Path end = file.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(end); links++) {
            end = end.resolveSibling(Files.readSymbolicLink(end));
        }
        return Files.exists(end)
                ? end.toRealPath()
                : Objects.requireNonNull(end.getParent()).toRealPath().resolve(end.getFileName());
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    private static Path lockOf(Path real) {
        return real.resolveSibling("." + real.getFileName() + ".hexpulse-lock");
    }

    private static FileChannel lock(Path file, Path lock) throws IOException {
        for (int tries = 0; tries < MAX_TRIES_TO_LOCK; tries++) {
            Optional<Object> before = identity(lock);
            FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            boolean free = tryLock(channel);
            // The last holder may have deleted the file between our opening and locking it.
            if (free && before.isPresent() && before.equals(identity(lock))) {
                return channel;
            }
            channel.close();
            if (!free) {
                break;
            }
        }
        throw new IOException(file + ": another process is writing to it; wait for that one, or choose another name");
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException e) {
            // Some network file systems have no locks. Writing there must still work.
            return true;
        }
    }

    private static Optional<Object> identity(Path file) throws IOException {
        try {
            return Optional.of(Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    /** Returns the path that was passed to {@link #claim}. */
    public Path path() {
        return name;
    }

    /** Tells whether this is a regular file that is not empty. */
    public boolean hasContent() throws IOException {
        return Files.isRegularFile(real) && Files.size(real) > 0;
    }

    /**
     * Replaces the content atomically, through a temporary file. If that fails, the old content stays. A device or a
     * pipe is written directly.
     */
    public void replace(Content content) throws IOException {
        Path temporary = lock == null ? real : real.resolveSibling("." + real.getFileName() + ".hexpulse-draft");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary))) {
                content.writeTo(out);
            }
            if (lock != null) {
                if (Files.exists(real)
                        && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(real));
                }
                Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (InvalidFileException e) {
            throw e;
        } catch (IOException e) {
            throw failure(e);
        } finally {
            if (lock != null) {
                Files.deleteIfExists(temporary);
            }
        }
    }

    OutputStream append() throws IOException {
        return Files.newOutputStream(real, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    IOException failure(IOException cause) {
        String reason = cause instanceof FileSystemException refusal
                ? Objects.requireNonNullElse(refusal.getReason(), "access was refused")
                : cause.getMessage();
        return new IOException(name + ": cannot be written (" + reason + "); check that the disk has room", cause);
    }

    @Override
    public void close() throws IOException {
        synchronized (CLAIMED) {
            if (lock != null && CLAIMED.contains(real) && lock.isOpen()) {
                try (lock) {
                    CLAIMED.remove(real);
                    Files.deleteIfExists(lockOf(real));
                }
            }
        }
    }
}
