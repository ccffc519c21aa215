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

/** One route between two random hexes of a {@link RoughMap} that does not change. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(QueryBenchmark.QUERIES)
public class QueryBenchmark {
    static final int QUERIES = 100;

    /** What is asked. */
    public enum QueryKind {
        /** A fixed rectangle, without enemies. */
        ROUGH,
        /** A growing grid, a layer, blockers and 5 points a turn. */
        BOT,
        /** The same, with units on the six hexes around each goal. */
        WALLED_IN
    }

    @Param
    public QueryKind queryKind;

    private Hex[] ends;
    private GdxGraph.Node[] gdxEnds;
    private GdxGraph gdx;
    private Pathfinder<Hex> pathfinder;

    /** Builds both, and checks that they agree on every query. */
    @Setup
    public void build() {
        RoughMap field = new RoughMap(0);
        field.place(Stream.generate(field::anyHex)
                .limit(queryKind == QueryKind.ROUGH ? 0 : RoughMap.ENEMIES)
                .toList());
        ends = field.connected(2 * QUERIES).toArray(Hex[]::new);
        for (int goal = 1; goal < ends.length && queryKind == QueryKind.WALLED_IN; goal += 2) {
            ends[goal].neighbors().forEach(field::block);
        }
        pathfinder = queryKind == QueryKind.ROUGH
                ? Pathfinder.on(CostMap.of(field.rectangle, field.ground::get))
                : field.bot;
        gdx = new GdxGraph(field.rectangle.cells(), field::baked);
        gdxEnds = Stream.of(ends).map(gdx::node).toArray(GdxGraph.Node[]::new);
        for (int i = 0; i < ends.length; i += 2) {
            SmoothMap.requireEqual(
                    RoughMap.cost(pathfinder, ends[i], ends[i + 1]), gdx.cost(gdxEnds[i], gdxEnds[i + 1]));
        }
    }

    /** Through the public API, with the list of steps. */
    @Benchmark
    public int route() {
        int sum = 0;
        for (int i = 0; i < ends.length; i += 2) {
            sum += RoughMap.cost(pathfinder, ends[i], ends[i + 1]);
        }
        return sum;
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
