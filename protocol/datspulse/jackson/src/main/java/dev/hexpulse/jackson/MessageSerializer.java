package dev.hexpulse.jackson;

import dev.hexpulse.protocol.DatsPulseJson;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/**
 * Writes a message with {@link DatsPulseJson}, and passes the result to the mapper as tokens. With raw text instead,
 * trees, indentation and other formats would not work.
 */
final class MessageSerializer extends ValueSerializer<Object> {
    private static final JsonFactory JSON = new JsonFactory();

    @Override
    public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), DatsPulseJson.write(value))) {
            parser.nextToken();
            generator.copyCurrentStructureExact(parser);
        }
    }
}
