package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.client.Bot;
import dev.hexpulse.client.Turn;
import dev.hexpulse.protocol.Ant;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** One command, run in this process with a bot that explores. */
record Run(int status, String out, String err) {
    static final Launcher LAUNCHER = Launcher.with("explorer", Explorer::new);

    static final class Explorer implements Bot {
        @Override
        public void play(Turn turn) {
            for (Ant ant : turn.ants()) {
                if (ant.isLoaded()) {
                    turn.send(ant).home();
                } else {
                    turn.send(ant).toNearest(turn.world().food()).orExplore();
                }
            }
        }
    }

    static Run of(String... args) {
        return of(LAUNCHER, args);
    }

    static Run of(Launcher launcher, String... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = launcher.execute(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                args);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    void assertRefused(int expectedStatus, String cause) {
        assertThat(status).isEqualTo(expectedStatus);
        assertThat(out).isEmpty();
        assertThat(err.lines()).singleElement().asString().startsWith("error: ").contains(cause);
    }
}
