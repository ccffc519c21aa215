package dev.hexpulse.examples.aic21;

import dev.hexpulse.client.transport.TcpConnection;
import dev.hexpulse.harness.Harness;
import dev.hexpulse.harness.Stage;
import dev.hexpulse.harness.game.Strategy;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** The life of one ant on a server. */
record Play(Map<String, String> environment) implements Harness.Play<Question, Answer> {
    static final String PLACEHOLDER_TOKEN = "0".repeat(32);

    @Override
    public void run(Stage<Question, Answer> stage) throws IOException, InterruptedException {
        try (TcpConnection connection = TcpConnection.to(
                        environment.getOrDefault("AICHostIP", "127.0.0.1"), number("AICHostPort", 7099))
                .pauseBetweenTries(Duration.ofMillis(number("AICRetryDelay", 1_000)))
                .open()) {
            connection.send(Wire.greeting(environment.getOrDefault("AICToken", PLACEHOLDER_TOKEN)));
            live(connection, stage);
        }
    }

    /** A wrong value is not quoted, since it may be a token in the wrong place. */
    private int number(String variable, int usual) {
        String text = environment.getOrDefault(variable, Integer.toString(usual));
        if (!text.matches("\\d{1,6}")) {
            throw new IllegalArgumentException(variable + " must be a number, such as " + usual);
        }
        return Integer.parseInt(text);
    }

    private static void live(TcpConnection connection, Stage<Question, Answer> stage) throws IOException {
        Strategy<Question, Answer> bot = stage.newBot();
        Briefing briefing = null;
        for (Optional<Wire.Message> next = Wire.read(connection); next.isPresent(); next = Wire.read(connection)) {
            Wire.Message message = next.get();
            if (message instanceof Wire.Dead) {
                return;
            } else if (message instanceof Wire.Born born) {
                briefing = born.info();
                bot.act(new Question(briefing, Optional.empty()));
            } else if (message instanceof Wire.Turn turn) {
                if (briefing == null) {
                    throw new IOException("the server sent a state before the configuration");
                }
                connection.send(Wire.encode(bot.act(new Question(briefing, Optional.of(turn.info())))));
            }
        }
        if (briefing == null) {
            throw new IOException("the server hung up before the configuration; check AICToken");
        }
        stage.log("the server hung up between turns, as it does when the game is over");
    }
}
