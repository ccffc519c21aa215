package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.Topology;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A map of 100 by 100 hexes with 300 portals that are all linked to each other, as a topology of the user's own. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class PortalBenchmark {
    private final List<Hex> hexes = new ArrayList<>();
    private final Set<Hex> portals = new LinkedHashSet<>();

    private final Topology<Hex> topology = new Topology<>() {
        @Override
        public List<Hex> neighbors(Hex hex) {
            List<Hex> neighbors = new ArrayList<>(hex.neighbors());
            if (portals.contains(hex)) {
                portals.stream().filter(other -> other.distanceTo(hex) > 1).forEach(neighbors::add);
            }
            return neighbors;
        }

        @Override
        public int distance(Hex from, Hex to) {
            return 0;
        }
    };

    private Pathfinder<Hex> pathfinder;

    /** Scatters the portals. */
    @Setup
    public void scatter() {
        Grids.hexRectangle(100, 100).cells().forEach(hexes::add);
        new Random(1).ints(0, hexes.size()).distinct().limit(300).forEach(at -> portals.add(hexes.get(at)));
        pathfinder = build();
    }

    /** Makes the grid and its costs. */
    @Benchmark
    public Pathfinder<Hex> build() {
        return Pathfinder.on(CostMap.of(Grids.of(topology, hexes), hex -> 1));
    }

    /** Lists what six points reach from a portal, which is nearly the whole map. */
    @Benchmark
    public List<Hex> range() {
        return new ArrayList<>(pathfinder.range(portals.iterator().next(), 6).cells());
    }
}
