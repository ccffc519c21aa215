package dev.hexpulse.client.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoggedRepliesTest {
    private static final String FIRST = """
            {"ants":[{"q":1,"r":1,"type":0,"health":130,"id":"a//b#{c"}],\
            "turnNo":1,"nextTurnIn":1.5,"score":0,"spot":{"q":1,"r":1}}""";
    private static final String SECOND = FIRST.replace("\"turnNo\":1", "\"turnNo\":2");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Path save(String text) throws IOException {
        return Files.writeString(folder.resolve("bot.log"), text);
    }

    private List<Arena> read(String text) throws IOException {
        List<Arena> arenas = new ArrayList<>();
        try (SavedReplies replies = SavedReplies.open(save(text), warnings::add)) {
            for (Optional<Arena> next = replies.next(); next.isPresent(); next = replies.next()) {
                arenas.add(next.get());
            }
        }
        return arenas;
    }

    private void assertHoldsBoth(String text) throws IOException {
        assertThat(read(text))
                .containsExactly(DatsPulseJson.read(FIRST, Arena.class), DatsPulseJson.read(SECOND, Arena.class));
    }

    private static String wrap(String frame, String reply) {
        return frame.replace("QUOTED", reply.replace("\"", "\\\""))
                .replace("DICT", reply.replace('"', '\''))
                .replace("REPLY", reply);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12:00:01 INFO arena: REPLY\n",
                "[2025-07-11 12:00:01] [main] {pool-1} it's here: REPLY (12 ms)\nsent {\"moves\":[]}\n",
                "\u001b[32mINFO\u001b[0m:root:DICT\n",
                "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nNel: {\"max_age\":604800}\r\n\r\nREPLY",
                "{\"ts\":1,\"data\":REPLY}\n",
                "{\"ts\":1,\"turnNo\":1,\"http\":{\"status\":200,\"body\":REPLY},\"level\":\"info\"}\n",
                "{\"level\":\"info\",\"message\":\"arena: QUOTED\"}\n",
                "time=12:00:01 level=INFO body=\"QUOTED\"\n"
            })
    void aReplyIsFoundWhereverALoggerPutIt(String frame) throws IOException {
        assertHoldsBoth(wrap(frame, FIRST) + wrap(frame, SECOND));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"code":3,"message":"too many requests"}                 | too many requests
            12:00 WARN {"errCode":23,"error":"no active game"}       | no active game
            {"ts":1,"data":{"code":3,"message":"too many requests"}} | too many requests
            HTTP/2 502                                               | HTTP status 502
            """)
    void anErrorReplyIsSkippedWithAWarning(String error, String cause) throws IOException {
        assertHoldsBoth(FIRST + "\n" + error + "\n" + SECOND);
        assertThat(warnings).singleElement().asString().endsWith("bot.log, line 2: skipped an error reply: " + cause);
    }

    @Test
    void warningsPastTheTenthAreCounted() throws IOException {
        assertHoldsBoth(FIRST + "\n{\"code\":3,\"message\":\"slow down\"}".repeat(25) + "\n" + SECOND);
        assertThat(warnings).hasSize(11).last().asString().endsWith("skipped 15 more, the last on line 26");
    }

    @Test
    void aLineThatWasCutIsAlwaysBlamedAndSwallowsNoOtherReply() {
        for (int length = 2; length < FIRST.length(); length++) {
            warnings.clear();
            try {
                assertThat(read(FIRST.substring(0, length) + ("\n" + SECOND).repeat(5)))
                        .hasSize(5);
                assertThat(warnings).singleElement().asString().contains("line 1: skipped");
            } catch (IOException e) {
                assertThat(e).hasMessageMatching(".*bot.log, line [123], column \\d+: .+");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"kind":"hexpulse-results","version":1}               | a tournament's results file
            {"kind":"hexpulse-replay","version":1}                | this is a replay
            [{"message":"spawned","time":"2025-07-11T18:32:32Z"}] | the event log of /api/logs
            {"moves":[]}                                          | requests to /api/move
            {"turns":100}                                         | rules, as --rules takes them
            {"code":2,"message":"bad token"}                      | an error reply (bad token)
            """)
    void aFileOfAnotherKindIsNamed(String text, String kind) {
        assertThatIOException().isThrownBy(() -> read(text)).withMessageContaining(kind);
        assertThat(warnings).isEmpty();
    }
}
