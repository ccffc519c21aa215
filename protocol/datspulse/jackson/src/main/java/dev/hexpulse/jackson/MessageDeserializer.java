package dev.hexpulse.jackson;

import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.UnreadableJsonException;
import java.io.StringWriter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Copies the mapper's tokens into a string, and lets {@link DatsPulseJson} read that. */
final class MessageDeserializer<T> extends ValueDeserializer<T> {
    private static final JsonFactory JSON = new JsonFactory();

    private final Class<T> type;

    MessageDeserializer(Class<T> type) {
        this.type = type;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = JSON.createGenerator(ObjectWriteContext.empty(), text)) {
            copy.copyCurrentStructureExact(parser);
        } catch (NumberFormatException e) {
            throw new StreamReadException(
                    parser, type.getSimpleName() + " has a number whose exponent is out of range", e);
        }
        try {
            return DatsPulseJson.read(text.toString(), type);
        } catch (UnreadableJsonException e) {
            return context.reportInputMismatch(type, "%s at %s: %s", type.getSimpleName(), e.path(), e.problem());
        }
    }
}
