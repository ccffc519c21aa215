package dev.hexpulse.client.files;

import java.io.IOException;
import java.nio.file.Path;

/** A file cannot be opened or makes no sense. The message is one line that names the file, the place and the cause. */
public final class UnreadableFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean cutShort;

    UnreadableFileException(Path file, String cause) {
        this(file + ": " + cause, false);
    }

    private UnreadableFileException(String message, boolean cutShort) {
        super(message);
        this.cutShort = cutShort;
    }

    static UnreadableFileException at(Path file, long line, long column, String cause, boolean cutShort) {
        return new UnreadableFileException(file + ", line " + line + ", column " + column + ": " + cause, cutShort);
    }

    /** Tells whether the only fault is that the file ends too early, as after a crash. */
    boolean isCutShort() {
        return cutShort;
    }
}
