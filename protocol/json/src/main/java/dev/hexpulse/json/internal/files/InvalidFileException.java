package dev.hexpulse.json.internal.files;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A file cannot be opened or its content is invalid. The message is one line that names the file, the line and column,
 * and the cause.
 */
public final class InvalidFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient Path file;
    private final long line;
    private final long column;
    private final String problem;
    private final boolean cutShort;

    /** Reports an error that has no line or column. */
    public InvalidFileException(Path file, String problem) {
        this(file, 0, 0, problem, false);
    }

    /** Reports an error at a line and a column, both counted from 1. */
    public InvalidFileException(Path file, long line, long column, String problem, boolean cutShort) {
        super(file + (line == 0 ? "" : ", line " + line + ", column " + column) + ": " + problem);
        this.file = file;
        this.line = line;
        this.column = column;
        this.problem = problem;
        this.cutShort = cutShort;
    }

    /** Returns the name under which the file was opened. */
    public Path file() {
        return file;
    }

    /** Returns the line, from 1; 0 if the error is about the whole file. */
    public long line() {
        return line;
    }

    /** Returns the column, from 1. */
    public long column() {
        return column;
    }

    /** Returns what is wrong, without the location. */
    public String problem() {
        return problem;
    }

    /** Tells whether the only error is that the file is truncated, for example by a crash. */
    public boolean isCutShort() {
        return cutShort;
    }
}
