package dev.hexpulse.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    private static final RecordJson JSON = RecordJson.CAMEL_CASE;
    /** The fields that each type has below, with a place for the number. */
    private static final Map<String, String> SHAPES =
            Map.of("plain", "%s", "boxed", "%s", "array", "[%s]", "list", "[%s]", "map", "{\"k\":%s}");

    /** Fields and not components, so that a document can leave out all but one. */
    static class Holder<T> {
        public T boxed;
        public List<T> list;
        public Map<String, T> map;
        public Map<T, String> keys;
    }

    static final class Bytes extends Holder<Byte> {
        public byte plain;
        public byte[] array;
    }

    static final class Shorts extends Holder<Short> {
        public short plain;
        public short[] array;
    }

    static final class Ints extends Holder<Integer> {
        public int plain;
        public int[] array;
    }

    static final class Longs extends Holder<Long> {
        public long plain;
        public long[] array;
    }

    static final class Floats extends Holder<Float> {
        public float plain;
        public float[] array;
    }

    static final class Doubles extends Holder<Double> {
        public double plain;
        public double[] array;
    }

    static final class Booleans extends Holder<Boolean> {
        public boolean plain;
        public boolean[] array;
    }

    static final class Others {
        public BigInteger bigInteger;
        public BigDecimal bigDecimal;
        public Number number;
        public Object object;
        public Optional<Integer> optional;
        public OptionalInt optionalInt;
        public OptionalLong optionalLong;
        public OptionalDouble optionalDouble;
        public AtomicInteger atomicInteger;
        public AtomicLong atomicLong;
        public int[][] grid;
        public Byte[] boxes;
    }

    private static final Map<String, Class<?>> TYPES = Map.of(
            "byte", Bytes.class,
            "short", Shorts.class,
            "int", Ints.class,
            "long", Longs.class,
            "float", Floats.class,
            "double", Doubles.class,
            "boolean", Booleans.class);

    private static String field(String name, String value) {
        return "\"" + name + "\":" + value;
    }

    private static void assertRefused(Class<?> type, String name, String value, String cause) {
        assertThatIOException()
                .as(field(name, value))
                .isThrownBy(() -> JSON.read("{" + field(name, value) + "}", type, "it"))
                .withMessageContainingAll("$." + name, cause);
    }

    private static void assertReadEverywhere(String type, String number, String value) throws IOException {
        for (var shape : SHAPES.entrySet()) {
            String json = "{" + field(shape.getKey(), shape.getValue().formatted(number)) + "}";
            Object read = JSON.read(json, TYPES.get(type), "it");
            if (read instanceof Bytes bytes && bytes.array != null) {
                assertThat(bytes.array).containsExactly(Byte.parseByte(value));
            } else {
                assertThat(JSON.write(read))
                        .as(json)
                        .containsPattern(
                                "\\Q" + field(shape.getKey(), shape.getValue().formatted(value)) + "\\E[,}]");
            }
        }
    }

    private static void assertRefusedEverywhere(String type, String number, String cause) {
        SHAPES.forEach((name, shape) -> {
            assertRefused(TYPES.get(type), name, shape.formatted(number), cause);
            assertRefused(TYPES.get(type), name, shape.formatted('"' + number + '"'), cause);
        });
        assertRefused(TYPES.get(type), "keys", "{\"" + number + "\":\"\"}", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        int     | 1.9                    | expected a whole number, but found 1.9
        int     | 1e-999                 | expected a whole number
        long    | 1.00000000000000000001 | expected a whole number
        byte    | 200                    | 200 is outside the range of an 8-bit number, -128 to 127
        short   | 4e4                    | 16-bit
        int     | 2147483648.0           | 32-bit
        long    | 9223372036854775808.0  | 64-bit
        float   | 1e39                   | range of a float
        float   | 999999999999999999999999999999999999999999 | range of a float
        double  | -1e309                 | range of a double
        boolean | 2                      | expected true, false, 0 or 1, but found 2
        boolean | -1                     | 0 or 1
        int     | 0.75443E54376104688    | the exponent of 0.75443E54376104688 is out of range
        double  | 0.75443E54376104688    | range of a double
        """)
    void aNumberThatItsFieldCannotHoldIsRefusedWithTheFieldsName(String type, String number, String cause) {
        assertRefusedEverywhere(type, number, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        int     | 4.0                | 4
        byte    | -128.0             | -128
        short   | 3e2                | 300
        int     | "7"                | 7
        long    | 9007199254740993.0 | 9007199254740993
        float   | 0.1                | 0.1
        double  | 7                  | 7.0
        double  | "NaN"              | "NaN"
        float   | "-Infinity"        | "-Infinity"
        boolean | 0                  | false
        boolean | 1                  | true
        """)
    void aNumberThatFitsIsRead(String type, String number, String value) throws IOException {
        assertReadEverywhere(type, number, value);
    }

    @ParameterizedTest
    @CsvSource({"byte, 8", "short, 16", "int, 32", "long, 64"})
    void aRandomNumberIsReadExactlyOrRefused(String type, int bits) throws IOException {
        Random random = new Random(bits);
        for (int i = 0; i < 150; i++) {
            BigInteger value = new BigInteger(bits + 1, random).subtract(BigInteger.TWO.pow(bits));
            if (i % 3 == 0) {
                assertRefusedEverywhere(type, value + "." + random.nextInt(1, 10), "whole number");
            } else if (value.bitLength() >= bits) {
                assertRefusedEverywhere(type, value + (i % 3 == 1 ? "" : ".0"), "outside the range");
            } else {
                assertReadEverywhere(type, value + (i % 3 == 1 ? "" : ".0"), value.toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bigInteger     | 1.5                   | whole number
        bigDecimal     | 0.75443E54376104688   | exponent
        number         | 1e999                 | range of a double
        object         | {"a":[1e999]}         | range of a double
        optional       | 1.5                   | whole number
        optionalInt    | 1.5                   | whole number
        optionalLong   | 1.5                   | whole number
        optionalDouble | 1e999                 | range of a double
        atomicInteger  | 1.5                   | whole number
        atomicLong     | 1.5                   | whole number
        grid           | [[1],[2,3.5]]         | $.grid[1][1]
        boxes          | [1,200]               | $.boxes[1]
        """)
    void theOtherNumericTypesAreCheckedToo(String name, String value, String cause) {
        assertRefused(Others.class, name, value, cause);
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes(@JsonSubTypes.Type(value = Step.class, name = "step"))
    interface Command {}

    record Step(long length) implements Command {}

    @Test
    void aFieldThatJacksonBuffersBeforeItKnowsTheTypeIsCheckedToo() throws IOException {
        assertThat(JSON.read("{\"length\":9007199254740993.0,\"type\":\"step\"}", Command.class, "it"))
                .isEqualTo(new Step(9_007_199_254_740_993L));
        assertThatIOException()
                .isThrownBy(
                        () -> JSON.read("{\"length\":1.00000000000000000001,\"type\":\"step\"}", Command.class, "it"))
                .withMessageContaining("$.length: expected a whole number");
    }

    record Lenient(@JsonSetter(nulls = Nulls.AS_EMPTY) int count, OptionalInt limit, Object extra, Boolean flag) {}

    @Test
    void annotationsConversionsAndUntypedValuesStillApply() throws IOException {
        RecordJson json = JSON.with(Boolean.class, Integer.class, flag -> flag ? 2 : 0, number -> number == 2);
        assertThat(json.read(
                        "{\"count\":null,\"limit\":3.0,\"extra\":[\"1e999\",1.5],\"flag\":2,\"unknown\":1e99999999999}",
                        Lenient.class,
                        "it"))
                .isEqualTo(new Lenient(0, OptionalInt.of(3), List.of("1e999", 1.5), true));
        assertThat(JSON.read("{\"array\":\"1234\"}", Bytes.class, "it").array).hasSize(3);
    }
}
