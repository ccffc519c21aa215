package dev.hexpulse.examples.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.client.files.SavedText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

class CommandsTest {
    @Command
    private static final class Play implements Callable<Integer> {
        @Parameters
        List<String> given = new ArrayList<>();

        @Override
        public Integer call() throws IOException {
            throw new IOException("cut\n\u001b[31m" + given);
        }
    }

    private static final class Fixed extends Simulate {
        @Override
        protected Outcome play(Dice dice, Optional<Path> map) throws IOException {
            return new Outcome(
                    1,
                    310,
                    12,
                    0,
                    map.isPresent() ? String.join("/", Picture.rows(SavedText.read(map.get()), ".#")) : "");
        }
    }

    /** Returns the exit status and all that was printed. */
    private static String run(String... args) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        System.setErr(System.out);
        try {
            return Commands.run("game", new Fixed(), new Play(), args) + " "
                    + printed.toString(UTF_8).strip();
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    @Test
    void theResultIsOneJsonObject() {
        assertThat(run("simulate", "--seed", "7", "--json"))
                .isEqualTo("0 {\"winner\":\"example\",\"scores\":{\"example\":310,\"random\":12},\"illegal\":0}");
    }

    @Test
    void argumentsWithoutACommandGoToPlayAndAFailureIsOneCleanLine() {
        assertThat(run("host", "@1", "-token")).isEqualTo("1 error: cut [31m[host, @1, -token]");
    }

    @Test
    void wrongUsageHasStatusTwo() {
        assertThat(run("simulate", "--seed", "x"))
                .startsWith("2 error: ")
                .contains("--seed")
                .hasLineCount(1);
    }

    @Test
    void aMapIsReadHoweverItWasSavedAndItsFaultsAreNamed(@TempDir Path folder) throws IOException {
        Path map = Files.writeString(folder.resolve("map"), "\uFEFF.# \r\n#.\r\r", StandardCharsets.UTF_16LE);
        assertThat(run("simulate", "--map", map.toString())).endsWith(".#/#.");
        assertThat(run("simulate", "--map", Files.writeString(map, ".#\n#?").toString()))
                .contains("row 2, column 2");
        assertThat(run("simulate", "--map", Files.writeString(map, ".#\n#").toString()))
                .contains("row 2 of the map has 1");
        assertThat(run("simulate", "--map", folder.resolve("none").toString()))
                .startsWith("1 ")
                .contains("no such file");
    }

    @Test
    void aResultThatCannotBePrintedIsAFailure() {
        PrintStream out = System.out;
        PrintStream closed = new PrintStream(new ByteArrayOutputStream(), true, UTF_8);
        closed.close();
        System.setOut(closed);
        try {
            assertThat(Commands.run("game", new Fixed(), new Play(), "simulate"))
                    .isEqualTo(1);
        } finally {
            System.setOut(out);
        }
    }
}
