package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.examples.kit.Commands;
import dev.hexpulse.examples.kit.Dice;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** All actions of one trooper's turn, over loopback. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AnswerBenchmark {
    private final Map<List<Long>, List<Context>> byTurn = new LinkedHashMap<>();
    private List<List<Context>> turns;
    private Socket socket;
    private Function<Context, Move> bot;
    private int played;

    /** Collects the turns of a whole match, and connects a bot. */
    @Setup
    public void record() throws IOException {
        Dice dice = new Dice(1);
        SquadBot local = new SquadBot(Game.USUAL);
        new Simulation().play(Maps.generate(dice), dice, context -> {
            byTurn.computeIfAbsent(
                            List.of(
                                    (long) context.world().moveIndex(),
                                    context.self().id()),
                            turn -> new ArrayList<>())
                    .add(context);
            return local.play(context);
        });
        turns = List.copyOf(byTurn.values());
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            String port = Integer.toString(server.getLocalPort());
            new Thread(() -> Commands.run("codetroopers", new Simulation(), new Play(), "127.0.0.1", port, "token"))
                    .start();
            socket = server.accept();
        }
        socket.setTcpNoDelay(true);
        bot = RemoteSquad.greet(socket.getInputStream(), socket.getOutputStream());
    }

    /** Plays the next turn. */
    @Benchmark
    public List<Move> answer() {
        return turns.get(played++ % turns.size()).stream().map(bot).toList();
    }

    /** Ends the game. */
    @TearDown
    public void hangUp() throws IOException {
        socket.getOutputStream().write(1);
        socket.close();
    }
}
