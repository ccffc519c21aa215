package dev.hexpulse.hexgrid.sight;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Computes one sixth of a field of view by symmetric shadowcasting (Albert Ford, "Symmetric Shadowcasting", a variant
 * of Bjorn Bergstrom's "FOV using recursive shadowcasting"). This version works on hexes instead of squares, and goes
 * ring by ring instead of recursing. It takes O(r^2) time for radius r, and skips hexes that are fully in shadow.
 *
 * <p>The hex at index p of ring k has the slope p / k. A wall hides the slopes within half a hex of its own. Slopes are
 * exact fractions, so the result is the same as testing a line to each hex.
 */
final class ShadowCaster {
    /** The visible slopes from {@code low / lowDenominator} to {@code high / highDenominator}, both included. */
    private record SlopeRange(int low, int lowDenominator, int high, int highDenominator) {}

    private final Hex viewer;
    private final Hex outwards;
    private final Hex along;
    private final Predicate<? super Hex> isWall;
    private final HexSet visible;

    ShadowCaster(Hex viewer, Direction first, Predicate<? super Hex> isWall, HexSet visible) {
        this.viewer = viewer;
        this.outwards = first.vector();
        this.along = first.rotate(2).vector();
        this.isWall = isWall;
        this.visible = visible;
    }

    void cast(int radius) {
        List<SlopeRange> ranges = List.of(new SlopeRange(0, 1, 1, 1));
        for (int ring = 1; ring <= radius && !ranges.isEmpty(); ring++) {
            List<SlopeRange> nextRanges = new ArrayList<>();
            for (SlopeRange range : ranges) {
                scanRing(ring, range, nextRanges);
            }
            ranges = nextRanges;
        }
    }

    private void scanRing(int ring, SlopeRange range, List<SlopeRange> nextRanges) {
        int low = range.low();
        int lowDenominator = range.lowDenominator();
        int first = (2 * ring * low + lowDenominator) / (2 * lowDenominator);
        int last = (2 * ring * range.high() + range.highDenominator() - 1) / (2 * range.highDenominator());
        for (int index = first; index <= last; index++) {
            Hex hex = viewer.plus(outwards.times(ring)).plus(along.times(index));
            if (index * range.lowDenominator() >= range.low() * ring
                    && index * range.highDenominator() <= range.high() * ring) {
                visible.add(hex);
            }
            if (isWall.test(hex)) {
                addIfNotEmpty(new SlopeRange(low, lowDenominator, 2 * index - 1, 2 * ring), nextRanges);
                low = 2 * index + 1;
                lowDenominator = 2 * ring;
            }
        }
        addIfNotEmpty(new SlopeRange(low, lowDenominator, range.high(), range.highDenominator()), nextRanges);
    }

    /** A range of zero width is dropped: that line touches a wall on each side, so neither side is clear. */
    private static void addIfNotEmpty(SlopeRange range, List<SlopeRange> nextRanges) {
        if (range.low() * range.highDenominator() < range.high() * range.lowDenominator()) {
            nextRanges.add(range);
        }
    }
}
