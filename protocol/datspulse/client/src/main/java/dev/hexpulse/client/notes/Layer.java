package dev.hexpulse.client.notes;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;

/**
 * A named sheet over the map, which the viewer can switch off. What is drawn shows for one turn. When nobody records or
 * watches, every method returns at once. Colours are any that CSS knows, and texts are cut at 80 characters. Each
 * method returns this layer. It is not for implementing.
 */
public interface Layer {
    /** Tells whether anybody will see it, so that a bot can skip working out what to draw. */
    boolean isSeen();

    /** Rings a hex. */
    Layer mark(Hex hex, String color);

    /** Draws a straight line between two hexes. */
    Layer line(Hex from, Hex to, String color);

    /** Draws a line through hexes, such as the steps of a route. */
    Layer line(List<Hex> hexes, String color);

    /** Writes over a hex. */
    Layer label(Hex hex, String text);

    /**
     * Tints a hex by a value, on a scale from this layer's lowest to its highest. One that is not finite is left out.
     */
    Layer heat(Hex hex, double value);
}
