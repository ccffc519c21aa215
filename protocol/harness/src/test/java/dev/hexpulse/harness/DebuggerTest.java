package dev.hexpulse.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code repeat --debug} with the JDK's own debugger. */
@Tag("slow")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DebuggerTest {
    /** The game's jar, or without arguments a program that plays it. */
    static final class Counter {
        private Counter() {}

        static Harness<List<Integer>, Integer> harness() {
            return Harness.of("sums", start -> new KeepTest.Sums())
                    .protocol(new KeepTest.SumsText())
                    .bot("counter", () -> view -> decide(view.get(0)));
        }

        static int decide(int turn) {
            return turn;
        }

        public static void main(String[] args) {
            if (args.length > 0) {
                harness().launch(args);
                return;
            }
            for (Scanner in = new Scanner(System.in, UTF_8); in.hasNextInt(); in.nextInt()) {
                System.out.println(decide(in.nextInt()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theDebuggerStopsInExactlyTheChosenTurn(boolean isProgram, @TempDir Path folder) throws Exception {
        String file = folder.resolve("round.jsonl").toString();
        Run.of(Counter.harness()::execute, "simulate --record", file).succeeded();
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        List<String> words = new ArrayList<>(Programs.java(Counter.class));
        words.addAll(List.of("repeat", file, "--seat", "1", "--debug", "--until", "3", "--port", "" + port, "--bot"));
        words.add(isProgram ? "p=" + Programs.command(Counter.class, "") : "counter");
        Process repeat = new ProcessBuilder(words).redirectErrorStream(true).start();
        try {
            BufferedReader said = repeat.inputReader(UTF_8);
            readUpTo(said, "turn 3 waits for a debugger");
            assertThat(localsAtTheFirstBreakpoint(port)).contains("turn = 3");
            assertThat(readUpTo(said, " answers")).contains("3 answers, of which 0 differ");
            assertThat(repeat.waitFor()).isZero();
        } finally {
            repeat.destroy();
        }
    }

    /** The port opens a moment after the message, so the first tries may fail. */
    private static String localsAtTheFirstBreakpoint(int port) throws IOException {
        while (true) {
            Process jdb = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "jdb")
                                    .toString(),
                            "-connect",
                            "com.sun.jdi.SocketAttach:hostname=127.0.0.1,port=" + port)
                    .redirectErrorStream(true)
                    .start();
            try (BufferedReader said = new BufferedReader(new InputStreamReader(jdb.getInputStream(), UTF_8));
                    PrintStream typed = new PrintStream(jdb.getOutputStream(), true, UTF_8)) {
                if (!readUpTo(said, "TurnStarts").isEmpty()) {
                    typed.println("stop in " + Counter.class.getName() + ".decide\ncont");
                    readUpTo(said, "decide(), line");
                    typed.println("locals");
                    return readUpTo(said, "turn =");
                }
            } finally {
                jdb.destroy();
            }
        }
    }

    private static String readUpTo(BufferedReader lines, String wanted) {
        return lines.lines().filter(line -> line.contains(wanted)).findFirst().orElse("");
    }
}
