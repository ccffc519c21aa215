package dev.hexpulse.hexgrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A straight line of hexes, drawn by linear interpolation and rounding (a digital differential analyser), as in Amit
 * Patel's guide "Hexagonal Grids". Each hex takes O(1) time.
 *
 * <p>Unlike that guide, it uses no floating point. One cube coordinate changes by exactly 1 with each step, so only one
 * other coordinate needs rounding, which is an integer division.
 */
final class LineShape extends HexShape {
    private final Hex from;
    private final long dq;
    private final long dr;
    private final long steps;

    LineShape(Hex from, Hex to) {
        this.from = from;
        dq = (long) to.q() - from.q();
        dr = (long) to.r() - from.r();
        steps = Hex.length(dq, dr);
    }

    /** Returns the hex at a step. If two hexes tie, {@code later} chooses the one that is later in reading order. */
    private Hex at(long step, boolean later) {
        if (Math.abs(dr) == steps) {
            return from.plus(rounded(dq, step, later), Long.signum(dr) * step);
        }
        long r = rounded(dr, step, later);
        return from.plus(Math.abs(dq) == steps ? Long.signum(dq) * step : Long.signum(dq + dr) * step - r, r);
    }

    private long rounded(long total, long step, boolean halfUp) {
        if (step == 0) {
            return 0;
        }
        long scaled = Math.multiplyExact(total, step);
        long twiceRemainder = 2 * Math.floorMod(scaled, steps);
        return Math.floorDiv(scaled, steps) + (twiceRemainder > steps || (halfUp && twiceRemainder == steps) ? 1 : 0);
    }

    List<Hex> withBothAtTies() {
        List<Hex> hexes = new ArrayList<>(requireListable(size(), "a line of length", steps));
        for (long step = 0; step <= steps; step++) {
            Hex earlier = at(step, false);
            Hex later = at(step, true);
            hexes.add(earlier);
            if (!later.equals(earlier)) {
                hexes.add(later);
            }
            requireListable(hexes.size(), "a thick line of length", steps);
        }
        return Collections.unmodifiableList(hexes);
    }

    @Override
    public long size() {
        return steps + 1;
    }

    @Override
    public boolean contains(Hex hex) {
        long step = Hex.length((long) hex.q() - from.q(), (long) hex.r() - from.r());
        return step <= steps && at(step, false).equals(hex);
    }

    @Override
    public Iterator<Hex> iterator() {
        return LongStream.rangeClosed(0, steps)
                .mapToObj(step -> at(step, false))
                .iterator();
    }
}
