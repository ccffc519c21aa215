package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Bringing a field with one source up to date after 20 scattered hexes changed. Invocations alternate: one turns 20
 * open hexes into rock or dirt, and the next turns them back.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class RepairBenchmark {
    private static final int CHANGES = 20;

    @Param({"128", "256", "1024"})
    public int side;

    private SmoothMap land;
    private CostMap<Hex> costs;
    private DistanceField<Hex> field;
    private int round;

    /** Builds the field. */
    @Setup
    public void build() {
        land = new SmoothMap(side);
        costs = land.costs();
        field = Pathfinder.on(costs).fieldTo(List.of(land.open.get(0)));
    }

    /** Checks that all those repairs ended where a rebuild does. */
    @TearDown
    public void verify() {
        DistanceField<Hex> fresh = Pathfinder.on(costs).fieldTo(List.of(land.open.get(0)));
        land.open.forEach(hex -> SmoothMap.requireEqual(
                field.cost(hex).orElse(-1), fresh.cost(hex).orElse(-1)));
    }

    private void change() {
        int first = 1 + round / 2 % 512 * CHANGES;
        for (int i = 0; i < CHANGES; i++) {
            Hex hex = land.open.get(first + i);
            int original = land.ground.get(hex);
            costs.set(hex, round % 2 == 1 ? original : original == 1 && i % 2 == 0 ? 2 : CostMap.IMPASSABLE);
        }
        round++;
    }

    /** Repairs the field. */
    @Benchmark
    public void repair() {
        change();
        field.repair();
    }

    /** Our own rebuild, into the same arrays. */
    @Benchmark
    public void peerRebuild() {
        change();
        field.rebuild();
    }
}
