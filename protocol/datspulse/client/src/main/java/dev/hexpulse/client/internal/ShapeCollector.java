package dev.hexpulse.client.internal;

import dev.hexpulse.client.notes.Layer;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.WireHex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the shapes that a bot draws on one turn, up to 50,000 hexes in total, and drops those that do not fit. It is
 * thread-safe.
 */
public final class ShapeCollector {
    /** The layer that keeps nothing. */
    public static final Layer DISCARDING_LAYER = new CollectingLayer(null, "");

    private static final int MAX_HEXES = 50_000;
    private static final int LONGEST_TEXT = 80;

    private final List<TurnNotes.Shape> shapes = new ArrayList<>();
    private int hexes;

    /** Returns the layer of this name. */
    public Layer layer(String name) {
        return new CollectingLayer(this, cut(name));
    }

    private synchronized void add(TurnNotes.Shape shape) {
        if (hexes + shape.hexes().size() <= MAX_HEXES) {
            hexes += shape.hexes().size();
            shapes.add(shape);
        }
    }

    /** Returns all that has been drawn so far. */
    public synchronized List<TurnNotes.Shape> shapes() {
        return List.copyOf(shapes);
    }

    private static String cut(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT);
    }

    private record CollectingLayer(@Nullable ShapeCollector collector, String name) implements Layer {
        @Override
        public boolean isSeen() {
            return collector != null;
        }

        @Override
        public Layer mark(Hex hex, String color) {
            return isSeen() ? add("mark", color, List.of(hex)) : this;
        }

        @Override
        public Layer line(Hex from, Hex to, String color) {
            return isSeen() ? add("line", color, List.of(from, to)) : this;
        }

        @Override
        public Layer line(List<Hex> hexes, String color) {
            return isSeen() ? add("line", color, List.copyOf(hexes)) : this;
        }

        @Override
        public Layer label(Hex hex, String text) {
            return isSeen() ? add("label", text, List.of(hex)) : this;
        }

        @Override
        public Layer heat(Hex hex, double value) {
            return isSeen() && Float.isFinite((float) value)
                    ? add("heat", String.valueOf((float) value), List.of(hex))
                    : this;
        }

        private Layer add(String form, String detail, List<Hex> hexes) {
            // The files cannot store a hex beyond the coordinate limit, and no map contains one.
            if (collector != null && !hexes.isEmpty() && hexes.stream().allMatch(WireHex::isWithinLimit)) {
                collector.add(new TurnNotes.Shape(name, form, cut(detail), hexes));
            }
            return this;
        }
    }
}
