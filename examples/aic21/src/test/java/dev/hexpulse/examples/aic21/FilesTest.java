package dev.hexpulse.examples.aic21;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final String MAP = """
            // two bases
            {"MAP_WIDTH": 4, /* at least 3 */ "MAP_HEIGHT": 3, "cells_type": [
              {"row": 0, "col": 0, "cell_type": 0, "rec1": 0, "rec2": 0}, # ours
              {"row": 2, "col": 1, "cell_type": 1, "rec1": 0, "rec2": 0}]}""";

    @TempDir
    Path folder;

    private static Board read(Path file) throws IOException {
        return Maps.read(file, 100, new Random(1));
    }

    private Path save(String text) throws IOException {
        return Files.writeString(folder.resolve("saved"), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "init_ants = 7",
                "INIT_ANTS\u00a0= 7",
                "INIT_ANTS: '7' // more",
                "INIT_ANTS 7.0;",
                "! a\n/* INIT_ANTS = 1\n*/ INIT_ANTS=7 # more\nREAD_MAP_FROM_FILE = true"
            })
    void aSettingCountsHoweverItIsTyped(String text) throws IOException {
        assertThat(Setting.read(save(text)))
                .containsEntry(Setting.INIT_ANTS, 7.0)
                .containsEntry(Setting.CHAT_LIMIT, 5.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INIT_ANT = 7    | INIT_ANT is not a setting; did you mean INIT_ANTS?
            COLOUR = 7      | COLOUR is not a setting; remove it
            chat_limit = 7  | CHAT_LIMIT is given twice
            INIT_ANTS = 2.5 | INIT_ANTS must be a whole number
            INIT_ANTS       | expected a line such as
            """)
    void aLineThatWouldHaveNoEffectIsRefused(String line, String cause) {
        assertThatIOException()
                .isThrownBy(() -> Setting.read(save("CHAT_LIMIT = 5\n" + line)))
                .withMessageContaining("saved, line 2: " + cause);
    }

    @Test
    void aMapMayHaveCommentsButNothingTwice() throws IOException {
        assertThat(read(save(MAP)).bases).hasSize(2);
        assertThatIOException()
                .isThrownBy(() -> read(save(MAP.replace("/* at least 3 */", "\"MAP_WIDTH\": 5,"))))
                .withMessageContainingAll("Duplicate", "MAP_WIDTH");
        assertThatIOException()
                .isThrownBy(() -> read(save(MAP.replace("2, \"col\": 1", "0, \"col\": 0"))))
                .withMessageContaining("row 0, col 0 is given twice");
    }

    @Test
    void aColumnWithAFractionIsRefused() throws IOException {
        assertThatIOException()
                .isThrownBy(() -> read(save(MAP.replace("\"col\": 1", "\"col\": 2.9"))))
                .withMessageEndingWith("$.cells_type[1].col: expected a whole number, but found 2.9");
        assertThat(read(save(MAP.replace("\"col\": 1", "\"col\": 1.0"))).bases).isEqualTo(read(save(MAP)).bases);
    }

    @Test
    void aFaultGivesNoAdviceOnConfiguringTheParser() {
        assertThatIOException()
                .isThrownBy(() -> read(save(MAP.replace("\"rec2\": 0", "\"rec2\": NaN"))))
                .withMessageEndingWith("'NaN'");
    }
}
