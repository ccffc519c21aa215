package dev.hexpulse.jackson;

import dev.hexpulse.protocol.DatsPulseJson;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Passes the wire form on as tokens and not as raw text, so that trees, indentation and other formats work. */
final class WireWriter extends ValueSerializer<Object> {
    private static final JsonFactory JSON = new JsonFactory();

    @Override
    public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
        try (JsonParser wire = JSON.createParser(ObjectReadContext.empty(), DatsPulseJson.write(value))) {
            wire.nextToken();
            generator.copyCurrentStructureExact(wire);
        }
    }
}
