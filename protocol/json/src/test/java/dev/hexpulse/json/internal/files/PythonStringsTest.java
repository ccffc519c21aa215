package dev.hexpulse.json.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.json.internal.JsonInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PythonStringsTest {
    private static List<String> read(String saved) throws IOException {
        return LogScanner.firstWith("key", Path.of("saved"), saved)
                .orElseThrow()
                .parse(in -> {
                    List<String> strings = new ArrayList<>();
                    for (JsonInput.Fields fields = in.object(); fields.next(); ) {
                        strings.addAll(in.list(JsonInput::string));
                    }
                    return strings;
                });
    }

    static Stream<Arguments> literals() {
        return Stream.of(
                Arguments.of("'\\U000e0041\\U0010ffff'", Character.toString(0xE0041) + Character.toString(0x10FFFF)),
                Arguments.of("'\\U00000022\\x5c\\u0041'", "\"\\A"),
                Arguments.of("'\\a\\b\\f\\n\\r\\t\\v'", "\007\b\f\n\r\t\013"),
                Arguments.of("'\\0\\12\\1011\\777'", "\0\nA1\u01ff"),
                Arguments.of("'\\N{DEGREE SIGN}'", "°"),
                Arguments.of("'\\'\\\"\"\\\\'", "'\"\"\\"),
                Arguments.of("'\\\\U000e0041'", "\\U000e0041"),
                Arguments.of("'\\d C:\\Users'", "\\d C:\\Users"),
                Arguments.of("'a\\\nb\\\r\nc'", "abc"),
                Arguments.of("'a '\n \"b's\"", "a b's"),
                Arguments.of("\"a's \"\n \"b's \"\n 'c'", "a's b's c"),
                Arguments.of("'\\1' '1'", "\0011"));
    }

    @ParameterizedTest
    @MethodSource("literals")
    void aLiteralHasTheValueThatPythonGivesIt(String literal, String value) throws IOException {
        assertThat(read("{'key': [" + literal + "]}")).containsExactly(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"key\": [\"a\"\n \"b\"]}",
                "{\"key\": [\"C:\\apps\"]}",
                "{\"key\": [\"\\1\"]}",
                "{'key': ['\\x4']}",
                "{'key': ['\\N{NO SUCH NAME}']}"
            })
    void aMistakeIsNotTakenForPython(String saved) {
        assertThatIOException().isThrownBy(() -> read(saved)).withMessageContaining("not valid JSON");
    }

    @Test
    void anErrorAfterAJoinedStringNamesItsOwnLine() {
        assertThatIOException()
                .isThrownBy(() -> read("{'key': ['a'\n 'b\\\nc',\n 5]}"))
                .withMessageContaining("line 4, column 2");
    }
}
