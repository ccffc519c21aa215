package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;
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

/** What a step rule adds to a range of 5 points, and to a route of the fewest turns over up to 40 hexes. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(RuleBenchmark.QUERIES)
public class RuleBenchmark {
    static final int QUERIES = 50;

    @Param({"range", "fewestTurns"})
    public String queryKind;

    private List<Hex> ends;
    private Pathfinder<Hex> plain;
    private Pathfinder<Hex> ruled;

    /** Puts zones of control around all enemies. */
    @Setup
    public void build() {
        RoughMap field = new RoughMap(0);
        List<Hex> enemies =
                Stream.generate(field::anyHex).limit(RoughMap.ENEMIES).toList();
        field.place(enemies);
        ends = field.connected(20_000).stream()
                .filter(hex -> hex.distanceTo(Hex.fromOddR(128, 128)) <= 20)
                .toList();
        plain = field.bot;
        ruled = plain.withStepRule(StepRule.<Hex>anyPointLeft().withZonesOfControl(field.known, enemies));
    }

    private int ask(Pathfinder<Hex> pathfinder) {
        int sum = 0;
        for (int i = 0; i < QUERIES; i++) {
            sum += queryKind.equals("range")
                    ? List.copyOf(pathfinder.range(ends.get(i), 5).cells()).size()
                    : pathfinder
                            .findFewestTurns(ends.get(i), Goal.at(ends.get(QUERIES + i)))
                            .route()
                            .orElseThrow()
                            .turns()
                            .size();
        }
        return sum;
    }

    /** Any point left allows a step, and zones of control end the turn. */
    @Benchmark
    public int underARule() {
        return ask(ruled);
    }

    /** The same queries without a step rule. */
    @Benchmark
    public int peerWithoutARule() {
        return ask(plain);
    }
}
