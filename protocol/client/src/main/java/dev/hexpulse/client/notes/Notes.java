package dev.hexpulse.client.notes;

import dev.hexpulse.hexgrid.Hex;
import java.util.List;

/** What a bot meant on one turn, and what it drew. It is immutable. */
public final class Notes {
    /** What one ant was meant to do, in words. */
    public record IntentNote(String antId, String text) {}

    /**
     * One thing that was drawn.
     *
     * @param form {@code mark}, {@code line}, {@code label} or {@code heat}
     * @param detail the colour, the text or the value
     */
    public record Shape(String layer, String form, String detail, List<Hex> hexes) {}

    private static final Notes NONE = new Notes(List.of(), List.of());

    private final List<IntentNote> intents;
    private final List<Shape> shapes;

    private Notes(List<IntentNote> intents, List<Shape> shapes) {
        this.intents = intents;
        this.shapes = shapes;
    }

    /** Returns the notes of a team about which nothing is known. */
    public static Notes none() {
        return NONE;
    }

    /** Makes notes from copies of the lists. */
    public static Notes of(List<IntentNote> intents, List<Shape> shapes) {
        return new Notes(List.copyOf(intents), List.copyOf(shapes));
    }

    /** Returns a note for each living ant. */
    public List<IntentNote> intents() {
        return intents;
    }

    /** Returns what was drawn, in order. */
    public List<Shape> shapes() {
        return shapes;
    }
}
