package dev.hexpulse.hexgrid;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** Iterates over a shape that consists of runs of hexes, such as rows or rings. No run may be empty. */
abstract class ShapeIterator implements Iterator<Hex> {
    private final long lastRun;
    private long run;
    private long step;

    ShapeIterator(long firstRun, long lastRun) {
        run = firstRun;
        this.lastRun = lastRun;
    }

    abstract long length(long run);

    abstract Hex at(long run, long step);

    @Override
    public final boolean hasNext() {
        return run <= lastRun;
    }

    @Override
    public final Hex next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Hex hex = at(run, step);
        if (++step == length(run)) {
            step = 0;
            run++;
        }
        return hex;
    }
}
