package dev.hexpulse.client.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.protocol.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesFileTest {
    @TempDir
    Path folder;

    private Rules read(String text) throws IOException {
        return RulesFile.read(Files.writeString(folder.resolve("rules.json"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// it's {short}\n{\"turns\": 7, // \"turns\": 8\r\"placePoints\": [3, 1]} // the end",
                "/* a\n * } */ {\"turns\" /**/ : /* ' */ 7, \"placePoints\": [3, 1] /***/}",
                "# ours\r\n{\"turns\": 7, # was 9\r\n\"placePoints\": [3, 1]}\n#",
                "{\"turns\": 7, \"placePoints\": [3, 1,], \"worker\": {\"capacity\": 8, /* */ }, // last\n}",
                "```json\n{\"turns\": 7,\n\u00a0\"placePoints\": [3, 1]}\n```\n"
            })
    void whatPeopleTypeAroundTheRulesChangesNothing(String text) throws IOException {
        assertThat(read(text)).isEqualTo(read("{\"turns\":7,\"placePoints\":[3,1]}"));
        assertThat(read(text).turns()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"turns": 7, "turns": 8}                             | "turns" is given twice
            {"worker": {"capacity": 9}, "worker": {"health": 9}} | "worker" is given twice
            {"scout": {"sight": 2, "sight": 3}}                  | $.scout.sight: "sight" is given twice
            /* one */ {/* two */ "turns": "x"}                   | line 1, column 31: $.turns
            {"turns": 7 /* open }                                | column 13: this comment lacks its closing */
            {"bonusStacking": "a // b"}                          | a // b
            {"turns": 7,,}                                       | not valid JSON
            {"kind":"hexpulse-results","version":1}              | this is a results file, not rules
            """)
    void aFaultIsNamed(String text, String cause) {
        assertThatIOException().isThrownBy(() -> read(text)).withMessageContaining(cause);
    }
}
