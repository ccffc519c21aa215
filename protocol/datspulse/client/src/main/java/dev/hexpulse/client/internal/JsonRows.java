package dev.hexpulse.client.internal;

import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.UnreadableJsonException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes and reads the parts that recordings and replays share. Small values are stored as rows: JSON arrays in which
 * each position has a fixed meaning.
 */
public final class JsonRows {
    private JsonRows() {}

    /** Writes a row of integers, strings and hexes. A hex takes two elements: its odd-r column and row. */
    public static void write(JsonOutput out, Object... cells) {
        out.list(List.of(cells), (list, cell) -> {
            if (cell instanceof Hex hex) {
                list.number(hex.toOddR().col()).number(hex.toOddR().row());
            } else if (cell instanceof Integer number) {
                list.number(number);
            } else {
                list.string(cell.toString());
            }
        });
    }

    /** Reads a hex from the next two elements of a row. */
    public static Hex hex(JsonInput in) {
        return Hex.fromOddR(in.element().coordinate(), in.element().coordinate());
    }

    /** Reads one of the API's messages inside a line. */
    public static <T> T embedded(JsonInput in, Class<T> type) {
        try {
            return DatsPulseJson.read(in.raw(), type);
        } catch (UnreadableJsonException e) {
            throw in.fault(e.path() + ": " + e.problem());
        }
    }

    static void writeIntent(JsonOutput out, TurnNotes.IntentNote note) {
        write(out, note.antId(), note.text());
    }

    static TurnNotes.IntentNote readIntent(JsonInput in) {
        return in.row(row ->
                new TurnNotes.IntentNote(row.element().string(), row.element().string()));
    }

    /** Writes a shape as its layer, its form, its colour, text or value, and its hexes. */
    public static void writeShape(JsonOutput out, TurnNotes.Shape shape) {
        write(
                out,
                Stream.concat(
                                Stream.of(
                                        shape.layer(),
                                        shape.form(),
                                        shape.detail(),
                                        shape.hexes().size()),
                                shape.hexes().stream())
                        .toArray());
    }

    /** Reads what {@link #writeShape} wrote. */
    public static TurnNotes.Shape readShape(JsonInput in) {
        return in.row(row -> {
            String layer = row.element().string();
            String form = row.element().string();
            String detail = row.element().string();
            List<Hex> hexes = new ArrayList<>();
            for (int left = row.element().integer(); left > 0; left--) {
                hexes.add(hex(row));
            }
            return new TurnNotes.Shape(layer, form, detail, hexes);
        });
    }
}
