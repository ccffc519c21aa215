package dev.hexpulse.examples.codetroopers;

import dev.hexpulse.client.transport.TcpConnection;
import dev.hexpulse.harness.Stage;
import dev.hexpulse.harness.game.Flag;
import dev.hexpulse.harness.game.Strategy;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The {@code play} command: connects to a server, and plays one round. */
final class PlayCommand {
    static final String PLACEHOLDER_TOKEN = "0".repeat(16);
    static final int DEFAULT_PORT = 31_001;
    static final Flag<List<String>> SERVER =
            Flag.words("HOST PORT TOKEN", "Default: 127.0.0.1 31001 " + PLACEHOLDER_TOKEN + ".");

    private PlayCommand() {}

    static void run(Stage<Context, Move> stage) throws IOException, InterruptedException {
        List<String> given = stage.flags().get(SERVER);
        List<String> server =
                given.isEmpty() ? List.of("127.0.0.1", Integer.toString(DEFAULT_PORT), PLACEHOLDER_TOKEN) : given;
        if (server.size() != 3) {
            throw new IllegalArgumentException("give a host, a port and a token, or none of them; see --help");
        }
        // The message does not quote a wrong port, since that could be a misplaced token.
        if (!server.get(1).matches("\\d{1,5}")) {
            throw new IllegalArgumentException("the port must be a number from 1 to 65535");
        }
        try (TcpConnection connection =
                TcpConnection.to(server.get(0), Integer.parseInt(server.get(1))).open()) {
            Protocol protocol = new Protocol(connection, server.get(2));
            Strategy<Context, Move> bot = stage.newBot();
            for (Optional<Context> next = protocol.next(); next.isPresent(); next = protocol.next()) {
                protocol.send(bot.act(next.get()));
            }
        }
        stage.print("the round is over");
    }
}
