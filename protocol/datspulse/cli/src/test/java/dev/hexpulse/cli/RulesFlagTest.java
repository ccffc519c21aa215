package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.protocol.AntStats;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Rules;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesFlagTest {
    @TempDir
    Path folder;

    private Run simulate(String rules, Charset charset) throws IOException {
        return Run.of(
                "simulate",
                "--json",
                "--rules",
                Files.writeString(folder.resolve("rules.json"), rules, charset).toString());
    }

    @Test
    void aFileOverridesOnlyWhatItLists() throws IOException {
        assertThat(simulate("{\"turns\": 2,\r\n \"worker\": {\"capacity\": 1}}", StandardCharsets.UTF_16)
                        .out())
                .contains("\"turns\":2");
    }

    @Test
    void everyRuleHasAKeyThatSurvivesARoundTrip() {
        String json = DatsPulseJson.write(Rules.TEST_ROUNDS);
        assertThat(DatsPulseJson.read(json, Rules.class)).isEqualTo(Rules.TEST_ROUNDS);
        assertThat(Stream.of(Rules.Builder.class, AntStats.Builder.class).flatMap(type -> Stream.of(type.getMethods())))
                .filteredOn(setter -> setter.getParameterCount() == 1)
                .allMatch(setter -> json.contains("\"" + setter.getName() + "\":"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"acid_damge": 1}              | did you mean "acidDamage"?
            {"scout": {"helth": 1}}        | $.scout.helth: there is no such rule; did you mean "health"?
            {"regrowth": 1}                | did you mean "regrowthPerMillion"?
            {"worker.sight": 1}            | {"worker": {"sight": 5}}
            {"turns": 0}                   | turns must be from 1
            {"bonusStacking": "sum"}       | expected "add" or "multiply"
            {"turns": null}                | expected a whole number, but found null
            {} {}                          | several objects
            """)
    void aMistakeGetsItsCure(String rules, String cure) throws IOException {
        simulate(rules, StandardCharsets.UTF_8).assertRefused(1, cure);
    }
}
