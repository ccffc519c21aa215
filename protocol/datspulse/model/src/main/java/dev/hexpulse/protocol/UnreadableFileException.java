package dev.hexpulse.protocol;

import java.io.IOException;
import java.nio.file.Path;

/** A file cannot be opened or makes no sense. The message is one line that names the file, the place and the cause. */
public final class UnreadableFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean cutShort;

    /** Reports a fault of the file as a whole. */
    public UnreadableFileException(Path file, String cause) {
        super(file + ": " + cause);
        cutShort = false;
    }

    /** Reports a fault at a line and a column, both counted from 1. */
    public UnreadableFileException(Path file, long line, long column, String cause, boolean cutShort) {
        super(file + ", line " + line + ", column " + column + ": " + cause);
        this.cutShort = cutShort;
    }

    /** Tells whether the only fault is that the file ends too early, as after a crash. */
    public boolean isCutShort() {
        return cutShort;
    }
}
