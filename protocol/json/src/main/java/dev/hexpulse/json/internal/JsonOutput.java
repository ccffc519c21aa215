package dev.hexpulse.json.internal;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes compact JSON, with fields in the order of the calls. Each method returns this output, for chaining. */
public final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder().build();
    /** The time format of Go servers: up to nine decimals, without trailing zeros. */
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .appendPattern("uuuu-MM-dd'T'HH:mm:ss")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .appendLiteral('Z')
            .toFormatter(Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final JsonGenerator generator;

    private JsonOutput(JsonGenerator generator) {
        this.generator = generator;
    }

    /** Runs {@code writer}, and returns the JSON that it wrote. */
    public static String text(Consumer<JsonOutput> writer) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            writer.accept(new JsonOutput(generator));
        }
        return text.toString();
    }

    /** Opens an object, to be closed by {@link #end()}. */
    public JsonOutput object() {
        generator.writeStartObject();
        return this;
    }

    /** Closes the innermost open object. */
    public JsonOutput end() {
        generator.writeEndObject();
        return this;
    }

    /** Starts a field; its value must follow. */
    public JsonOutput name(String name) {
        generator.writeName(name);
        return this;
    }

    /** Writes a field that holds a whole number. */
    public JsonOutput field(String name, long value) {
        generator.writeNumberProperty(name, value);
        return this;
    }

    /** Writes a field that holds a decimal, without an exponent or trailing zeros. */
    public JsonOutput field(String name, BigDecimal value) {
        return name(name).raw(value.stripTrailingZeros().toPlainString());
    }

    /** Writes a field that holds a string. */
    public JsonOutput field(String name, String value) {
        return name(name).string(value);
    }

    /** Writes a field that holds a number of seconds, exact to the nanosecond. */
    public JsonOutput field(String name, Duration value) {
        return name(name).seconds(value);
    }

    /** Writes a number of seconds as a value, exact to the nanosecond. */
    public JsonOutput seconds(Duration value) {
        return raw(BigDecimal.valueOf(value.toNanos(), 9).stripTrailingZeros().toPlainString());
    }

    /** Writes a whole number as a value. */
    public JsonOutput number(long value) {
        generator.writeNumber(value);
        return this;
    }

    /** Writes a field that holds an RFC 3339 time in UTC. */
    public JsonOutput field(String name, Instant value) {
        return field(name, TIME.format(value));
    }

    /** Writes a string as a value. */
    public JsonOutput string(String value) {
        generator.writeString(value);
        return this;
    }

    /** Writes text that is already JSON as a value, without checking it. */
    public JsonOutput raw(String json) {
        generator.writeRawValue(json);
        return this;
    }

    /** Writes an array as a value. */
    public <T> JsonOutput list(Iterable<T> elements, BiConsumer<JsonOutput, T> writer) {
        generator.writeStartArray();
        for (T element : elements) {
            writer.accept(this, element);
        }
        generator.writeEndArray();
        return this;
    }
}
