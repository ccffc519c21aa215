package dev.hexpulse.hexgrid.sight;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.hexgrid.collect.HexSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Lights one sixth of a field of view, ring by ring. The hex at place p of ring k lies at slope p / k, and as a wall it
 * shades the slopes within half a hex of that. Slopes are exact fractions, so this agrees with drawing each line.
 */
final class ShadowCaster {
    /** The lit slopes from {@code low / lowOver} to {@code high / highOver}, both included. */
    private record Beam(int low, int lowOver, int high, int highOver) {}

    private final Hex viewer;
    private final Hex outwards;
    private final Hex along;
    private final Predicate<? super Hex> isWall;
    private final HexSet lit;

    ShadowCaster(Hex viewer, Direction first, Predicate<? super Hex> isWall, HexSet lit) {
        this.viewer = viewer;
        this.outwards = first.vector();
        this.along = first.rotate(2).vector();
        this.isWall = isWall;
        this.lit = lit;
    }

    void cast(int radius) {
        List<Beam> beams = List.of(new Beam(0, 1, 1, 1));
        for (int ring = 1; ring <= radius && !beams.isEmpty(); ring++) {
            List<Beam> onward = new ArrayList<>();
            for (Beam beam : beams) {
                cross(ring, beam, onward);
            }
            beams = onward;
        }
    }

    private void cross(int ring, Beam beam, List<Beam> onward) {
        int low = beam.low();
        int lowOver = beam.lowOver();
        int first = (2 * ring * low + lowOver) / (2 * lowOver);
        int last = (2 * ring * beam.high() + beam.highOver() - 1) / (2 * beam.highOver());
        for (int place = first; place <= last; place++) {
            Hex hex = viewer.plus(outwards.times(ring)).plus(along.times(place));
            if (place * beam.lowOver() >= beam.low() * ring && place * beam.highOver() <= beam.high() * ring) {
                lit.add(hex);
            }
            if (isWall.test(hex)) {
                keep(new Beam(low, lowOver, 2 * place - 1, 2 * ring), onward);
                low = 2 * place + 1;
                lowOver = 2 * ring;
            }
        }
        keep(new Beam(low, lowOver, beam.high(), beam.highOver()), onward);
    }

    /** A beam of no width would graze a wall on each side, and so have no clear side. */
    private static void keep(Beam beam, List<Beam> onward) {
        if (beam.low() * beam.highOver() < beam.high() * beam.lowOver()) {
            onward.add(beam);
        }
    }
}
