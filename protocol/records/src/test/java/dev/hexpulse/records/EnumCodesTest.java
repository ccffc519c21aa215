package dev.hexpulse.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EnumCodesTest {
    enum Plain {
        WORKER,
        FIGHTER
    }

    enum Food {
        APPLE(1),
        BREAD(2),
        NECTAR(10);

        @JsonValue
        private final int code;

        Food(int code) {
            this.code = code;
        }
    }

    enum Ground {
        @JsonProperty("1")
        GRASS,
        @JsonProperty("2")
        ROCK,
        @JsonEnumDefaultValue
        UNKNOWN
    }

    record Kinds(List<Plain> plain, List<Food> food, List<Ground> ground) {}

    record Prices(Map<Food, Integer> prices) {}

    private static Kinds read(String json) throws IOException {
        return RecordJson.CAMEL_CASE.read(json, Kinds.class, "it");
    }

    @Test
    void withoutCodesANumberIsThePositionFromZero() throws IOException {
        assertThat(read("{\"plain\":[0,1.0,\"FIGHTER\"]}").plain())
                .containsExactly(Plain.WORKER, Plain.FIGHTER, Plain.FIGHTER);
        assertThatIOException()
                .isThrownBy(() -> read("{\"plain\":[2]}"))
                .withMessageContainingAll("$.plain[0]", "from 0 to 1", "@JsonValue");
    }

    @Test
    void codesFromJsonValueAreReadAndWrittenAsNumbers() throws IOException {
        Kinds kinds = read("{\"food\":[1,2.0,\"10\"]}");
        assertThat(kinds.food()).containsExactly(Food.APPLE, Food.BREAD, Food.NECTAR);
        assertThat(RecordJson.CAMEL_CASE.write(kinds)).contains("\"food\":[1,2,10]");
        assertThat(RecordJson.CAMEL_CASE
                        .read("{\"prices\":{\"1\":5}}", Prices.class, "it")
                        .prices())
                .isEqualTo(Map.of(Food.APPLE, 5));
        assertThatIOException()
                .isThrownBy(() -> read("{\"food\":[0]}"))
                .withMessageEndingWith("$.food[0]: 0 is not a code of Food; its codes are [1, 2, 10]");
    }

    @Test
    void namesThatAreNumbersAreCodesAndNeverPositions() throws IOException {
        assertThat(read("{\"ground\":[1,\"2\",0,\"0\",7]}").ground())
                .containsExactly(Ground.GRASS, Ground.ROCK, Ground.UNKNOWN, Ground.UNKNOWN, Ground.UNKNOWN);
    }

    @Test
    void aFractionIsNoCodeEvenWithADefault() {
        assertThatIOException()
                .isThrownBy(() -> read("{\"ground\":[1.5]}"))
                .withMessageContaining("$.ground[0]: expected a whole number");
    }
}
