package dev.hexpulse.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.Stream;

/** One command, run in this process. */
record Run(int status, String out, String err) {
    interface Program {
        int execute(PrintStream out, PrintStream err, String... args);
    }

    /** Splits the line at spaces, and adds the further arguments whole. */
    static Run of(Program program, String line, String... more) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = program.execute(
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    String succeeded() {
        assertThat(status).as(err).isZero();
        return out;
    }

    void assertRefused(int expectedStatus, String cause) {
        assertThat(status).as(err).isEqualTo(expectedStatus);
        assertThat(out).isEmpty();
        assertThat(err.lines().filter(line -> line.startsWith("error: ")))
                .singleElement()
                .asString()
                .contains(cause);
        assertThat(err).doesNotContain("\tat ");
    }
}
