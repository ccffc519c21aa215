package dev.hexpulse.examples.aic21;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.testing.OneClientServer;
import dev.hexpulse.testing.Programs;
import dev.hexpulse.testing.Ran;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class ProtocolTest {
    private static final String BORN = """
        {"type":"3","info":{"map_width":9,"map_height":9,"ant_type":1,"base_x":4,"base_y":4,"health_kargar":6,
        "health_sarbaaz":8,"attack_distance":4,"view_distance":4,"generate_kargar":10,"generate_sarbaaz":15,
        "rate_death_resource":1}}\0""";
    private static final String TURN = """
        {"type":"4","info":{"current_x":4,"current_y":4,"health":6,"current_resource_type":2,
        "current_resource_value":0,"around_cells":[{"cell_x":4,"cell_y":3,"cell_type":1,"resource_type":0,
        "resource_value":9,"ants":[{"ant_team":0,"ant_type":1}]}],"chat_box":[{"text":"","turn":0}],"attacks":[
        {"attacker_row":1,"attacker_col":2,"defender_row":1,"defender_col":3,"is_attacker_enemy":true}]}}\0""";

    private static Ran play(OneClientServer server) {
        return Ran.of(Main.harness(Map.of("AICHostPort", server.port(), "AICToken", "abc"))::execute);
    }

    private static String frame(InputStream in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int next = in.read(); next > 0; next = in.read()) {
            text.append((char) next);
        }
        return text.toString();
    }

    @Test
    void speaksAsTheProtocolSays() throws Exception {
        try (OneClientServer server = new OneClientServer((in, out) -> {
            assertThat(frame(in)).isEqualTo("{\"type\":\"token\",\"info\":{\"token\":\"abc\"}}");
            out.write((BORN + "{\"type\":\"8\",\"info\":{}}\0" + TURN).getBytes(UTF_8));
            assertThat(frame(in)).isEqualTo("{\"type\":\"1\",\"info\":{\"direction\":2}}");
            assertThat(frame(in)).matches("\\{\"type\":\"2\",\"info\":\\{\"message\":\".+\",\"value\":\\d+}}");
            assertThat(frame(in)).isEqualTo("{\"type\":\"6\",\"info\":{}}");
            out.write("{\"type\":\"7\",\"info\":{}}\0".getBytes(UTF_8));
            assertThat(in.read()).isEqualTo(-1);
        })) {
            assertThat(play(server).result()).isEmpty();
        }
    }

    @Test
    void rowsAreYAndColumnsAreX() throws IOException {
        View.Attack attack = ((Protocol.Turn) Protocol.decode(TURN.replace("\0", "")))
                .info()
                .attacks()
                .get(0);
        assertThat(attack.attacker()).isEqualTo(new Square(2, 1));
        assertThat(attack.isAttackerEnemy()).isTrue();
    }

    static Stream<List<String>> faults() {
        return Stream.of(
                List.of("", "before the configuration; check AICToken"),
                List.of(BORN + TURN.substring(0, 50), "cut in the middle of a message"),
                List.of(TURN, "a state before the configuration"),
                List.of("hello\0", "not a JSON object"),
                List.of("{\"type\":\"9\",\"info\":{}}\0", "its type is not"),
                List.of(BORN.replace("\"map_width\":9", "\"map_width\":2000000000"), "limit of 256"),
                List.of(BORN + TURN.replace("\"cell_type\":1", "\"cell_type\":8"), "$.info.around_cells[0].cell_type"),
                List.of(BORN + TURN.replace("current_x", "x"), "current_x is missing"),
                List.of(" ".repeat((16 << 20) + 1), "limit of 16 MiB"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("faults")
    void aFaultIsNamed(List<String> bytesAndCause) throws IOException {
        try (OneClientServer server =
                new OneClientServer((in, out) -> out.write(bytesAndCause.get(0).getBytes(UTF_8)))) {
            Ran ran = play(server);
            assertThat(ran.status()).isOne();
            assertThat(ran.err()).contains(bytesAndCause.get(1));
        }
    }

    @Test
    void aWholeRoundIsPlayedWithAProcessForEachAntAndCanBeRepeated(@TempDir Path folder) throws IOException {
        Path config = Files.writeString(folder.resolve("config"), "INIT_ANTS = 1\nGAME_MAXIMUM_TURN_COUNT = 7");
        // A program gets a new seed on every run. With bread beside its base, a second ant is born on any seed.
        Path map = Files.writeString(folder.resolve("map.json"), """
                {"MAP_WIDTH":20,"MAP_HEIGHT":20,"cells_type":[{"row":2,"col":2,"cell_type":0,"rec1":0,"rec2":0},
                {"row":12,"col":12,"cell_type":1,"rec1":0,"rec2":0},
                {"row":2,"col":3,"cell_type":2,"rec1":0,"rec2":10}]}""");
        Path antsOwn = Files.createDirectory(folder.resolve("ants"));
        assertThat(Ran.of(
                                Main.harness(Map.of())::execute,
                                "simulate",
                                "--json",
                                "--map",
                                map,
                                "--config",
                                config,
                                "--think-ms",
                                60_000,
                                "--bot",
                                "outside=" + Programs.command(Main.class, "--record \"" + antsOwn + "\""))
                        .result())
                .startsWith("{\"winner\":\"outside\"")
                .doesNotContainPattern("\"crashes\":[1-9]|overruns");
        try (Stream<Path> files = Files.list(antsOwn)) {
            assertThat(files)
                    .hasSize(2)
                    .allMatch(file -> Ran.of(Main.harness(Map.of())::execute, "repeat", file)
                            .err()
                            .endsWith("of which 0 differ from those recorded"));
        }
    }

    @Test
    void aClientInPythonMaySendNumbersForTypesAndSeveralMoves(@TempDir Path folder) throws IOException {
        assumeTrue(Programs.has("python3"), "python3 is not installed");
        Path bot = Files.writeString(folder.resolve("bot.py"), """
        import json, os, socket
        server = socket.create_connection((os.environ['AICHostIP'], int(os.environ['AICHostPort'])))
        def say(kind, info, turn=0):
            server.sendall(json.dumps({'type': kind, 'turn': turn, 'info': info}).encode() + bytes(1))
        say('token', {'token': os.environ['AICToken']})
        text = b''
        while chunk := server.recv(65536):
            *messages, text = (text + chunk).split(bytes(1))
            for message in messages:
                if json.loads(message)['type'] == '4':
                    say(1, {'direction': 1}); say(1, {'direction': 9}); say(1, {'direction': 2}, 5); say(6, {})
        """);
        Path config = Files.writeString(folder.resolve("config"), "INIT_ANTS = 1\nGAME_MAXIMUM_TURN_COUNT = 2");
        Path seen = folder.resolve("seen");
        Ran.of(
                        Main.harness(Map.of())::execute,
                        "simulate",
                        "--config",
                        config,
                        "--think-ms",
                        60_000,
                        "--record",
                        seen,
                        "--bot",
                        "py=python3 \"" + bot + "\"")
                .result();
        assertThat(Files.readString(seen).replace("\\", "")).contains("{\"moves\":[1,0],\"remarks\":[]}");
    }
}
