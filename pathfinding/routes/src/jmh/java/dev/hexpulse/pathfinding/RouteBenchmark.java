package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One route between two random hexes of a fixed map of smooth ground. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(SmoothMap.QUERIES)
public class RouteBenchmark {
    @Param({"128", "256", "1024"})
    public int side;

    private Hex[] ends;
    private GdxGraph.Node[] gdxEnds;
    private GdxGraph gdx;
    private Pathfinder<Hex> plain;

    /** Builds both, and checks that they agree on every query. */
    @Setup
    public void build() {
        SmoothMap land = new SmoothMap(side);
        gdx = new GdxGraph(land.grid.cells(), land.ground::get);
        plain = Pathfinder.on(land.costs());

        ends = land.open.subList(0, 2 * SmoothMap.QUERIES).toArray(Hex[]::new);
        gdxEnds = Stream.of(ends).map(gdx::node).toArray(GdxGraph.Node[]::new);
        for (int i = 0; i < ends.length; i += 2) {
            SmoothMap.requireEqual(cost(plain, i), gdx.cost(gdxEnds[i], gdxEnds[i + 1]));
        }
    }

    private int cost(Pathfinder<Hex> pathfinder, int query) {
        return pathfinder
                .find(ends[query], ends[query + 1])
                .route()
                .orElseThrow()
                .cost();
    }

    private int all(Pathfinder<Hex> pathfinder) {
        int sum = 0;
        for (int i = 0; i < ends.length; i += 2) {
            sum += cost(pathfinder, i);
        }
        return sum;
    }

    /** Through the public API, result included. */
    @Benchmark
    public int route() {
        return all(plain);
    }

    /** The same query with gdx-ai. */
    @Benchmark
    public int peerGdxAi() {
        int sum = 0;
        for (int i = 0; i < ends.length; i += 2) {
            sum += gdx.cost(gdxEnds[i], gdxEnds[i + 1]);
        }
        return sum;
    }
}
