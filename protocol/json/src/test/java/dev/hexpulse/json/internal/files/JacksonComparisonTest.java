package dev.hexpulse.json.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.hexpulse.json.internal.InvalidJsonException;
import dev.hexpulse.json.internal.JsonInput;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Compares our readers with Jackson's tree model, which is the reference for what a document means and whether it is
 * valid.
 */
class JacksonComparisonTest {
    private static final int SEEDS = 1_000;
    private static final JsonMapper JACKSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private static JsonNode find(String text) throws IOException {
        return JACKSON.readTree(LogScanner.firstWith("key", Path.of("saved"), text)
                .orElseThrow(() -> new AssertionError("nothing was found in " + text))
                .json());
    }

    private static Optional<JsonNode> byJackson(String json) {
        try {
            return Optional.of(JACKSON.readTree(json));
        } catch (JacksonException | NumberFormatException invalid) {
            return Optional.empty();
        }
    }

    @Test
    void aDamagedDocumentIsReadOrRefusedAsJacksonDoes() {
        int refused = 0;
        for (int seed = 0; seed < 5 * SEEDS; seed++) {
            RandomJson random = new RandomJson(seed);
            String json = random.damage(JACKSON.writeValueAsString(random.object()));
            Optional<JsonNode> expected = byJackson(json);
            if (expected.isPresent()) {
                // Compared as text, since 4e1 and 40 are equal numbers but different kinds of node.
                assertThat(JACKSON.readTree(JsonInput.parse(json, JsonInput::compact)))
                        .as(json)
                        .hasToString(expected.get().toString());
            } else {
                refused++;
                assertThatExceptionOfType(InvalidJsonException.class)
                        .as(json)
                        .isThrownBy(() -> JsonInput.parse(json, JsonInput::compact));
            }
        }
        assertThat(refused).isBetween(SEEDS, 4 * SEEDS);
    }

    @Test
    void anObjectInALogIsFoundUnchanged() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Map<String, Object> object = new RandomJson(seed).object();
            String json = JACKSON.writeValueAsString(object);
            for (String saved : List.of(
                    json,
                    "12:00 it's {main} got "
                            + JACKSON.writerWithDefaultPrettyPrinter().writeValueAsString(object),
                    "{\"data\":" + json + "}",
                    JACKSON.writeValueAsString(Map.of("message", "got " + json)),
                    "{'message': " + RandomJson.repr(json) + "}")) {
                assertThat(find(saved)).as(saved).isEqualTo(JACKSON.readTree(json));
            }
        }
    }

    @Test
    void aPythonDictMeansWhatItsJsonMeans() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomJson random = new RandomJson(seed);
            Map<String, Object> object = random.object();
            String python = random.python(object);
            JsonNode found = find(python);
            found.findParents("python").forEach(parent -> ((ObjectNode) parent).remove("python"));
            assertThat(found).as(python).isEqualTo(JACKSON.readTree(JACKSON.writeValueAsString(object)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aFileIsCutIntoItsObjectsInEveryEncoding(String encoding, @TempDir Path folder) throws IOException {
        List<String> objects = Stream.generate(new RandomJson(1)::object)
                .limit(200)
                .map(JACKSON::writeValueAsString)
                .toList();
        Path file = Files.writeString(
                folder.resolve("saved"),
                objects.stream().map(json -> "\uFEFF" + json + "\r\n").collect(Collectors.joining()),
                Charset.forName(encoding));
        try (JsonObjectReader documents = new JsonObjectReader(file)) {
            for (String json : objects) {
                assertThat(documents.next().map(JsonObjectText::json)).contains(json);
            }
            assertThat(documents.next()).isEmpty();
        }
        assertThat(TextFileReader.readAll(file)).isEqualTo(String.join("\n", objects) + "\n");
    }
}
