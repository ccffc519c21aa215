package dev.hexpulse.client.internal;

import dev.hexpulse.client.notes.Notes;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the lines of a recording. Each line is a JSON object, and its keys show which kind of line it is.
 * The reader skips keys and lines that it does not know.
 */
public final class RecordingFormat {
    /** The content of one line: the name of a round that starts, or a reply, or orders with their notes. */
    public record Line(
            @Nullable String round,
            @Nullable Arena arena,
            @Nullable MoveRequest orders,
            Notes notes) {}

    private RecordingFormat() {}

    /** Returns the line that starts a round. */
    public static String round(String realm) {
        return JsonOutput.text(out -> out.object().field("round", realm).end());
    }

    /** Returns the line for a turn's reply. */
    public static String reply(Arena arena) {
        return JsonOutput.text(out ->
                out.object().name("arena").raw(DatsPulseJson.write(arena)).end());
    }

    /** Returns the line for a turn's orders. */
    public static String orders(int turn, MoveRequest orders, boolean confirmed, List<OrderError> errors, Notes notes) {
        return JsonOutput.text(out -> out.object()
                .field("turn", turn)
                .name("orders")
                .raw(DatsPulseJson.write(orders))
                .name("confirmed")
                .raw(String.valueOf(confirmed))
                .name("errors")
                .list(errors, (list, error) -> list.string(error.text()))
                .name("intents")
                .list(TurnNotes.of(notes).intents(), JsonRows::writeIntent)
                .name("draw")
                .list(TurnNotes.of(notes).shapes(), JsonRows::writeShape)
                .end());
    }

    /** Reads any line after the first. */
    public static Line read(JsonObjectText line) throws InvalidFileException {
        return line.parse(in -> {
            String round = null;
            Arena arena = null;
            MoveRequest orders = null;
            List<TurnNotes.IntentNote> intents = List.of();
            List<TurnNotes.Shape> shapes = List.of();
            for (JsonInput.Fields fields = in.object(); fields.next(); ) {
                switch (fields.name()) {
                    case "round" -> round = in.string();
                    case "arena" -> arena = JsonRows.embedded(in, Arena.class);
                    case "orders" -> orders = JsonRows.embedded(in, MoveRequest.class);
                    case "intents" -> intents = in.list(JsonRows::readIntent);
                    case "draw" -> shapes = in.list(JsonRows::readShape);
                    default -> in.skip();
                }
            }
            return new Line(round, arena, orders, new TurnNotes(intents, shapes));
        });
    }
}
