package dev.hexpulse.json.internal;

/** An error in a JSON document, with its path, line and column. */
public final class InvalidJsonException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final int line;
    private final int column;

    /** Makes an error. The path looks like {@code $.ants[0].q}. The line and the column count from 1. */
    public InvalidJsonException(String problem, String path, int line, int column) {
        super(problem);
        this.path = path;
        this.line = line;
        this.column = column;
    }

    /** Returns what is wrong, without the location. */
    public String problem() {
        return String.valueOf(getMessage());
    }

    /** Returns the path of the faulty value; {@code $} is the whole document. */
    public String path() {
        return path;
    }

    /** Returns the line, from 1. */
    public int line() {
        return line;
    }

    /** Returns the column, from 1. */
    public int column() {
        return column;
    }
}
