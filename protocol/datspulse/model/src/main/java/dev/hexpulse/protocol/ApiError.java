package dev.hexpulse.protocol;

import java.util.List;
import org.immutables.value.Value;

/** The body of a reply that refuses a whole request. The organiser's servers use three shapes for it. */
@Value.Immutable
public abstract class ApiError {
    /** The JSON layout of an error. */
    public enum Shape {
        /** <code>{"code":1,"message":"..."}</code>. */
        MESSAGE,
        /** <code>{"error":"...","errCode":1}</code>. */
        ERROR,
        /** <code>{"code":1,"errors":["..."]}</code>. */
        ERRORS
    }

    ApiError() {}

    /**
     * Makes an error.
     *
     * @throws IllegalArgumentException if the shape is not {@link Shape#ERRORS} and there is not exactly one message
     */
    public static ApiError of(Shape shape, int code, List<String> messages) {
        if (shape != Shape.ERRORS && messages.size() != 1) {
            throw new IllegalArgumentException("the shape " + shape + " holds one message, not " + messages.size());
        }
        return ImmutableApiError.of(shape, code, messages);
    }

    /** Returns the layout that was read, which is also the one that is written. */
    @Value.Parameter
    public abstract Shape shape();

    /** Returns the server's own number for the error, not the HTTP status; 0 if it gave none. */
    @Value.Parameter
    public abstract int code();

    /** Returns the texts: exactly one, unless the shape is {@link Shape#ERRORS}. */
    @Value.Parameter
    public abstract List<String> messages();

    /** Returns all the texts as one, joined by semicolons. */
    public final String message() {
        return String.join("; ", messages());
    }
}
