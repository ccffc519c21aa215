package dev.hexpulse.hexgrid.collect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import dev.hexpulse.hexgrid.Hex;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.Test;

/** Runs guava-testlib's suites for the contracts of {@code java.util}. */
class CollectionContractTest {
    private static final List<Hex> HEXES =
            List.of(new Hex(3, 0), new Hex(-1, -1), new Hex(4, 0), new Hex(1_000_000, 0), new Hex(0, 1));

    private static void assertPasses(TestSuite suite) {
        TestResult result = new TestResult();
        suite.run(result);
        assertThat(result.runCount()).isGreaterThan(200);
        assertThat(Collections.list(result.errors())).isEmpty();
        assertThat(Collections.list(result.failures())).isEmpty();
    }

    private static <T> SampleElements<T> samples(Function<Hex, T> of) {
        List<T> all = HEXES.stream().map(of).toList();
        return new SampleElements<>(all.get(0), all.get(1), all.get(2), all.get(3), all.get(4));
    }

    @Test
    void aHexSetIsASet() {
        assertPasses(SetTestSuiteBuilder.using(new Sets())
                .named("HexSet")
                .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.GENERAL_PURPOSE,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.ALLOWS_NULL_QUERIES,
                        CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
                .createTestSuite());
    }

    @Test
    void aHexMapIsAMap() {
        assertPasses(MapTestSuiteBuilder.using(new Maps())
                .named("HexMap")
                .withFeatures(
                        CollectionSize.ANY,
                        MapFeature.GENERAL_PURPOSE,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES,
                        MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                        CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                        CollectionFeature.KNOWN_ORDER)
                .createTestSuite());
    }

    private static final class Sets implements TestSetGenerator<Hex> {
        @Override
        public SampleElements<Hex> samples() {
            return CollectionContractTest.samples(hex -> hex);
        }

        @Override
        public Set<Hex> create(Object... elements) {
            return HexSet.copyOf(Stream.of(elements).map(Hex.class::cast).toList());
        }

        @Override
        public Hex[] createArray(int length) {
            return new Hex[length];
        }

        @Override
        public Iterable<Hex> order(List<Hex> inserted) {
            return inserted.stream().sorted().toList();
        }
    }

    private static final class Maps implements TestMapGenerator<Hex, String> {
        @Override
        public SampleElements<Map.Entry<Hex, String>> samples() {
            return CollectionContractTest.samples(hex -> Map.entry(hex, hex.toString()));
        }

        @Override
        public Map<Hex, String> create(Object... entries) {
            HexMap<String> map = new HexMap<>();
            for (Object entry : entries) {
                map.put((Hex) ((Map.Entry<?, ?>) entry).getKey(), (String) ((Map.Entry<?, ?>) entry).getValue());
            }
            return map;
        }

        @Override
        @SuppressWarnings("unchecked") // Java has no arrays of a generic type.
        public Map.Entry<Hex, String>[] createArray(int length) {
            return (Map.Entry<Hex, String>[]) new Map.Entry<?, ?>[length];
        }

        @Override
        public Iterable<Map.Entry<Hex, String>> order(List<Map.Entry<Hex, String>> inserted) {
            return inserted.stream().sorted(Map.Entry.comparingByKey()).toList();
        }

        @Override
        public Hex[] createKeyArray(int length) {
            return new Hex[length];
        }

        @Override
        public String[] createValueArray(int length) {
            return new String[length];
        }
    }
}
