package dev.hexpulse.harness.internal.drawing;

import dev.hexpulse.json.internal.InvalidJsonException;
import dev.hexpulse.json.internal.JsonInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One drawing line, whose values are read from left to right. A wrong one throws {@link IllegalArgumentException}. */
final class DrawingLine {
    /** The word before the array. It is empty for a shape on a layer. */
    final String keyword;

    /** The array. */
    final String json;

    private final List<@Nullable Object> values;
    private int next;

    /** Takes what follows {@code #draw}. */
    DrawingLine(String line) {
        keyword = keyword(line);
        json = line.substring(Math.max(0, line.indexOf('[')));
        try {
            values = JsonInput.parse(json, in -> in.list(JsonInput::plain));
        } catch (InvalidJsonException e) {
            throw new IllegalArgumentException(e.problem(), e);
        }
    }

    static String keyword(String line) {
        return line.substring(0, Math.max(0, line.indexOf('['))).strip();
    }

    boolean hasMore() {
        return next < values.size();
    }

    private @Nullable Object take() {
        if (!hasMore()) {
            throw new IllegalArgumentException("it has too few values");
        }
        return values.get(next++);
    }

    /** Reads a string, or a number as its text. */
    String text() {
        Object value = take();
        return value instanceof Double number && number == number.longValue()
                ? Long.toString(number.longValue())
                : String.valueOf(value);
    }

    double number() {
        if (take() instanceof Double number) {
            return number;
        }
        throw new IllegalArgumentException("value " + next + " must be a number");
    }

    long whole() {
        double number = number();
        if (number != Math.rint(number)) {
            throw new IllegalArgumentException("value " + next + " must be a whole number");
        }
        return (long) number;
    }

    /** Reads a whole number. One that is too large for an int becomes the nearest int. */
    int integer() {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole()));
    }

    int coordinate() {
        int coordinate = integer();
        if (Math.abs((long) coordinate) > JsonInput.MAX_COORDINATE) {
            throw new IllegalArgumentException("value " + next + " is beyond the limit of +/-1,000,000");
        }
        return coordinate;
    }
}
