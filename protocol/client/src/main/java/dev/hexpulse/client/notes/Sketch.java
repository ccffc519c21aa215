package dev.hexpulse.client.notes;

import java.util.ArrayList;
import java.util.List;

/** Collects what a bot draws on one turn. It is thread-safe, and drops what comes after the first 50,000 hexes. */
public final class Sketch {
    private static final int MAX_HEXES = 50_000;

    private final List<Notes.Shape> shapes = new ArrayList<>();
    private int hexes;

    /** Starts blank. */
    public Sketch() {}

    /** Returns the layer of this name. */
    public Layer layer(String name) {
        return new Layer(this, name);
    }

    synchronized void add(Notes.Shape shape) {
        if (hexes + shape.hexes().size() <= MAX_HEXES) {
            hexes += shape.hexes().size();
            shapes.add(shape);
        }
    }

    /** Returns all that has been drawn so far. */
    public synchronized List<Notes.Shape> shapes() {
        return List.copyOf(shapes);
    }
}
