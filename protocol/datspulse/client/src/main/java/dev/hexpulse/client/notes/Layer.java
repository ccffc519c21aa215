package dev.hexpulse.client.notes;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;

/**
 * A named drawing layer over the map, which you can switch off in the viewer. What a bot draws is shown for one turn.
 * Every method returns at once unless a replay or a recording is written, or the viewer is on.
 *
 * <p>Colours are CSS colours, such as {@code "red"}, and texts are cut at 80 characters. Each drawing method returns
 * this layer. Do not implement this interface.
 */
public interface Layer {
    /** Tells whether the drawings are saved or shown. If not, a bot can skip computing what to draw. */
    boolean isSeen();

    /** Draws a ring on a hex. */
    Layer mark(Hex hex, String color);

    /** Draws a straight line between two hexes. */
    Layer line(Hex from, Hex to, String color);

    /** Draws a line through hexes, such as the steps of a route. */
    Layer line(List<Hex> hexes, String color);

    /** Writes a text on a hex. */
    Layer label(Hex hex, String text);

    /**
     * Colours a hex as part of a heat map, whose scale runs from the lowest to the highest value of this layer. It
     * ignores NaN and infinite values.
     */
    Layer heat(Hex hex, double value);
}
