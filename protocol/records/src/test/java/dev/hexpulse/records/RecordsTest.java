package dev.hexpulse.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {
    record Cell(int x, int y) {}

    record State(int currentTurn, List<Cell> walls, Optional<String> winner) {}

    private static final RecordJson JSON = RecordJson.SNAKE_CASE.with(
            Cell.class, int[].class, cell -> new int[] {cell.x(), cell.y()}, xy -> new Cell(xy[0], xy[1]));

    @Test
    void listsAndOptionalsMayBeMissingAndUnknownKeysAreIgnored() throws IOException {
        assertThat(JSON.read("{\"current_turn\":7,\"walls\":null,\"new\":{}}", State.class, "it"))
                .isEqualTo(new State(7, List.of(), Optional.empty()));
        assertThat(JSON.write(new State(1, List.of(new Cell(2, 3)), Optional.empty())))
                .isEqualTo("{\"current_turn\":1,\"walls\":[[2,3]]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {}                                  | current_turn is missing
        []                                  | it is not a JSON object
        {"current_turn":1,"walls":[[1,{}]]} | $.walls[0]
        {"current_turn":1,"current_turn":2} | Duplicate
        """)
    void anErrorGivesItsPathAndCause(String text, String cause) {
        assertThatIOException()
                .isThrownBy(() -> JSON.readEdited(text, State.class, "the reply"))
                .withMessageStartingWith("the reply is malformed")
                .withMessageContaining(cause);
    }

    @Test
    void aMapIsReadHoweverItWasSavedAndItsFaultsAreNamed(@TempDir Path folder) throws IOException {
        Path map = Files.writeString(folder.resolve("map"), "\uFEFF.# \r\n#.\r\r", StandardCharsets.UTF_16LE);
        assertThat(SavedFiles.rows(SavedFiles.text(map), ".#")).containsExactly(".#", "#.");
        assertThatIOException()
                .isThrownBy(() -> SavedFiles.rows(".#\n#?", ".#"))
                .withMessageContaining("row 2, column 2");
        assertThatIOException()
                .isThrownBy(() -> SavedFiles.rows(".#\n#", ".#"))
                .withMessageContaining("row 2 of the map has 1");
        assertThatIOException()
                .isThrownBy(() -> SavedFiles.text(folder.resolve("none")))
                .withMessageContaining("no such file");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"map\":1}",
                "12:00:01 INFO got {\"map\":1}\r\n{\"map\":2}",
                "{\"ts\":1,\"data\":{\"map\":1}}",
                "{'map': 1,}"
            })
    void anObjectIsFoundWhereverALoggerPutIt(String saved, @TempDir Path folder) throws IOException {
        assertThat(SavedFiles.objectWith("map", Files.writeString(folder.resolve("saved"), saved)))
                .isEqualToIgnoringWhitespace("{\"map\":1}");
    }

    @Test
    void aKeyThatIsNullCountsUnlessAnotherObjectHasAValueForIt(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("saved");
        assertThat(SavedFiles.objectWith("key", Files.writeString(file, "{\"data\":{\"key\":null}}")))
                .isEqualTo("{\"key\":null}");
        assertThat(SavedFiles.objectWith("key", Files.writeString(file, "{\"key\":null}\n{\"key\":1}")))
                .isEqualTo("{\"key\":1}");
    }

    record Texts(List<String> key) {}

    @Test
    void stringsStayIntact(@TempDir Path folder) throws IOException {
        Map<String, String> values = Map.of(
                "\uFEFF{\uFEFF\"key\":\uFEFF[\"\uFEFFa\uFEFF\"]}", "\uFEFFa\uFEFF",
                "{'key': ['\\U000e0041']}", Character.toString(0xE0041),
                "{'key': ['a '\n \"b's\"]}", "a b's");
        for (var saved : values.entrySet()) {
            String json = SavedFiles.objectWith("key", Files.writeString(folder.resolve("saved"), saved.getKey()));
            assertThat(JSON.read(json, Texts.class, "it").key()).containsExactly(saved.getValue());
        }
    }

    @Test
    void withoutSuchAnObjectTheWholeTextIsReturned(@TempDir Path folder) throws IOException {
        assertThat(SavedFiles.objectWith("map", Files.writeString(folder.resolve("saved"), "..\r\n{\"a\":1}")))
                .isEqualTo("..\n{\"a\":1}");
    }
}
