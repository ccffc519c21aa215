package dev.hexpulse.examples.aic21;

import dev.hexpulse.client.transport.TcpConnection;
import dev.hexpulse.examples.kit.Commands;
import dev.hexpulse.examples.kit.Dice;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The life of one ant. */
@Command(description = "Plays one ant, on the server that AICHostIP, AICHostPort, AICToken and AICRetryDelay name.")
final class Play implements Callable<Integer> {
    private final Map<String, String> environment;
    private final Dice dice;

    Play(Map<String, String> environment, Dice dice) {
        this.environment = environment;
        this.dice = dice;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        String delay = environment.getOrDefault("AICRetryDelay", "1000");
        if (!delay.matches("\\d{1,6}")) {
            throw new IllegalArgumentException("AICRetryDelay must be a number of milliseconds");
        }
        try (TcpConnection connection = TcpConnection.to(
                        environment.getOrDefault("AICHostIP", "127.0.0.1"),
                        Commands.port(environment.getOrDefault("AICHostPort", "7099")))
                .pauseBetweenTries(Duration.ofMillis(Integer.parseInt(delay)))
                .open()) {
            connection.send(Wire.greeting(environment.getOrDefault("AICToken", "0".repeat(32))));
            live(connection);
        }
        return 0;
    }

    private void live(TcpConnection connection) throws IOException {
        AntBot bot = null;
        for (Optional<Wire.Message> next = Wire.read(connection); next.isPresent(); next = Wire.read(connection)) {
            Wire.Message message = next.get();
            if (message instanceof Wire.Dead) {
                return;
            } else if (message instanceof Wire.Born born) {
                bot = new AntBot(born.info(), dice);
            } else if (message instanceof Wire.Turn turn) {
                if (bot == null) {
                    throw new IOException("the server sent a state before the configuration");
                }
                connection.send(Wire.encode(bot.play(turn.info())));
            }
        }
        if (bot == null) {
            throw new IOException("the server hung up before the configuration; check AICToken");
        }
        Commands.log("the server hung up between turns, as it does when the game is over");
    }
}
