package dev.hexpulse.harness.picture;

import java.util.List;

/**
 * A named layer over the map, for one turn. Colours are CSS colours. Each method returns this layer. The layers of a
 * turn hold up to 50,000 cells in all. A shape is dropped if it would exceed that, or if it has a coordinate beyond
 * +/-1,000,000. Do not implement this interface; methods may be added to it.
 *
 * @param <C> the game's type for a cell
 */
public interface Overlay<C> {
    /** Draws a ring around a cell. */
    Overlay<C> mark(C cell, String color);

    /** Draws a line through cells, such as the steps of a route. */
    Overlay<C> line(List<? extends C> cells, String color);

    /** Writes a text above a cell. Several labels of one cell are stacked. */
    Overlay<C> label(C cell, String text);

    /**
     * Colours a cell as in a heat map, on a scale from this layer's lowest value to its highest. A value that is not
     * finite is ignored.
     */
    Overlay<C> heat(C cell, double value);
}
