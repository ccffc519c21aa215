package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.client.transport.TcpConnection;
import dev.hexpulse.examples.kit.Commands;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** One game on a server. */
@Command(description = "Plays one game. The word 'play' may be left out.")
final class Play implements Callable<Integer> {
    @Parameters(paramLabel = "HOST PORT TOKEN", description = "Default: 127.0.0.1 31001 0000000000000000.")
    private List<String> given = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> server = given.isEmpty() ? List.of("127.0.0.1", "31001", "0".repeat(16)) : given;
        if (server.size() != 3) {
            throw new IllegalArgumentException("give a host, a port and a token, or none of them; see --help");
        }
        try (TcpConnection connection =
                TcpConnection.to(server.get(0), Commands.port(server.get(1))).open()) {
            Wire wire = new Wire(connection);
            SquadBot bot = new SquadBot(wire.greet(server.get(2)));
            for (Optional<Context> next = wire.next(); next.isPresent(); next = wire.next()) {
                wire.send(bot.play(next.get()));
            }
        }
        System.out.println("the game is over");
        return 0;
    }
}
