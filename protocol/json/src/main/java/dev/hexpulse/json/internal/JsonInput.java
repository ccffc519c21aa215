package dev.hexpulse.json.internal;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/**
 * A streaming reader (a cursor) for one JSON document. It builds no tree, so it uses memory only for the values that
 * the caller keeps. Each reading method consumes the value at the cursor. It never converts between types: a value of
 * another type throws a {@link InvalidJsonException}.
 */
public final class JsonInput {
    /** The size of the largest document, in bytes. */
    public static final int MAX_BYTES = 16 << 20;
    /** The deepest nesting of objects and arrays. */
    public static final int MAX_DEPTH = 64;
    /** The error message for a document that is larger than {@link #MAX_BYTES}. */
    public static final String TOO_LARGE = "the document is larger than the limit of 16 MiB";
    /** The error message for a document that is nested deeper than {@link #MAX_DEPTH}. */
    public static final String TOO_DEEP = "the document is nested deeper than the limit of " + MAX_DEPTH;

    /** The largest absolute value of a column or a row. */
    public static final int MAX_COORDINATE = 1_000_000;

    private static final int MAX_PATH_LENGTH = 80;
    private static final double MAX_SECONDS = 9e9;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    private final String text;
    private final JsonParser parser;
    private boolean lowerCaseNames;
    private boolean keepsNulls;

    private JsonInput(String text, JsonParser parser) {
        this.text = text;
        this.parser = parser;
    }

    /** Reads a whole document with {@code reader}. Any text after the document is an error. */
    public static <T> T parse(String document, Function<JsonInput, T> reader) {
        if (isTooLarge(document)) {
            throw new InvalidJsonException(TOO_LARGE, "$", 1, 1);
        }
        String text = document.startsWith("\uFEFF") ? document.substring(1) : document;
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            JsonInput input = new JsonInput(text, parser);
            try {
                if (parser.nextToken() == null) {
                    throw input.fault("the document is empty");
                }
                T value = reader.apply(input);
                if (parser.nextToken() != null) {
                    throw input.fault("more text follows the end of the document");
                }
                return value;
            } catch (JacksonException e) {
                throw input.fault(
                        describe(e), "", e.getLocation() == null ? parser.currentLocation() : e.getLocation());
            }
        }
    }

    private static boolean isTooLarge(String text) {
        if (text.length() <= MAX_BYTES / 3) {
            return false;
        }
        long bytes = 0;
        for (int i = 0; i < text.length() && bytes <= MAX_BYTES; i++) {
            char c = text.charAt(i);
            bytes += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
        }
        return bytes > MAX_BYTES;
    }

    private static String describe(JacksonException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof StreamConstraintsException && message.contains("nesting depth")) {
            return TOO_DEEP;
        }
        if (e instanceof UnexpectedEndOfInputException || message.startsWith("Unexpected end-of-input")) {
            return "the document is cut short";
        }
        // Cut off Jackson's advice on how to configure the parser, because our users cannot configure it.
        return "not valid JSON: "
                + message.split("\n|: enable |, from `| \\(for \\w+ starting| \\(not recognized", 2)[0];
    }

    /** From now on, reads every field's name in lower case. */
    public void ignoreCaseOfNames() {
        lowerCaseNames = true;
    }

    /** From now on, returns fields whose value is null. By default they are skipped, as if they were missing. */
    public void keepNullFields() {
        keepsNulls = true;
    }

    /** Starts to read an object, which must have a non-null value for each of the required names. */
    public Fields object(String... required) {
        expect(JsonToken.START_OBJECT, "an object");
        return new Fields(required);
    }

    /** Reads an array; null counts as an empty one. */
    public <T> List<T> list(Function<JsonInput, T> element) {
        List<T> list = new ArrayList<>();
        if (!isNull()) {
            expect(JsonToken.START_ARRAY, "an array");
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(element.apply(this));
            }
        }
        return list;
    }

    /**
     * Reads an array as a tuple, in which each position has a fixed meaning. The reader calls {@link #element()} before
     * each value. Extra elements are skipped.
     */
    public <T> T row(Function<JsonInput, T> reader) {
        expect(JsonToken.START_ARRAY, "an array");
        T value = reader.apply(this);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            skip();
        }
        return value;
    }

    /** Moves to the next element of a {@link #row}, and returns this cursor. */
    public JsonInput element() {
        if (parser.nextToken() == JsonToken.END_ARRAY) {
            throw fault("this array is too short");
        }
        return this;
    }

    /** Reads a whole number that fits an {@code int}; {@code 5.0} is one. */
    public int integer() {
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                && parser.getNumberType() == JsonParser.NumberType.INT) {
            return parser.getIntValue();
        }
        return exactly("a whole number", number -> (int) ExactNumbers.whole(number, Integer.SIZE));
    }

    /** Reads a whole number that fits a {@code long}; {@code 5.0} is one. */
    public long longInteger() {
        return exactly("a whole number", number -> ExactNumbers.whole(number, Long.SIZE));
    }

    /** Reads any number within the range of a {@code double}, to the nearest {@code double}. */
    public double decimal() {
        return number("a number");
    }

    /** Reads a column or a row, whose absolute value must be at most {@link #MAX_COORDINATE}. */
    public int coordinate() {
        requireNumber("a whole number");
        if (Math.abs(parser.getDoubleValue()) > MAX_COORDINATE) {
            throw fault("the coordinate " + Excerpt.of(parser.getString()) + " is beyond the limit of +/-1,000,000");
        }
        return integer();
    }

    /** Reads a number of seconds, to the nearest nanosecond. */
    public Duration seconds() {
        requireNumber("a number of seconds");
        double seconds = parser.getDoubleValue();
        if (Math.abs(seconds) > MAX_SECONDS) {
            throw fault(Excerpt.of(parser.getString()) + " seconds is too long a time");
        }
        BigDecimal nanos = BigDecimal.valueOf(seconds).movePointRight(9);
        return Duration.ofNanos(nanos.setScale(0, RoundingMode.HALF_EVEN).longValueExact());
    }

    /** Reads an RFC 3339 time, with any offset. */
    public Instant instant() {
        try {
            return OffsetDateTime.parse(string()).toInstant();
        } catch (DateTimeException e) {
            throw mismatch("a time such as \"2025-07-11T18:32:32Z\"");
        }
    }

    /** Reads a string. Any other value, such as a number, is an error. */
    public String string() {
        expect(JsonToken.VALUE_STRING, "a string");
        return parser.getString();
    }

    /** Reads {@code true} or {@code false}. */
    public boolean bool() {
        if (!parser.currentToken().isBoolean()) {
            throw mismatch("true or false");
        }
        return parser.getBooleanValue();
    }

    /** Reads an object or an array, and returns its text exactly as it is in the document. */
    public String raw() {
        if (!parser.currentToken().isStructStart()) {
            throw mismatch("an object or an array");
        }
        int start = (int) parser.currentTokenLocation().getCharOffset();
        skip();
        return text.substring(start, (int) parser.currentTokenLocation().getCharOffset() + 1);
    }

    /**
     * Reads a value of any type, and returns it as JSON without white space, so that formatting does not affect
     * comparisons.
     */
    public String compact() {
        StringWriter json = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(ObjectWriteContext.empty(), json)) {
            generator.copyCurrentStructureExact(parser);
        } catch (NumberFormatException e) {
            throw fault(ExactNumbers.badExponent(parser.getString()));
        }
        return json.toString();
    }

    /** Reads a string, a {@link Double}, a {@link Boolean}, null, or a list of those. */
    public @Nullable Object plain() {
        return switch (parser.currentToken()) {
            case VALUE_NULL -> null;
            case VALUE_STRING -> string();
            case VALUE_TRUE, VALUE_FALSE -> bool();
            case START_ARRAY -> list(JsonInput::plain);
            default -> number("a number, a string or an array");
        };
    }

    /** Tells whether the cursor is at a number without a fraction, and consumes nothing. */
    public boolean isWholeNumber() {
        return parser.currentToken().isNumeric() && ExactNumbers.isWhole(exactly("a number", ExactNumbers::decimal));
    }

    /** Tells whether the cursor is at an array, and consumes nothing. */
    public boolean isArray() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    /** Tells whether the cursor is at null, and consumes nothing. */
    public boolean isNull() {
        return parser.currentToken() == JsonToken.VALUE_NULL;
    }

    /** Skips a value of any type. */
    public void skip() {
        parser.skipChildren();
    }

    /** Returns an exception with the location of the current value, for the caller to throw. */
    public InvalidJsonException fault(String problem) {
        return fault(problem, "", parser.currentTokenLocation());
    }

    private InvalidJsonException fault(String problem, String pathSuffix, TokenStreamLocation location) {
        StringBuilder path = new StringBuilder(pathSuffix);
        for (TokenStreamContext level = parser.streamReadContext(); level != null; level = level.getParent()) {
            if (level.inArray() && level.hasCurrentIndex()) {
                path.insert(0, "[" + level.getCurrentIndex() + "]");
            } else if (level.inObject() && level.currentName() != null) {
                path.insert(0, "." + Excerpt.of(level.currentName()));
            }
        }
        return new InvalidJsonException(
                problem,
                Excerpt.of("$" + path, MAX_PATH_LENGTH),
                Math.max(1, location.getLineNr()),
                Math.max(1, location.getColumnNr()));
    }

    private double number(String expected) {
        requireNumber(expected);
        double value = parser.getDoubleValue();
        return Double.isFinite(value) ? value : exactly(expected, text -> ExactNumbers.finite(value, text, "double"));
    }

    /** Converts the text of the current number with a method of {@link ExactNumbers}. */
    private <T> T exactly(String expected, Function<String, T> conversion) {
        requireNumber(expected);
        try {
            return conversion.apply(parser.getString());
        } catch (NumberFormatException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    private void requireNumber(String expected) {
        if (!parser.currentToken().isNumeric()) {
            throw mismatch(expected);
        }
    }

    private void expect(JsonToken token, String expected) {
        if (parser.currentToken() != token) {
            throw mismatch(expected);
        }
    }

    private InvalidJsonException mismatch(String expected) {
        String found = switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "an array";
            case VALUE_STRING -> "the string \"" + Excerpt.of(parser.getString()) + "\"";
            default -> Excerpt.of(parser.getString());
        };
        return fault("expected " + expected + ", but found " + found);
    }

    /** Iterates over the fields of an object. After each {@link #next()}, read or skip the value. */
    public final class Fields {
        private final String[] required;
        private int present;
        private String name = "";

        private Fields(String[] required) {
            this.required = required;
        }

        /**
         * Moves to the next field whose value is not null. At the end of the object it returns false, or throws if a
         * required field is missing.
         */
        public boolean next() {
            for (String next = parser.nextName(); next != null; next = parser.nextName()) {
                if (parser.nextToken() != JsonToken.VALUE_NULL || keepsNulls) {
                    name = lowerCaseNames ? next.toLowerCase(Locale.ROOT) : next;
                    for (int i = 0; i < required.length; i++) {
                        present |= required[i].equals(name) ? 1 << i : 0;
                    }
                    return true;
                }
            }
            int missing = Integer.numberOfTrailingZeros(~present);
            if (missing < required.length) {
                throw fault("this required field is missing", "." + required[missing], parser.currentTokenLocation());
            }
            return false;
        }

        /** Returns the name of the field whose value the cursor is at. */
        public String name() {
            return name;
        }
    }
}
