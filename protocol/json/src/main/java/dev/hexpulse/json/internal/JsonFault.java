package dev.hexpulse.json.internal;

/** What is wrong with a JSON document, and where. */
public final class JsonFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final int line;
    private final int column;

    /** Takes a path such as {@code $.ants[0].q}, and a line and column that count from 1. */
    public JsonFault(String problem, String path, int line, int column) {
        super(problem);
        this.path = path;
        this.line = line;
        this.column = column;
    }

    /** Returns what is wrong, without the place. */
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
