package dev.hexpulse.client.files;

import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.OrderError;
import dev.hexpulse.protocol.UnreadableJsonException;
import dev.hexpulse.protocol.internal.JsonInput;
import dev.hexpulse.protocol.internal.JsonOutput;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a recording. Each is an object, told by its keys; a reader skips keys and lines that it does not know.
 */
final class RecordingFormat {
    static final int VERSION = 1;

    private static final String KIND = "hexpulse-recording";

    /** What a reader needs of a line: the name of a round that starts, or a reply. */
    record Line(@Nullable String round, @Nullable Arena arena) {}

    private RecordingFormat() {}

    static String header() {
        return JsonOutput.text(out ->
                out.object().field("kind", KIND).field("version", VERSION).end());
    }

    static String round(String realm) {
        return JsonOutput.text(out -> out.object().field("round", realm).end());
    }

    static String reply(Arena arena) {
        return JsonOutput.text(out ->
                out.object().name("arena").raw(DatsPulseJson.write(arena)).end());
    }

    static String orders(int turn, MoveRequest orders, boolean confirmed, List<OrderError> errors) {
        return JsonOutput.text(out -> out.object()
                .field("turn", turn)
                .name("orders")
                .raw(DatsPulseJson.write(orders))
                .name("confirmed")
                .raw(String.valueOf(confirmed))
                .name("errors")
                .list(errors, (list, error) -> list.string(error.text()))
                .end());
    }

    /** Tells whether a file's first object is the header of a recording, and refuses one that is too new. */
    static boolean isHeader(Document first) throws UnreadableFileException {
        return first.json().contains(KIND)
                && first.parse(in -> {
                    String kind = "";
                    int version = 0;
                    for (JsonInput.Fields fields = in.object(); fields.next(); ) {
                        switch (fields.name()) {
                            case "kind" -> kind = in.string();
                            case "version" -> version = in.integer();
                            default -> in.skip();
                        }
                    }
                    if (kind.equals(KIND) && version > VERSION) {
                        throw in.fault("this recording has format version " + version
                                + ", from a newer Hexpulse; upgrade to read it");
                    }
                    return kind.equals(KIND);
                });
    }

    static Line read(Document line) throws UnreadableFileException {
        return line.parse(in -> {
            String round = null;
            Arena arena = null;
            for (JsonInput.Fields fields = in.object(); fields.next(); ) {
                switch (fields.name()) {
                    case "round" -> round = in.string();
                    case "arena" -> arena = readArena(in);
                    default -> in.skip();
                }
            }
            return new Line(round, arena);
        });
    }

    private static Arena readArena(JsonInput in) {
        try {
            return DatsPulseJson.read(in.raw(), Arena.class);
        } catch (UnreadableJsonException e) {
            throw in.fault(e.path() + ": " + e.problem());
        }
    }

    /** Returns the next whole line. A recording that a crash cut short simply ends there. */
    static Optional<Document> nextWhole(Documents documents) throws UnreadableFileException {
        try {
            return documents.next().filter(Document::whole);
        } catch (UnreadableFileException e) {
            if (e.isCutShort()) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
