package dev.hexpulse.client.internal;

import dev.hexpulse.client.notes.Notes;
import dev.hexpulse.hexgrid.Hex;
import java.util.List;

/** The implementation of {@link Notes}: the intent of each living ant, and the shapes in the order of drawing. */
public record TurnNotes(List<IntentNote> intents, List<Shape> shapes) implements Notes {
    /** The notes of a team about which nothing is known. */
    public static final TurnNotes NONE = new TurnNotes(List.of(), List.of());

    /** The explanation of one ant's plan, as text. */
    public record IntentNote(String antId, String text) {}

    /**
     * One thing that was drawn.
     *
     * @param form {@code mark}, {@code line}, {@code label} or {@code heat}
     * @param detail the colour, the text or the value
     */
    public record Shape(String layer, String form, String detail, List<Hex> hexes) {}

    /** Keeps copies of the lists. */
    public TurnNotes {
        intents = List.copyOf(intents);
        shapes = List.copyOf(shapes);
    }

    /** Casts notes to this type. Returns {@link #NONE} for notes that the SDK did not create. */
    public static TurnNotes of(Notes notes) {
        return notes instanceof TurnNotes rows ? rows : NONE;
    }
}
