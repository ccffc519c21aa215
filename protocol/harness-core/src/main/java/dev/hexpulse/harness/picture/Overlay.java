package dev.hexpulse.harness.picture;

import java.util.List;

/**
 * A named sheet over the map, for one turn. Colours are any that CSS knows. Each method returns this sheet. What comes
 * after a turn's first 50,000 cells is dropped, and so is a cell past the limit for coordinates. It is not for
 * implementing.
 *
 * @param <C> the game's type for a cell
 */
public interface Overlay<C> {
    /** Rings a cell. */
    Overlay<C> mark(C cell, String color);

    /** Draws a line through cells, such as the steps of a route. */
    Overlay<C> line(List<? extends C> cells, String color);

    /** Writes above a cell, and above any earlier label of it. */
    Overlay<C> label(C cell, String text);

    /** Tints a cell, on a scale from this sheet's lowest value to its highest. One that is not finite is left out. */
    Overlay<C> heat(C cell, double value);
}
