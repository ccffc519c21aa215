package dev.hexpulse.client.internal;

import dev.hexpulse.json.internal.files.Document;
import dev.hexpulse.json.internal.files.FileFault;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.UnreadableJsonException;

/** The objects of a file as DatsPulse's messages. */
public final class MessageReader {
    private MessageReader() {}

    /** Reads any type that {@link DatsPulseJson} takes, and names a fault by its place in the file. */
    public static <T> T read(Document document, Class<T> type) throws FileFault {
        try {
            return DatsPulseJson.read(document.json(), type);
        } catch (UnreadableJsonException e) {
            throw document.fault(e.line(), e.column(), e.path(), e.problem());
        }
    }
}
