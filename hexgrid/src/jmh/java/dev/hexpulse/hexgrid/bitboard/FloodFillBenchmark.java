package dev.hexpulse.hexgrid.bitboard;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.HexBounds;
import dev.hexpulse.hexgrid.collect.HexSet;
import dev.hexpulse.hexgrid.region.Regions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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

/** One flood fill from a random open cell, on a board of which 60% is open. Both sides get the same positions. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(FloodFillBenchmark.POSITIONS)
public class FloodFillBenchmark {
    static final int POSITIONS = 256;

    /** The numbering and the number of cells. Up to 64 cells a set is a {@code long}, and beyond that an array. */
    @Param({"spiral37", "rhombus64", "rhombus121", "rhombus361", "spiral4921", "shuffled4921"})
    public String board;

    private final Hex[] startHexes = new Hex[POSITIONS];
    private final HexSet[] openHexes = new HexSet[POSITIONS];
    private final long[][] starts = new long[POSITIONS][];
    private final long[][] open = new long[POSITIONS][];
    private LongBitboards small;
    private ArrayBitboards large;
    private long[] filled;

    /** Draws the positions, and checks that both sides fill the same cells. */
    @Setup
    public void draw() {
        Random random = new Random(1);
        List<Hex> hexes = hexes(random);
        small = hexes.size() <= 64 ? LongBitboards.of(hexes) : null;
        large = ArrayBitboards.of(hexes);
        filled = large.newSet();
        for (int position = 0; position < POSITIONS; position++) {
            List<Hex> cells =
                    hexes.stream().filter(hex -> random.nextInt(10) < 6).toList();
            startHexes[position] = cells.get(random.nextInt(cells.size()));
            openHexes[position] = HexSet.copyOf(cells);
            starts[position] = large.setOf(List.of(startHexes[position]));
            open[position] = large.setOf(cells);
            if (!Arrays.equals(fill(position), large.setOf(fillRegion(position)))) {
                throw new IllegalStateException("the fills differ in position " + position);
            }
        }
    }

    private List<Hex> hexes(Random random) {
        return switch (board) {
            case "spiral37" -> Hex.ORIGIN.spiral(3);
            case "rhombus64" -> HexBounds.parallelogram(Hex.ORIGIN, 8, 8).toList();
            case "rhombus121" -> HexBounds.parallelogram(Hex.ORIGIN, 11, 11).toList();
            case "rhombus361" -> HexBounds.parallelogram(Hex.ORIGIN, 19, 19).toList();
            case "spiral4921" -> Hex.ORIGIN.spiral(40);
            case "shuffled4921" -> {
                List<Hex> hexes = new ArrayList<>(Hex.ORIGIN.spiral(40));
                Collections.shuffle(hexes, random);
                yield hexes;
            }
            default -> throw new IllegalArgumentException("no board is named " + board);
        };
    }

    private long[] fill(int position) {
        if (small == null) {
            return large.floodFill(starts[position], open[position], filled);
        }
        filled[0] = small.floodFill(starts[position][0], open[position][0]);
        return filled;
    }

    private HexSet fillRegion(int position) {
        return Regions.floodFill(startHexes[position], openHexes[position]::contains);
    }

    /** Fills on bitboards. */
    @Benchmark
    public long bitboards() {
        long sum = 0;
        for (int position = 0; position < POSITIONS; position++) {
            sum += fill(position)[0];
        }
        return sum;
    }

    /** Fills with {@code Regions}, which gets the open cells as a {@code HexSet}. */
    @Benchmark
    public long peerRegions() {
        long sum = 0;
        for (int position = 0; position < POSITIONS; position++) {
            sum += fillRegion(position).size();
        }
        return sum;
    }
}
