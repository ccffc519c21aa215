package dev.hexpulse.simulator.server;

import dev.hexpulse.hexgrid.Direction;
import dev.hexpulse.protocol.Arena;
import dev.hexpulse.protocol.DatsPulseJson;
import dev.hexpulse.protocol.Move;
import dev.hexpulse.protocol.MoveRequest;
import dev.hexpulse.protocol.Rules;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** 200 HTTP clients on loopback, each at 3 requests a second, through a real-time round of 30 turns. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
public class LoadBenchmark {
    private static final int CLIENTS = 200;
    private static final int TURNS = 30;
    private static final long PAUSE_MILLIS = 334;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Plays the round, and reports the turns for which a client's orders did not arrive. */
    @Benchmark
    public void round() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try (LocalServer server = LocalServer.builder()
                .seats(CLIENTS)
                .rules(Rules.builder().turns(TURNS).build())
                .rounds(1)
                .start()) {
            List<Callable<Integer>> clients = IntStream.range(0, CLIENTS)
                    .<Callable<Integer>>mapToObj(i -> () -> play(server.url(), "token" + i))
                    .toList();
            int delivered = 0;
            for (Future<Integer> client : threads.invokeAll(clients)) {
                delivered += client.get();
            }
            System.out.printf("%nlost %d of %d turns%n", CLIENTS * TURNS - delivered, CLIENTS * TURNS);
        } finally {
            threads.shutdownNow();
        }
    }

    private int play(URI url, String token) throws IOException, InterruptedException {
        BitSet delivered = new BitSet();
        send(url, token, "register", "");
        for (int request = 0; request < 10 * TURNS; request++) {
            String reply = send(url, token, "arena", null);
            if (reply.contains("no active game")) {
                break;
            }
            Arena arena = DatsPulseJson.read(reply, Arena.class);
            if (!arena.isEmpty() && !delivered.get(arena.turn())) {
                Direction way = Direction.EAST.rotate(arena.turn() / 4);
                List<Move> moves = arena.ants().stream()
                        .map(ant -> Move.of(ant.id(), List.of(ant.position().neighbor(way))))
                        .toList();
                String answer = send(url, token, "move", DatsPulseJson.write(MoveRequest.of(moves)));
                delivered.set(arena.turn(), answer.contains("\"turnNo\":" + arena.turn() + ","));
            }
        }
        return delivered.cardinality();
    }

    private String send(URI url, String token, String endpoint, String body) throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(url.resolve("/api/" + endpoint)).header("X-Auth-Token", token);
        String reply = http.send(
                        (body == null ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
        Thread.sleep(PAUSE_MILLIS);
        return reply;
    }
}
