package dev.hexpulse.client.internal;

import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.UnreadableJsonException;

/** Reads a JSON object from a file as a DatsPulse message. */
public final class MessageReader {
    private MessageReader() {}

    /** Reads any type that {@link DatsPulseJson} supports. An error gives its line and column in the file. */
    public static <T> T read(JsonObjectText document, Class<T> type) throws InvalidFileException {
        try {
            return DatsPulseJson.read(document.json(), type);
        } catch (UnreadableJsonException e) {
            throw document.fault(e.line(), e.column(), e.path(), e.problem());
        }
    }
}
