package dev.hexpulse.hexgrid.memory;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexShape;
import dev.hexpulse.hexgrid.collect.HexMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One turn's update of ground and things with 2,000 hexes in sight, in a small memory and in a large one. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class MemoryBenchmark {
    private static final int VISIBLE = 2_000;
    private static final int VIEWS = 64;

    /** A memory, and views that jump about all over it. */
    public abstract static class Explored {
        private final MapMemory<Hex, Integer> ground = MapMemory.ofHexes(value -> value > 0);
        private final ThingMemory<Hex, Integer> things = ThingMemory.ofHexes();
        private final List<Map<Hex, Integer>> groundViews = new ArrayList<>();
        private final List<Map<Hex, Integer>> thingViews = new ArrayList<>();
        private int turn;

        void explore(int remembered) {
            List<Hex> all =
                    HexShape.spiral(Hex.ORIGIN, 500).stream().limit(remembered).toList();
            ground.update(0, all, values(all, 1));
            things.update(0, all, values(all, 10));
            Random random = new Random(1);
            List<Hex> centers = Hex.ORIGIN.disc(all.get(remembered - 1).distanceTo(Hex.ORIGIN) - 27);
            for (int i = 0; i < VIEWS; i++) {
                List<Hex> view =
                        centers.get(random.nextInt(centers.size())).spiral(26).subList(0, VISIBLE);
                groundViews.add(values(view, 1));
                thingViews.add(values(view, 10));
            }
        }

        private static Map<Hex, Integer> values(List<Hex> hexes, int oneIn) {
            Map<Hex, Integer> values = new HexMap<>();
            hexes.stream().filter(hex -> hex.hashCode() % oneIn == 0).forEach(hex -> values.put(hex, hex.q() & 7));
            return values;
        }

        int update() {
            Map<Hex, Integer> view = groundViews.get(++turn % VIEWS);
            ground.update(turn, view.keySet(), view);
            things.update(turn, view.keySet(), thingViews.get(turn % VIEWS));
            return ground.changed().size() + things.changed().size();
        }
    }

    /** 5,000 hexes. */
    @State(Scope.Benchmark)
    public static class Small extends Explored {
        /** Fills the memory. */
        @Setup
        public void fill() {
            explore(5_000);
        }
    }

    /** 500,000 hexes. */
    @State(Scope.Benchmark)
    public static class Large extends Explored {
        /** Fills the memory. */
        @Setup
        public void fill() {
            explore(500_000);
        }
    }

    /** Updates the small memory, as the baseline. */
    @Benchmark
    public int peer5000Remembered(Small memory) {
        return memory.update();
    }

    /** Updates a memory that is a hundred times as large. */
    @Benchmark
    public int with500000Remembered(Large memory) {
        return memory.update();
    }
}
