package dev.hexpulse.protocol;

import dev.hexpulse.json.internal.InvalidJsonException;

/** A document is not valid JSON, is not the message that was expected, or exceeds a limit. */
public final class UnreadableJsonException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final InvalidJsonException fault;

    UnreadableJsonException(InvalidJsonException fault) {
        super(fault.path() + ": " + fault.problem() + " (line " + fault.line() + ", column " + fault.column() + ")");
        this.fault = fault;
    }

    /** Returns what is wrong, without the location. */
    public String problem() {
        return fault.problem();
    }

    /** Returns the path of the invalid value, such as {@code $.ants[3].health}; {@code $} is the whole document. */
    public String path() {
        return fault.path();
    }

    /** Returns the line of the error, counted from 1. */
    public int line() {
        return fault.line();
    }

    /** Returns the column of the error, counted from 1. */
    public int column() {
        return fault.column();
    }
}
