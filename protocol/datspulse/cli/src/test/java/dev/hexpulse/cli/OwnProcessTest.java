package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hexpulse.client.files.Recorder;
import dev.hexpulse.simulator.tournament.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Timer;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only shows in a JVM of the command's own. */
@Timeout(120)
class OwnProcessTest {
    @TempDir
    Path folder;

    static final class Program {
        private static final Timer TIMER = new Timer();
        private static final ExecutorService POOL = Executors.newFixedThreadPool(2);

        public static void main(String[] args) {
            Run.LAUNCHER
                    .and("quits", () -> turn -> {
                        if (turn.number() == 3) {
                            System.exit(0);
                        }
                    })
                    .and("pool", () -> turn -> POOL.execute(TIMER::purge))
                    .and("hoards", () -> turn -> System.out.println(new long[1 << 28].length))
                    .and("loops", () -> turn -> LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(2)))
                    .and("waits", () -> turn -> awaitEndOfInput())
                    .launch(args);
            System.out.println("main went on");
        }

        private static void awaitEndOfInput() {
            try {
                System.in.read();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void endWhatWasStarted() {
        started.forEach(Process::destroyForcibly);
    }

    private Process start(String command) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Program.class.getName()));
        words.addAll(List.of(command.split(" ")));
        started.add(new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start());
        return started.get(started.size() - 1);
    }

    private static String outputOf(Process process, int status) throws Exception {
        String output = process.inputReader().lines().collect(Collectors.joining("\n"));
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private static Optional<String> firstLineWith(Process process, String text) {
        return process.inputReader().lines().filter(line -> line.contains(text)).findFirst();
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulate", "tournament"})
    void aBotThatExitsFailsTheCommandAndIsBlamed(String command) throws Exception {
        assertThat(outputOf(start(command + " --bots quits"), 1))
                .contains("the bot called System.exit on turn 3, at", "OwnProcessTest");
    }

    @Test
    void aBotsThreadsDoNotKeepTheProcessAlive() throws Exception {
        Process process = start("simulate --bots pool --turns 3");
        assertThat(process.waitFor(100, TimeUnit.SECONDS)).isTrue();
        assertThat(outputOf(process, 0)).endsWith("main went on");
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulate", "tournament"})
    @Tag("slow")
    void runningOutOfMemoryGetsOneLine(String command) throws Exception {
        assertThat(outputOf(start(command + " --bots hoards"), 1))
                .contains("error: out of memory", "-Xmx")
                .doesNotContain("\tat ");
    }

    @Test
    @Tag("slow")
    void aMillionSeedsStartInLittleMemory() throws IOException {
        Process process = start("tournament --bots explorer,pool --turns 1 --seeds 1..1000000 --results many");
        Path results = folder.resolve("many");
        while (process.isAlive()
                && (!Files.exists(results) || Files.readAllLines(results).size() < 5)) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
        assertThat(process.isAlive()).isTrue();
    }

    @Test
    @Tag("slow")
    void aLoopingBotGetsAHint() throws IOException {
        assertThat(firstLineWith(start("simulate --bots loops"), "--think-ms"))
                .get()
                .asString()
                .contains("turn 1");
    }

    @Test
    @Tag("slow")
    void aSecondProcessOnTheSameFileIsRefusedAndTheFirstLosesNothing() throws Exception {
        String command = "tournament --bots waits --turns 2 --seeds 1..4 --think-ms 100000 --results kept";
        Process first = start(command);
        assertThat(firstLineWith(first, "playing 4 rounds")).isPresent();
        assertThat(outputOf(start(command), 1)).contains("kept: another process is writing to it");
        assertThatThrownBy(() -> Recorder.open(folder.resolve("kept"))).hasMessageContaining("another process");
        first.getOutputStream().close();
        outputOf(first, 0);
        assertThat(Report.read(List.of(folder.resolve("kept"))).rounds()).isEqualTo(4);
    }
}
