package dev.hexpulse.client.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedRepliesTest {
    private static final String FIRST = """
            {"ants":[{"q":1,"r":-1,"type":0,"health":130,"id":"it's {ü}","lastMove":null}],"extra":[true,false],\
            "turnNo":1,"nextTurnIn":1.5,"score":0,"spot":{"q":1,"r":1}}""";
    private static final String SECOND = FIRST.replace("\"turnNo\":1", "\"turnNo\":2");
    private static final List<Arena> EXPECTED = Stream.of(FIRST, SECOND)
            .map(json -> DatsPulseJson.read(json, Arena.class))
            .toList();

    @TempDir
    Path folder;

    private List<Arena> read(byte[] bytes) throws IOException {
        List<Arena> arenas = new ArrayList<>();
        try (SavedReplies replies = SavedReplies.open(Files.write(folder.resolve("saved.txt"), bytes))) {
            for (Optional<Arena> next = replies.next(); next.isPresent(); next = replies.next()) {
                arenas.add(next.get());
            }
        }
        return arenas;
    }

    private List<Arena> read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static String python(String json) {
        return json.replace("'", "\\'")
                .replace('"', '\'')
                .replace("null", "None")
                .replace("true", "True")
                .replace("false", "False");
    }

    @Test
    void everyWayOfSavingGivesTheSameReplies() throws IOException {
        String lines = FIRST + "\n" + SECOND + "\n";
        String array = "[\n" + FIRST + ",\n" + SECOND + "\n]";
        for (String layout : List.of(lines, FIRST + SECOND, lines.replace(",", ",\n  "), array)) {
            for (String text : List.of(layout, python(layout), python(layout).replace("s {ü", "s '\n '{\\xfc"))) {
                for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                        for (String mark : List.of("", "\uFEFF")) {
                            byte[] bytes = (mark + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
                            assertThat(read(bytes)).isEqualTo(EXPECTED);
                            assertThat(read(gzip(bytes))).isEqualTo(EXPECTED);
                        }
                    }
                }
            }
        }
    }

    @Test
    void aFaultNamesTheFileThePlaceAndTheCause() {
        assertThatThrownBy(() -> read(FIRST + "\r\n\r\n  " + SECOND.replace("130", "\"x\"")))
                .hasMessage(folder.resolve("saved.txt")
                        + ", line 3, column 44: $.ants[0].health: expected a whole number, but found the string \"x\"");
    }

    @Test
    void otherFilesAreRefusedInPlainWords() throws IOException {
        assertThatThrownBy(() -> read(" \n")).hasMessageContaining("holds no reply");
        assertThatThrownBy(() -> read("<html>")).hasMessageContaining("holds no reply");
        assertThatThrownBy(() -> read("[" + FIRST + "," + SECOND.substring(0, 40)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("{\"x\":" + "[".repeat(1000))).hasMessageContaining("limit of 64");
        byte[] packed = gzip(FIRST.getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> read(Arrays.copyOf(packed, 60))).hasMessageEndingWith("the gzip data is cut short");
        assertThatThrownBy(() -> SavedReplies.open(folder)).hasMessageContaining("is a folder");
    }
}
