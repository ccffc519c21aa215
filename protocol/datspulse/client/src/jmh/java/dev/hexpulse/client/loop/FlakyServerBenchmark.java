package dev.hexpulse.client.loop;

import dev.hexpulse.client.Player;
import dev.hexpulse.client.api.DatsPulseClient;
import dev.hexpulse.client.api.RawServer;
import dev.hexpulse.client.api.Token;
import dev.hexpulse.client.transport.Response;
import dev.hexpulse.client.transport.Ticker;
import dev.hexpulse.protocol.Rules;
import java.io.IOException;
import java.net.Socket;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A round at real speed against a loopback server that fails one request in five. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class FlakyServerBenchmark {
    private static final int TURNS = 300;

    private final Random random = new Random(1);

    /** Plays the round, and reports what the server saw. */
    @Benchmark
    public void round() throws Exception {
        FakeContest contest = new FakeContest(TURNS, System::nanoTime);
        try (RawServer server = new RawServer((head, socket) -> answer(contest, head.split(" ")[1], socket))) {
            DatsPulseClient client =
                    DatsPulseClient.builder(server.url(), Token.of("token")).build();
            new TurnLoop(client, new Player(() -> turn -> {}, Rules.FINALS), new PlayListener() {}, Ticker.system())
                    .play(1);
        }
        System.out.printf(
                "%norders arrived in %d of %d turns, with at most %d requests in a second%n",
                contest.turnsWithOrders.size(), TURNS, contest.mostRequestsInASecond());
    }

    private void answer(FakeContest contest, String path, Socket socket) throws IOException {
        contest.noteArrival();
        Optional<FakeContest.Fault> fault = FakeContest.Fault.oneInFive(random);
        if (fault.isEmpty()) {
            Response response = contest.answer(path);
            RawServer.reply(socket, response.status() + " X", RawServer.bytes(response.body()));
            return;
        }
        switch (fault.get()) {
            case RESET -> socket.setSoLinger(true, 0);
            case SILENCE -> RawServer.stall(socket);
            case HTML_502 -> RawServer.reply(socket, "502 Bad Gateway", RawServer.bytes("<html>"));
            case STATUS_429 ->
                RawServer.reply(socket, "429 X", RawServer.bytes("{\"error\":\"too many requests\",\"errCode\":24}"));
            case HALF_A_BODY -> {
                byte[] body = RawServer.bytes(contest.answer(path).body());
                RawServer.begin(socket, "200 OK", body.length);
                socket.getOutputStream().write(body, 0, body.length / 2);
                RawServer.stall(socket);
            }
        }
    }
}
