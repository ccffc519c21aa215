package dev.hexpulse.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** What a command has done. */
public record Ran(int status, String out, String err) {
    /** A command line that runs in this process. */
    public interface Command {
        /** Returns the exit status. */
        int execute(PrintStream out, PrintStream err, String... args);
    }

    /** Runs a command with the texts of these values. */
    public static Ran of(Command command, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = command.execute(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Ran(
                status,
                out.toString(StandardCharsets.UTF_8).strip(),
                err.toString(StandardCharsets.UTF_8).strip());
    }

    /** Returns the output, and fails the test unless the command has succeeded. */
    public String result() {
        assertThat(status).as(err).isZero();
        return out;
    }

    /** Returns the output without what depends on the clock. */
    public String timeless() {
        return result().replaceAll(",\"thinkMillisP99\":[\\d.]+", "");
    }
}
