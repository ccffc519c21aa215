package dev.hexpulse.client.notes;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.WireHex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named sheet over the map, which the viewer can switch off. What is drawn shows for one turn. When nobody records or
 * watches, every method returns at once. Colours are any that CSS knows, and texts are cut at 80 characters. Each
 * method returns this layer.
 */
public final class Layer {
    private static final int LONGEST_TEXT = 80;
    private static final Layer UNSEEN = new Layer(null, "");

    private final @Nullable Sketch sketch;
    private final String name;

    Layer(@Nullable Sketch sketch, String name) {
        this.sketch = sketch;
        this.name = cut(name);
    }

    /** Returns the layer that keeps nothing. */
    public static Layer unseen() {
        return UNSEEN;
    }

    /** Tells whether anybody will see it, so that a bot can skip working out what to draw. */
    public boolean isSeen() {
        return sketch != null;
    }

    /** Rings a hex. */
    public Layer mark(Hex hex, String color) {
        return isSeen() ? add("mark", color, List.of(hex)) : this;
    }

    /** Draws a straight line between two hexes. */
    public Layer line(Hex from, Hex to, String color) {
        return isSeen() ? add("line", color, List.of(from, to)) : this;
    }

    /** Draws a line through hexes, such as the steps of a route. */
    public Layer line(List<Hex> hexes, String color) {
        return isSeen() ? add("line", color, List.copyOf(hexes)) : this;
    }

    /** Writes over a hex. */
    public Layer label(Hex hex, String text) {
        return isSeen() ? add("label", text, List.of(hex)) : this;
    }

    /**
     * Tints a hex by a value, on a scale from this layer's lowest to its highest. One that is not finite is left out.
     */
    public Layer heat(Hex hex, double value) {
        return isSeen() && Float.isFinite((float) value)
                ? add("heat", String.valueOf((float) value), List.of(hex))
                : this;
    }

    private Layer add(String form, String detail, List<Hex> hexes) {
        // A hex that the files cannot hold is on no map either.
        if (sketch != null && !hexes.isEmpty() && hexes.stream().allMatch(WireHex::isWithinLimit)) {
            sketch.add(new Notes.Shape(name, form, cut(detail), hexes));
        }
        return this;
    }

    private static String cut(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT);
    }
}
