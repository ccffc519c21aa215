package dev.hexpulse.examples.aic21;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.hexpulse.examples.kit.Commands;
import dev.hexpulse.examples.kit.Dice;
import dev.hexpulse.examples.kit.Outcome;
import dev.hexpulse.pathfinding.Square;
import dev.hexpulse.testing.OneClientServer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

@Timeout(120)
class WireTest {
    private static final String BORN = """
        {"type":"3","info":{"map_width":9,"map_height":9,"ant_type":1,"base_x":4,"base_y":4,"health_kargar":6,
        "health_sarbaaz":8,"attack_distance":4,"view_distance":4,"generate_kargar":10,"generate_sarbaaz":15,
        "rate_death_resource":1}}\0""";
    private static final String TURN = """
        {"type":"4","info":{"current_x":4,"current_y":4,"health":6,"current_resource_type":2,
        "current_resource_value":0,"around_cells":[{"cell_x":4,"cell_y":3,"cell_type":1,"resource_type":0,
        "resource_value":9,"ants":[{"ant_team":0,"ant_type":1}]}],"chat_box":[{"text":"","turn":0}],"attacks":[
        {"attacker_row":1,"attacker_col":2,"defender_row":1,"defender_col":3,"is_attacker_enemy":true}]}}\0""";

    private static Play ant(String port, Dice dice) {
        return new Play(Map.of("AICHostPort", port, "AICToken", "abc"), dice);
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
            assertThat(Commands.run("aic21", new Simulation(), ant(server.port(), new Dice(1))))
                    .isZero();
        }
    }

    @Test
    void rowsAreYAndColumnsAreX() throws IOException {
        View.Attack attack = ((Wire.Turn) Wire.decode(TURN.replace("\0", "")))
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
            assertThatIOException()
                    .isThrownBy(ant(server.port(), new Dice(1))::call)
                    .withMessageContaining(bytesAndCause.get(1));
        }
    }

    private record Said(String type, JsonNode info) {}

    private static Answer ask(InputStream in, OutputStream out, View view) throws IOException {
        out.write(Wire.frame("4", view).getBytes(UTF_8));
        Direction direction = Direction.values()[
                Wire.JSON
                        .read(frame(in), Said.class, "the move")
                        .info()
                        .get("direction")
                        .asInt()];
        Said next = Wire.JSON.read(frame(in), Said.class, "the remark");
        if (next.type().equals("6")) {
            return new Answer(direction, Optional.empty());
        }
        frame(in);
        return new Answer(
                direction,
                Optional.of(new Answer.Remark(
                        next.info().get("message").asString(),
                        next.info().get("value").asInt())));
    }

    @Test
    void aWholeMatchWithAConnectionForEachAntEndsAsItDoesInProcess() throws Exception {
        Dice dice = new Dice(1);
        ExecutorService processes = Executors.newCachedThreadPool();
        List<Socket> sockets = new ArrayList<>();
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            server.setSoTimeout(30_000);
            Outcome outcome = new Simulation()
                    .play(
                            Board.generate(dice),
                            dice,
                            briefing -> unchecked(() -> {
                                processes.submit(ant(Integer.toString(server.getLocalPort()), dice.split()));
                                Socket socket = server.accept();
                                sockets.add(socket);
                                socket.setSoTimeout(30_000);
                                socket.setTcpNoDelay(true);
                                InputStream in = new BufferedInputStream(socket.getInputStream());
                                frame(in);
                                socket.getOutputStream()
                                        .write(Wire.frame("3", briefing).getBytes(UTF_8));
                                return view -> unchecked(() -> ask(in, socket.getOutputStream(), view));
                            }));
            assertThat(outcome).isEqualTo(new Simulation().play(new Dice(1), Optional.empty()));
        } finally {
            for (Socket socket : sockets) {
                socket.getOutputStream().write(Wire.frame("7", Map.of()).getBytes(UTF_8));
                socket.close();
            }
            processes.shutdown();
        }
    }

    private static <T> T unchecked(Callable<T> call) {
        try {
            return call.call();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }
}
