package dev.hexpulse.pathfinding;

import dev.hexpulse.hexgrid.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells that units can stand on, and how they touch. Get one from {@link Grids}. A grid holds no costs, so many
 * {@link CostMap}s can share it. It keeps the scratch memory of searches, so keep it rather than make it anew.
 *
 * <p>{@link #neighbors} lists only cells of the grid. {@link #distance} ignores holes, and takes cells off the grid
 * too.
 *
 * @param <C> the type of a cell
 */
public abstract class Grid<C> implements Topology<C> {
    /** The most cells that a grid can have. */
    public static final int MAX_CELLS = 1 << 24;

    /** The index of everything off the grid. It is always impassable, so searches need no bounds test. */
    static final int OUTSIDE = 0;

    private final AtomicReference<@Nullable RouteSearch<C>> spare = new AtomicReference<>();

    Grid() {}

    /** Counts the cells. */
    public abstract int size();

    /** Tells whether the cell is part of the grid, whatever it costs. */
    public final boolean contains(C cell) {
        return indexOf(cell) != OUTSIDE;
    }

    /** Walks all cells without building a list: in reading order, or for a grid of listed cells in the order given. */
    public final Iterable<C> cells() {
        return () -> IntStream.range(0, slots())
                .filter(this::isCell)
                .mapToObj(this::cellAt)
                .iterator();
    }

    @Override
    public final List<C> neighbors(C cell) {
        int index = indexOf(cell);
        List<C> neighbors = new ArrayList<>();
        Links links = links();
        for (int link = 0; index != OUTSIDE && link < links.degree(); link++) {
            int next = links.follow(index, link);
            if (isCell(next)) {
                neighbors.add(cellAt(next));
            }
        }
        return Collections.unmodifiableList(neighbors);
    }

    /** Returns the length that an array needs to have a slot for every index, padding included. */
    abstract int slots();

    abstract int indexOf(C cell);

    abstract C cellAt(int index);

    /** Tells a cell's index from padding. */
    abstract boolean isCell(int index);

    abstract Links links();

    /** Equals {@code distance(cellAt(index), target)}, without making the cell. */
    abstract int stepsTo(int index, C target);

    final int require(C cell) {
        int index = indexOf(cell);
        if (index == OUTSIDE) {
            throw new IllegalArgumentException(cell + " is not on the grid");
        }
        return index;
    }

    /** Lends the scratch memory. A search that starts while it is out, on this thread or another, gets a new one. */
    final RouteSearch<C> borrow() {
        RouteSearch<C> search = spare.getAndSet(null);
        return search == null ? new RouteSearch<>(this) : search;
    }

    final void giveBack(RouteSearch<C> search) {
        spare.lazySet(search);
    }

    final void requireSame(Grid<?> other, String what) {
        if (!equals(other)) {
            throw new IllegalArgumentException(what + " must be made on the same Grid object as the costs");
        }
    }

    static void requireWithinLimit(double cells, String what) {
        if (cells > MAX_CELLS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "%s has %,.0f cells, but the limit for a grid is %,d", what, cells, MAX_CELLS));
        }
    }

    static void requirePositive(String name, int value) {
        if (value < 1) {
            throw new IllegalArgumentException(name + " must be at least 1, but is " + value);
        }
    }
}
