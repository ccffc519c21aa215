package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One route on a {@link RoughMap} where, before every 100 queries, 100 hexes appear, 100 change and all enemies move.
 * Applying those changes is timed too, while gdx-ai gets its new costs ready-made.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(ChangingMapBenchmark.TURNS * QueryBenchmark.QUERIES)
public class ChangingMapBenchmark {
    static final int TURNS = 10;

    private static final int UNKNOWN_ROWS = 4;

    private record Turn(
            List<Hex> appear, Map<Hex, Integer> change, List<Hex> enemies, Map<Hex, Integer> baked, List<Hex> ends) {}

    private final List<Turn> turns = new ArrayList<>();
    private RoughMap field;
    private GdxGraph gdx;

    /** Writes the script, and checks that both agree on it. */
    @Setup
    public void script() {
        RoughMap model = new RoughMap(UNKNOWN_ROWS);
        List<Hex> unknown = model.ground.keySet().stream()
                .filter(hex -> !model.known.contains(hex))
                .toList();
        List<Hex> enemies =
                Stream.generate(model::anyHex).limit(RoughMap.ENEMIES).toList();
        for (int number = 0; number < TURNS; number++) {
            Map<Hex, Integer> before = new HexMap<>();
            model.ground.keySet().forEach(hex -> before.put(hex, model.baked(hex)));
            Map<Hex, Integer> change = new LinkedHashMap<>();
            Stream.generate(model::anyHex)
                    .filter(model.known::contains)
                    .limit(100)
                    .forEach(hex -> change.put(hex, model.costs.get(hex) == 1 ? 2 : 1));
            enemies = enemies.stream().map(model::besides).toList();
            Turn turn = new Turn(
                    unknown.subList(100 * number, 100 * number + 100),
                    change,
                    enemies,
                    new LinkedHashMap<>(),
                    new ArrayList<>());
            takeIn(model, turn);
            before.keySet().stream()
                    .filter(hex -> before.get(hex) != model.baked(hex))
                    .forEach(hex -> turn.baked().put(hex, model.baked(hex)));
            turn.ends().addAll(model.connected(2 * QueryBenchmark.QUERIES));
            turns.add(turn);
        }
        rewind();
        SmoothMap.requireEqual(route(), peerGdxAi());
    }

    /** Goes back to before the first turn. */
    @Setup(Level.Invocation)
    public void rewind() {
        field = new RoughMap(UNKNOWN_ROWS);
        gdx = new GdxGraph(field.rectangle.cells(), field::baked);
    }

    private static void takeIn(RoughMap field, Turn turn) {
        turn.appear().forEach(field.known::add);
        turn.change().forEach(field.costs::set);
        field.place(turn.enemies());
    }

    /** Through the public API, with the list of steps. */
    @Benchmark
    public long route() {
        long sum = 0;
        for (Turn turn : turns) {
            takeIn(field, turn);
            for (int i = 0; i < turn.ends().size(); i += 2) {
                sum += RoughMap.cost(field.bot, turn.ends().get(i), turn.ends().get(i + 1));
            }
        }
        return sum;
    }

    /** The same query with gdx-ai. */
    @Benchmark
    public long peerGdxAi() {
        long sum = 0;
        for (Turn turn : turns) {
            turn.baked().forEach(gdx::set);
            for (int i = 0; i < turn.ends().size(); i += 2) {
                sum += gdx.cost(
                        gdx.node(turn.ends().get(i)), gdx.node(turn.ends().get(i + 1)));
            }
        }
        return sum;
    }
}
