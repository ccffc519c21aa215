package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole new distance field from one random hex. JGraphT gets a prebuilt graph with integer vertices. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class FieldBenchmark {
    @Param({"128", "256", "1024"})
    public int side;

    private final Map<Hex, Integer> vertices = new HexMap<>();
    private SmoothMap land;
    private Pathfinder<Hex> pathfinder;
    private Graph<Integer, DefaultWeightedEdge> graph;
    private int query;

    /** Builds both, and checks that they agree on every cell. */
    @Setup
    public void build() {
        land = new SmoothMap(side);
        pathfinder = Pathfinder.on(land.costs());
        graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        land.open.stream().sorted().forEach(hex -> vertices.put(hex, vertices.size()));
        vertices.values().forEach(graph::addVertex);
        vertices.forEach((hex, vertex) -> hex.neighbors().stream()
                .filter(land::isPassable)
                .forEach(
                        next -> graph.setEdgeWeight(graph.addEdge(vertex, vertices.get(next)), land.ground.get(next))));
        DistanceField<Hex> field = pathfinder.fieldFrom(List.of(land.open.get(0)));
        var paths = new DijkstraShortestPath<>(graph).getPaths(vertices.get(land.open.get(0)));
        vertices.forEach(
                (hex, vertex) -> SmoothMap.requireEqual(field.cost(hex).orElseThrow(), (long) paths.getWeight(vertex)));
    }

    private Hex nextSource() {
        return land.open.get(query++ % SmoothMap.QUERIES);
    }

    /** Through the public API, with all allocation. */
    @Benchmark
    public Object field() {
        return pathfinder.fieldFrom(List.of(nextSource()));
    }

    /** The same field with JGraphT. */
    @Benchmark
    public Object peerJGraphT() {
        return new DijkstraShortestPath<>(graph).getPaths(vertices.get(nextSource()));
    }
}
