package dev.hexpulse.hexgrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How the cells of a game's world touch. Memory and searches ask nothing else of a cell type, so they serve squares,
 * tori and voxels as well as hexes. Cells must be immutable values with {@code equals} and {@code hashCode}.
 *
 * @param <C> the type of a cell
 */
public interface Topology<C> {
    /** Returns the endless hex plane. */
    static Topology<Hex> hexPlane() {
        return HexPlane.INSTANCE;
    }

    /** Lists the cells one step away, always in the same order. If a lists b, then b must list a. */
    List<C> neighbors(C cell);

    /** Counts the steps between two cells on open ground. It may be too low, which costs speed, but never too high. */
    int distance(C from, C to);

    /**
     * Lists the cells at most {@code radius} steps away, the centre among them, each once.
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
