package dev.hexpulse.records;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.hexpulse.json.internal.JsonInput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.StdConvertingSerializer;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.util.StdConverter;

/**
 * Reads and writes Java records as JSON. An error gives the JSON path and the cause. Unknown keys are ignored. A
 * missing or null list is read as empty, because servers written in Go send empty lists that way. A missing or null
 * {@link Optional} is empty too. Any other field is required. Jackson's annotations apply. On the module path, the
 * records' package must be open to {@code tools.jackson.databind}. This class is immutable.
 *
 * <p>A number that its field cannot hold is an error: {@code 1.9} for an {@code int}, {@code 200} for a {@code byte},
 * {@code 1e39} for a {@code float}, or {@code 2} for a {@code boolean}. {@code 4.0} is a whole number, and 0 and 1 are
 * booleans.
 *
 * <p>For an enum, a number is the constant's position from 0, unless the enum declares its codes. Put
 * {@code @JsonValue} on an {@code int} field to read and write codes as numbers. With {@code @JsonProperty("1")} on
 * each constant, they are read with or without quotes, and written with quotes.
 */
public final class RecordJson {
    /** Each JSON key is the same as its field's name. */
    public static final RecordJson CAMEL_CASE = new RecordJson(strict());

    /** The field {@code mapWidth} has the key {@code map_width}. */
    public static final RecordJson SNAKE_CASE =
            new RecordJson(strict().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE));

    private static final class Conversion<F, T> extends StdConverter<F, T> {
        private final Class<F> from;
        private final Class<T> to;
        private final Function<? super F, ? extends T> function;

        Conversion(Class<F> from, Class<T> to, Function<? super F, ? extends T> function) {
            this.from = from;
            this.to = to;
            this.function = function;
        }

        @Override
        public T convert(F value) {
            return function.apply(value);
        }

        @Override
        public JavaType getInputType(TypeFactory types) {
            return types.constructType(from);
        }

        @Override
        public JavaType getOutputType(TypeFactory types) {
            return types.constructType(to);
        }
    }

    private final JsonMapper mapper;

    private RecordJson(JsonMapper.Builder settings) {
        mapper = settings.build();
    }

    private static JsonMapper.Builder strict() {
        JsonSetter.Value mayBeEmpty = JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL);
        return JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxNestingDepth(JsonInput.MAX_DEPTH)
                                .build())
                        .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                        .build())
                .addModule(NumberChecks.module())
                .enable(EnumFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE)
                .changeDefaultNullHandling(before -> JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
                .changeDefaultPropertyInclusion(before -> before.withValueInclusion(JsonInclude.Include.NON_ABSENT))
                .withConfigOverride(List.class, list -> list.setNullHandling(mayBeEmpty))
                .withConfigOverride(Optional.class, optional -> optional.setNullHandling(mayBeEmpty));
    }

    /**
     * Returns a copy that represents one type in JSON as another type, such as a cell as an {@code int[]}.
     *
     * @param read may reject a value by throwing an {@link IllegalArgumentException}
     */
    public <T, W> RecordJson with(
            Class<T> type,
            Class<W> jsonType,
            Function<? super T, ? extends W> write,
            Function<? super W, ? extends T> read) {
        return new RecordJson(mapper.rebuild()
                .addModule(new SimpleModule(type.getName())
                        .addSerializer(type, new StdConvertingSerializer(new Conversion<>(type, jsonType, write)))
                        .addDeserializer(
                                type, new StdConvertingDeserializer<>(new Conversion<>(jsonType, type, read)))));
    }

    /**
     * Reads one object. A record's constructor may reject it by throwing an {@link IllegalArgumentException}.
     *
     * @param what the name of the text in error messages, such as "the server's reply"
     */
    public <T> T read(String text, Class<T> type, String what) throws IOException {
        return read(mapper.reader(), text, type, what);
    }

    /** Like {@link #read}, for a file that a person may have edited: a key given twice is an error. */
    public <T> T readEdited(String text, Class<T> type, String what) throws IOException {
        return read(mapper.reader().with(StreamReadFeature.STRICT_DUPLICATE_DETECTION), text, type, what);
    }

    private static <T> T read(ObjectReader reader, String text, Class<T> type, String what) throws IOException {
        if (!text.stripLeading().startsWith("{")) {
            throw new IOException(
                    what + " is malformed: " + (text.isBlank() ? "it is empty" : "it is not a JSON object"));
        }
        try {
            return reader.forType(type).readValue(text);
        } catch (JacksonException e) {
            String path = e.getPath().stream()
                    .map(step ->
                            step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                    .collect(joining());
            throw new IOException(what + " is malformed at $" + path + ": " + cause(e), e);
        }
    }

    private static String cause(JacksonException e) {
        if (e instanceof InvalidNullException missing) {
            return missing.getPropertyName() == null ? "a value is null" : missing.getPropertyName() + " is missing";
        }
        return e instanceof ValueInstantiationException && e.getCause() != null
                ? String.valueOf(e.getCause().getMessage())
                : e.getOriginalMessage()
                        .replaceAll(
                                "dev\\.hexpulse[a-z0-9.]*\\.| \\((start marker|for \\w+ starting) at .*|: enable `.*",
                                "");
    }

    /** Returns the value as JSON on one line. */
    public String write(Object value) {
        return mapper.writeValueAsString(value);
    }
}
