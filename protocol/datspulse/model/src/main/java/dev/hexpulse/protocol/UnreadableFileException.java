package dev.hexpulse.protocol;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A file cannot be opened or its content is invalid. The message is one line that names the file, the line and column,
 * and the cause.
 */
public final class UnreadableFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean cutShort;

    /** Reports an error that has no line or column. */
    public UnreadableFileException(Path file, String cause) {
        super(file + ": " + cause);
        cutShort = false;
    }

    /** Reports an error at a line and a column, both counted from 1. */
    public UnreadableFileException(Path file, long line, long column, String cause, boolean cutShort) {
        super(file + ", line " + line + ", column " + column + ": " + cause);
        this.cutShort = cutShort;
    }

    /** Tells whether the only error is that the file is truncated, for example by a crash. */
    public boolean isCutShort() {
        return cutShort;
    }
}
