package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user asked to have written is written, or the command fails and says where. */
class OutputsTest {
    private static final Path FULL_DISK = Path.of("/dev/full");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate --replay",
                "simulate --page",
                "tournament --bots explorer --results",
                "serve --port 0 --seats 0 --bots explorer --rounds 1 --turn-ms 1 --replay"
            })
    void aFullDiskFailsTheCommandAndIsNamed(String command) {
        assumeTrue(Files.exists(FULL_DISK), "this system has no device that is always full");
        Run run = Run.of((command + " " + FULL_DISK + " --turns 2").split(" "));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("error: /dev/full: cannot be written");
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulate --turns 1", "--help", "tournament --bots explorer --turns 1 --seeds 1"})
    void standardOutputThatCannotBeWrittenFailsTheCommand(String command) {
        PrintStream closed = new PrintStream(OutputStream.nullOutputStream());
        closed.close();
        var err = new ByteArrayOutputStream();
        assertThat(Run.LAUNCHER.execute(closed, new PrintStream(err), command.split(" ")))
                .isEqualTo(1);
        assertThat(err.toString()).contains("error: standard output cannot be written");
    }

    @Test
    void outputsAreCheckedBeforeTheRound() {
        String file = folder.resolve("both").toString();
        Run.of("simulate", "--page", folder.resolve("no/page.html").toString()).assertRefused(1, "its folder exists");
        Run.of("simulate", "--page", file, "--replay", folder + "/./both").assertRefused(1, "another output");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aReplaySurvivesARunThatFailsToStart() throws IOException {
        Path replay = folder.resolve("replay.jsonl");
        Run.of("simulate", "--turns", "2", "--replay", replay.toString());
        String before = Files.readString(replay);
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run.of("serve", "--port", "" + taken.getLocalPort(), "--replay", replay.toString())
                    .assertRefused(1, "cannot listen");
        }
        assertThat(replay).hasContent(before);
    }
}
