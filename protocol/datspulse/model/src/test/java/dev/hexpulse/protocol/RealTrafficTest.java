package dev.hexpulse.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.hexpulse.testing.SharedData;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

class RealTrafficTest {
    private static final JsonMapper JSON = new JsonMapper();
    private static final Comparator<JsonNode> TO_THE_NANOSECOND = (a, b) ->
            a.equals(b) || (a.isNumber() && b.isNumber() && Math.abs(a.asDouble() - b.asDouble()) < 0.5e-9) ? 0 : 1;

    private static void assertSameWhenWrittenBack(String json, Class<?> type) {
        String written = DatsPulseJson.write(DatsPulseJson.read(json, type));
        assertThat(JSON.readTree(json).equals(TO_THE_NANOSECOND, JSON.readTree(written)))
                .as("%s%nwas written back as%n%s", json, written)
                .isTrue();
    }

    @Test
    void everyCapturedArenaIsTheSameWhenWrittenBack() {
        assertThat(SharedData.arenaCaptures().stream()
                        .flatMap(file -> SharedData.read(file).lines()))
                .isNotEmpty()
                .allSatisfy(line -> assertSameWhenWrittenBack(line, Arena.class));
    }

    @Test
    void theCapturedLogAndScheduleAreTheSameWhenWrittenBack() {
        assertSameWhenWrittenBack(SharedData.text("datspulse/captures/logs.json"), Logs.class);
        assertSameWhenWrittenBack(SharedData.text("datspulse/captures/rounds-other-game.json"), Schedule.class);
    }

    @Test
    void everyCapturedLogLineIsTyped() {
        Logs logs = DatsPulseJson.read(SharedData.text("datspulse/captures/logs.json"), Logs.class);
        assertThat(logs.entries())
                .extracting(LogEntry::event)
                .isNotEmpty()
                .noneMatch(LogEvent.Unknown.class::isInstance);
    }

    @Test
    void everyCapturedOrderErrorIsTyped() {
        assertThat(SharedData.text("datspulse/captures/verdicts.jsonl")
                        .lines()
                        .map(line -> JSON.readTree(line).get("error"))
                        .filter(JsonNode::isString)
                        .map(error -> OrderError.parse(error.asString())))
                .isNotEmpty()
                .allMatch(OrderError.OfAnt.class::isInstance);
    }

    @ParameterizedTest
    @CsvSource({
        "0,dto.PlayerResponse",
        "1,dto.PlayerResponseWithErrors",
        "2,model.PlayerMoveCommands",
        "3,dto.PlayerRegistration",
        "4,logs",
        "6,gamesdk.PublicError"
    })
    void whatIsWrittenFitsThePublishedDescription(int message, String schemaName) {
        Object[] typeAndJson = DatsPulseJsonTest.MESSAGES.get(message).get();
        String written = DatsPulseJson.write(DatsPulseJson.read((String) typeAndJson[1], (Class<?>) typeAndJson[0]));
        var schema =
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(closedSchema(schemaName));

        assertThat(schema.validate(JSON.readTree(written))).isEmpty();
        assertThat(schema.validate(JSON.readTree(written.replace("{", "{\"stray\":1,"))))
                .isNotEmpty();
    }

    /** The description allows any extra field, which would let a misspelt key pass, so its objects are closed. */
    private static JsonNode closedSchema(String name) {
        JsonNode api = new YAMLMapper().readTree(SharedData.text("datspulse/openapi.yml"));
        ObjectNode schemas = (ObjectNode) api.at("/components/schemas");
        schemas.forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
        // The server gave enemies an id that the description lacks.
        ((ObjectNode) schemas.at("/dto.PlayerEnemy/properties")).putObject("id").put("type", "string");
        schemas.set("logs", api.at("/paths/~1api~1logs/get/responses/200/content/application~1json/schema"));
        ObjectNode root = JSON.createObjectNode().put("$ref", "#/components/schemas/" + name);
        return root.set("components", api.get("components"));
    }
}
