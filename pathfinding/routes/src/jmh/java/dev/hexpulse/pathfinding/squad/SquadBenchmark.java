package dev.hexpulse.pathfinding.squad;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.region.Regions;
import dev.hexpulse.pathfinding.CostMap;
import dev.hexpulse.pathfinding.Grids;
import dev.hexpulse.pathfinding.Pathfinder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Squads on their way to fixed goals: how much longer they take than each unit alone, and the time for planning. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class SquadBenchmark {
    @Param({
        "random-32-32-10 100",
        "random-32-32-10 200",
        "random-32-32-20 100",
        "maze-32-32-2 50",
        "warehouse-10-20-10-2-1 100",
        "hexes 100",
        "hexes-5-points 100",
        "random-32-32-10 400",
        "random-32-32-20 400",
        "maze-32-32-2 200",
        "warehouse-10-20-10-2-1 400"
    })
    public String instance;

    @Param({"false", "true"})
    public boolean following;

    /** Prints the figures of one run. */
    @Benchmark
    public void run() {
        String map = instance.substring(0, instance.indexOf(' '));
        int units = Integer.parseInt(instance.substring(map.length() + 1));
        SquadRun run = map.startsWith("hexes")
                ? onHexes(units, map.equals("hexes") ? 1 : 5)
                : onSquares(MapfInstance.read(map, units));
        LongSummaryStatistics nanos =
                run.nanos().stream().mapToLong(Long::longValue).summaryStatistics();
        System.out.printf(
                "%s: %.2f in %d turns, %d stuck, %.2f ms a turn, %.1f at worst%n",
                instance,
                run.ratio(),
                run.turns(),
                run.reportedStuck(),
                nanos.getAverage() / 1e6,
                nanos.getMax() / 1e6);
    }

    private SquadRun onSquares(MapfInstance squad) {
        return SquadRun.of(squad.ground(), squad.starts(), squad.goals(), 1, following, 3_000);
    }

    /** The map has radius 18, and a fifth of it is rock. */
    private SquadRun onHexes(int units, int points) {
        Random random = new Random(1);
        List<Hex> open = Hex.ORIGIN.disc(18).stream()
                .filter(hex -> random.nextInt(5) > 0)
                .toList();
        List<Hex> cells = new ArrayList<>(Collections.max(Regions.connected(open), Comparator.comparingInt(Set::size)));
        Collections.shuffle(cells, random);
        List<Hex> starts = List.copyOf(cells.subList(0, units));
        Collections.shuffle(cells, random);
        return SquadRun.of(
                Pathfinder.on(CostMap.of(Grids.hexSet(open), hex -> 1)),
                starts,
                cells.subList(0, units),
                points,
                following,
                3_000);
    }
}
