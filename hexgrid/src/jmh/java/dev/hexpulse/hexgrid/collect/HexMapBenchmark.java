package dev.hexpulse.hexgrid.collect;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jol.info.GraphLayout;

/** Look-ups among 100,000 neighbouring hexes, with keys that are equal to the stored ones but not the same objects. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(HexMapBenchmark.HEXES)
public class HexMapBenchmark {
    static final int HEXES = 100_000;

    @Param({"shuffled", "reading"})
    public String order;

    private final Map<Hex, String> hexMap = new HexMap<>();
    private final Map<Hex, String> hashMap = new HashMap<>();
    private Hex[] keys;

    /** Fills both maps with one shared value, so that only their own memory is counted. */
    @Setup
    public void fill() {
        List<Hex> hexes = new ArrayList<>(HexShape.spiral(new Hex(-40, 25), 200).stream()
                .limit(HEXES)
                .sorted()
                .toList());
        for (Hex hex : hexes) {
            hexMap.put(hex, "value");
            hashMap.put(hex, "value");
        }
        if (order.equals("shuffled")) {
            Collections.shuffle(hexes, new Random(1));
        }
        keys = hexes.stream().map(hex -> new Hex(hex.q(), hex.r())).toArray(Hex[]::new);
    }

    /** Reports the memory that each map retains. */
    @TearDown
    public void weigh() {
        double ours = GraphLayout.parseInstance(hexMap).totalSize();
        double peer = GraphLayout.parseInstance(hashMap).totalSize();
        System.out.printf(
                "%nbytes a hex: HexMap %.1f, HashMap %.1f, ratio %.3f%n", ours / HEXES, peer / HEXES, ours / peer);
    }

    /** Looks up in a {@code HexMap}. */
    @Benchmark
    public int hexMap() {
        return lookUp(hexMap);
    }

    /** Looks up in the JDK's {@code HashMap}, with the same well-spread hash codes. */
    @Benchmark
    public int peerHashMap() {
        return lookUp(hashMap);
    }

    private int lookUp(Map<Hex, String> map) {
        int sum = 0;
        for (Hex key : keys) {
            sum += map.get(key).length();
        }
        return sum;
    }
}
