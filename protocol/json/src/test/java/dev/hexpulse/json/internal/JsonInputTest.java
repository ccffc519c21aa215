package dev.hexpulse.json.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonInputTest {
    private static InvalidJsonException failure(String json, Function<JsonInput, ?> reader) {
        return assertThatExceptionOfType(InvalidJsonException.class)
                .isThrownBy(() -> JsonInput.parse(json, reader))
                .actual();
    }

    @ParameterizedTest
    @CsvSource({"4, 4", "4.0, 4", "4e2, 400", "-0.0, 0", "0e999999999, 0", "2147483647.000, 2147483647", "150e-1, 15"})
    void aWholeNumberIsReadInAnyNotation(String json, int value) {
        assertThat(JsonInput.parse(json, JsonInput::integer)).isEqualTo(value);
        assertThat(JsonInput.parse(json, JsonInput::longInteger)).isEqualTo(value);
        assertThat(JsonInput.parse(json, JsonInput::isWholeNumber)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.9", "-0.5", "1e-999", "1e-999999999", "1.00000000000000000001"})
    void aFractionIsNeverRoundedToAWholeNumber(String json) {
        List<Function<JsonInput, ?>> readers =
                List.of(JsonInput::integer, JsonInput::longInteger, JsonInput::coordinate);
        assertThat(readers)
                .allSatisfy(reader ->
                        assertThat(failure(json, reader)).hasMessage("expected a whole number, but found " + json));
        assertThat(JsonInput.parse(json, JsonInput::isWholeNumber)).isFalse();
    }

    @Test
    void everyLongKeepsItsLastDigitWhenItIsWrittenAsADecimal() {
        new Random(1).longs(500).forEach(value -> {
            for (String json : List.of(value + ".0", BigDecimal.valueOf(value, 7) + "e7")) {
                assertThat(JsonInput.parse(json, JsonInput::longInteger)).isEqualTo(value);
            }
        });
    }

    @Test
    void aNumberOutsideItsTypeIsRefused() {
        assertThat(failure("2147483648", JsonInput::integer)).hasMessageContaining("range of a 32-bit number");
        assertThat(failure("1e999999999", JsonInput::integer)).hasMessageContaining("range of a 32-bit number");
        assertThat(failure("9223372036854775808", JsonInput::longInteger)).hasMessageContaining("range of a 64-bit");
        assertThat(failure("1e309", JsonInput::decimal)).hasMessageContaining("range of a double");
        assertThat(failure("1000001", JsonInput::coordinate)).hasMessageContaining("1,000,000");
        assertThat(failure("\"5\"", JsonInput::integer)).hasMessageContaining("found the string \"5\"");
    }

    @Test
    void aHugeExponentIsAnErrorWithItsPlaceForEveryReader() {
        List<Function<JsonInput, ?>> readers = List.of(
                JsonInput::integer,
                JsonInput::longInteger,
                JsonInput::coordinate,
                JsonInput::decimal,
                JsonInput::seconds,
                JsonInput::compact,
                JsonInput::plain,
                JsonInput::isWholeNumber);
        assertThat(readers).allSatisfy(reader -> {
            InvalidJsonException fault = failure("[\n  0.75443E54376104688]", in -> in.list(reader));
            assertThat(fault).hasMessageContaining("0.75443E54376104688");
            assertThat(List.of(fault.path(), fault.line(), fault.column())).isEqualTo(List.of("$[0]", 2, 3));
        });
        assertThat(failure("{\"a\":[1,0.75443E54376104688]}", JsonInput::compact)
                        .path())
                .isEqualTo("$.a[1]");
    }

    @Test
    void aNullFieldCountsAsMissing() {
        InvalidJsonException fault =
                failure("{\"a\":null}", in -> in.object("a").next());
        assertThat(fault.path()).isEqualTo("$.a");
        assertThat(fault).hasMessageContaining("missing");
    }

    @Test
    void theLimitsAreNamed() {
        assertThat(JsonInput.parse("[".repeat(64) + "]".repeat(64), JsonInput::raw))
                .hasSize(128);
        assertThat(failure("[".repeat(65) + "]".repeat(65), JsonInput::raw)).hasMessage(JsonInput.TOO_DEEP);
        assertThat(failure('"' + "я".repeat(JsonInput.MAX_BYTES / 2) + '"', JsonInput::string))
                .hasMessage(JsonInput.TOO_LARGE);
    }

    @Test
    void timesAreReadAsTheyWereWritten() {
        Duration length = Duration.ofNanos(1_234_567_891);
        Instant time = Instant.parse("2025-07-11T18:32:32.5Z");
        String json = JsonOutput.text(
                out -> out.object().field("length", length).field("time", time).end());
        assertThat(json).isEqualTo("{\"length\":1.234567891,\"time\":\"2025-07-11T18:32:32.5Z\"}");
        assertThat(JsonInput.parse("1.234567891", JsonInput::seconds)).isEqualTo(length);
        assertThat(JsonInput.parse("\"2025-07-11T21:32:32.5+03:00\"", JsonInput::instant))
                .isEqualTo(time);
    }
}
