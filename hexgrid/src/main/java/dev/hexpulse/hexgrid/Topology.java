package dev.hexpulse.hexgrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Defines which cells of a map are neighbours. Memories and searches need nothing else from a cell type, so they work
 * on squares, tori and voxels as well as on hexes. Cells must be immutable values with {@code equals} and
 * {@code hashCode}.
 *
 * @param <C> the type of a cell
 */
public interface Topology<C> {
    /** Returns the infinite hex plane. */
    static Topology<Hex> hexPlane() {
        return HexPlane.INSTANCE;
    }

    /** Lists the cells one step away, always in the same order. If a lists b, then b must list a. */
    List<C> neighbors(C cell);

    /**
     * Returns the number of steps between two cells, ignoring obstacles. Searches use it as a heuristic, so it must
     * never be too high. It may be too low, which only makes them slower.
     */
    int distance(C from, C to);

    /**
     * Lists each cell that is at most {@code radius} steps away once, including the centre. The default is a
     * breadth-first search.
     *
     * @throws IllegalArgumentException if the radius is negative
     */
    default List<C> within(C center, int radius) {
        HexShape.requireNotNegative("radius", radius);
        List<C> cells = new ArrayList<>(List.of(center));
        Set<C> reached = new HashSet<>(cells);
        for (int step = 0, next = 0; step < radius && next < cells.size(); step++) {
            for (int end = cells.size(); next < end; next++) {
                for (C neighbor : neighbors(cells.get(next))) {
                    if (reached.add(neighbor)) {
                        cells.add(neighbor);
                        HexShape.requireListable(cells.size(), "a range of radius", radius);
                    }
                }
            }
        }
        return Collections.unmodifiableList(cells);
    }
}
