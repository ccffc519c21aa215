package dev.hexpulse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.client.transport.RateLimiter;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.client.transport.Transport;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.protocol.Ant;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ServeTest {
    @Test
    void aPortInUseGetsOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run.of("serve", "--port", String.valueOf(taken.getLocalPort())).assertRefused(1, "choose another --port");
        }
    }

    @Test
    void houseBotsAlonePlayTheRoundThatSimulateDoes() {
        Run served = Run.of(
                "serve --port 0 --seats 0 --bots explorer,explorer --lockstep --rounds 1 --turns 9 --json".split(" "));
        Run simulated = Run.of("simulate --bots explorer,explorer --turns 9 --json".split(" "));
        UnaryOperator<String> untimed = json -> json.strip().replaceAll("P99\":[\\d.]+", "");
        assertThat(served.out().lines().map(untimed))
                .satisfiesExactly(
                        first -> assertThat(first).matches("listening on http://127\\.0\\.0\\.1:\\d+"),
                        second -> assertThat(second).isEqualTo(untimed.apply(simulated.out())));
    }

    /** Plays one turn against a house bot, with faulty orders of three kinds, and returns what the server printed. */
    private static String serveAFaultyTeam(String flags) throws Exception {
        PipedInputStream printed = new PipedInputStream(1 << 16);
        PrintStream out = new PrintStream(new PipedOutputStream(printed), true, UTF_8);
        String command = "serve --port 0 --bots explorer --lockstep --rounds 1 --turns 1 --turn-ms 50000" + flags;
        Thread server = new Thread(() -> {
            try (out) {
                Run.LAUNCHER.execute(out, new PrintStream(OutputStream.nullOutputStream()), command.split(" "));
            }
        });
        server.start();
        try {
            BufferedReader lines = new BufferedReader(new InputStreamReader(printed, UTF_8));
            URI url = URI.create(lines.readLine().replace("listening on ", ""));
            Transport http = Transport.http(url, Map.of("X-Auth-Token", "t"), new RateLimiter(0, Ticker.system()));
            Duration time = Duration.ofSeconds(30);
            http.post("/api/register", "", time);
            Ant ant = DatsPulseJson.read(http.get("/api/arena", time).body(), Arena.class)
                    .ants()
                    .get(0);
            List<Hex> far = List.of(ant.position().plus(new Hex(5, 0)));
            List<Move> moves =
                    new ArrayList<>(Collections.nCopies(2, Move.of(ant.id(), Collections.nCopies(99, far.get(0)))));
            moves.addAll(Collections.nCopies(5, Move.of("nobody", far)));
            moves.add(Move.of(ant.id(), far));
            http.post("/api/move", "{\"moves\":7}", time);
            http.post("/api/move", DatsPulseJson.write(MoveRequest.of(moves)), time);
            return lines.lines().collect(Collectors.joining("\n"));
        } finally {
            server.interrupt();
        }
    }

    @Test
    void theOperatorIsToldWhyARemoteTeamsOrdersWereRejected() throws Exception {
        assertThat(serveAFaultyTeam(""))
                .containsPattern("Rejected +Late turns +Missed turns\n")
                .containsPattern("team-1 .* 8 +8 +0 +0\n")
                .containsPattern("explorer .* - +-\n")
                .containsSubsequence(
                        "Team 0 (team-1), rejected orders:",
                        "5  the team has no ant with that id; for example: ant nobody not found",
                        "2  the path is too long",
                        "1  a step is not to an adjacent hex",
                        "Team 0 (team-1), refused requests:",
                        "1  the body is not valid",
                        "$.moves")
                .doesNotContain("Crashes", "p99");
    }

    @Test
    void theJsonKeepsItsKeysAndHasTheNewOnesForRemoteTeamsOnly() throws Exception {
        assertThat(serveAFaultyTeam(" --json"))
                .containsOnlyOnce("lateTurns")
                .contains("\"crashes\":0,\"thinkMillisP99\":0,\"lateTurns\":0,\"missedTurns\":0,\"rejectedOrders\":[{"
                        + "\"reason\":\"the team has no ant with that id\",\"count\":5,"
                        + "\"example\":\"ant nobody not found\"}");
    }
}
