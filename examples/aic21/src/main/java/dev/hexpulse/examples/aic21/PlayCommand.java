package dev.hexpulse.examples.aic21;

import dev.hexpulse.client.transport.TcpConnection;
import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.Stage;
import dev.hexpulse.harness.game.Strategy;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** The {@code play} command: connects one ant to a server, and plays until the ant dies or the round ends. */
record PlayCommand(Map<String, String> environment) implements Harness.Play<AntInput, Answer> {
    static final String PLACEHOLDER_TOKEN = "0".repeat(32);

    @Override
    public void run(Stage<AntInput, Answer> stage) throws IOException, InterruptedException {
        try (TcpConnection connection = TcpConnection.to(
                        environment.getOrDefault("AICHostIP", "127.0.0.1"), number("AICHostPort", 7099))
                .pauseBetweenTries(Duration.ofMillis(number("AICRetryDelay", 1_000)))
                .open()) {
            connection.send(Protocol.greeting(environment.getOrDefault("AICToken", PLACEHOLDER_TOKEN)));
            playUntilDead(connection, stage);
        }
    }

    /**
     * Reads a number from the environment. The error does not quote a wrong value, since that could be a misplaced
     * token.
     */
    private int number(String variable, int defaultValue) {
        String text = environment.getOrDefault(variable, Integer.toString(defaultValue));
        if (!text.matches("\\d{1,6}")) {
            throw new IllegalArgumentException(variable + " must be a number, such as " + defaultValue);
        }
        return Integer.parseInt(text);
    }

    private static void playUntilDead(TcpConnection connection, Stage<AntInput, Answer> stage) throws IOException {
        Strategy<AntInput, Answer> bot = stage.newBot();
        Briefing briefing = null;
        for (Optional<Protocol.Message> next = Protocol.read(connection);
                next.isPresent();
                next = Protocol.read(connection)) {
            Protocol.Message message = next.get();
            if (message instanceof Protocol.Dead) {
                return;
            } else if (message instanceof Protocol.Born born) {
                briefing = born.info();
                bot.act(new AntInput(briefing, Optional.empty()));
            } else if (message instanceof Protocol.Turn turn) {
                if (briefing == null) {
                    throw new IOException("the server sent a state before the configuration");
                }
                connection.send(Protocol.encode(bot.act(new AntInput(briefing, Optional.of(turn.info())))));
            }
        }
        if (briefing == null) {
            throw new IOException("the server closed the connection before the configuration; check AICToken");
        }
        stage.log("the server closed the connection between turns, which means that the round is over");
    }
}
