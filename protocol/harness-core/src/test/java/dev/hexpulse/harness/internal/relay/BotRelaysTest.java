package dev.hexpulse.harness.internal.relay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import dev.hexpulse.harness.internal.transcript.RefereeKind;
import dev.hexpulse.harness.internal.transcript.TranscriptHeader;
import dev.hexpulse.harness.internal.transcript.TranscriptSink;
import dev.hexpulse.harness.internal.transcript.TranscriptWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test is the referee, and splits the command at spaces as CodinGame's engine does. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BotRelaysTest {
    @TempDir
    Path folder;

    private String bot(String script) throws IOException {
        return "sh " + Files.writeString(folder.resolve("bot.sh"), script);
    }

    private static Process start(BotRelays relays) throws IOException {
        return new ProcessBuilder(relays.commands().get(0).split(" ")).start();
    }

    private static void send(Process bot, String text) throws IOException {
        bot.getOutputStream().write(text.getBytes(ISO_8859_1));
        bot.getOutputStream().flush();
    }

    private List<KeptRound.Turn> turns(BotRelays relays) throws IOException {
        Path file = folder.resolve("round.jsonl");
        try (TranscriptWriter writer = new TranscriptWriter(List.of(TranscriptSink.recording(file, "")))) {
            writer.begin(TranscriptHeader.of("", RefereeKind.PROGRAM, 1, List.of("a")));
            relays.copyTo(writer, List.of("a"), List.of());
        }
        return KeptRound.read(file).seats().get(0).turns();
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, false"})
    void bothSidesGetEveryByteButTheDrawings(boolean hasShell, boolean hasProc) throws Exception {
        String script = """
                read a; read b; echo "#draw $HEXPULSE_DRAW" >&2; echo '#dr' >&2; echo '#draw out'; echo "one $a"
                read c; echo bye >&2; printf 'two\\nlines\\n'; exit 7
                """;
        try (BotRelays relays = BotRelays.around(List.of(bot(script)), hasShell, hasProc)) {
            Process bot = start(relays);
            BufferedReader answers = bot.inputReader(UTF_8);
            send(bot, "x\n");
            send(bot, "\u00ff\r\n");
            assertThat(answers.readLine()).isEqualTo("one x");
            send(bot, "z\n");
            assertThat(bot.waitFor()).isEqualTo(7);
            assertThat(answers.lines()).containsExactly("two", "lines");
            assertThat(bot.errorReader(UTF_8).lines()).containsExactly("#dr", "bye");
            List<KeptRound.Turn> turns = turns(relays);
            assertThat(turns)
                    .extracting(turn -> new String(turn.input(), ISO_8859_1))
                    .containsExactly("x\n\u00ff\r\n", "z\n");
            assertThat(turns).extracting(turn -> turn.reply().answer()).containsExactly("one x", "two\nlines");
            assertThat(turns)
                    .extracting(turn -> turn.reply().stderr())
                    .containsExactly("#dr\n#draw 1\n#draw out\n", "bye\n");
        }
    }

    @Test
    void aBotWhoseStandardErrorIsNotReadBlocksAsItWouldWithoutARelay() throws Exception {
        String script = "while read size; do head -c $size /dev/zero >&2; echo done; done";
        try (BotRelays relays = BotRelays.around(List.of(bot(script)))) {
            Process bot = start(relays);
            BufferedReader answers = bot.inputReader(UTF_8);
            send(bot, "30000\n");
            assertThat(answers.readLine()).isEqualTo("done");
            // Both together do not fit into one pipe, but would fit into the two pipes on either side of the relay.
            send(bot, "50000\n");
            assertThat(bot.waitFor(300, TimeUnit.MILLISECONDS)).isFalse();
            assertThat(answers.ready()).isFalse();
            bot.destroyForcibly().waitFor();
            BotReply last = turns(relays).get(1).reply();
            assertThat(last.failure()).isEqualTo("was blocked, since the referee did not read its standard error");
        }
    }

    @Test
    void aBotThatPrintsOneLineWithoutEndHasThatLineAsItsAnswer() throws Exception {
        try (BotRelays relays = BotRelays.around(List.of("yes WAIT"))) {
            Process bot = start(relays);
            send(bot, "1\n");
            assertThat(bot.inputReader(UTF_8).lines().limit(100_000)).containsOnly("WAIT");
            bot.destroyForcibly().waitFor();
            assertThat(turns(relays)).extracting(turn -> turn.reply().answer()).containsExactly("WAIT");
        }
    }

    @Test
    void aRefereeThatEndsTheRelayEndsTheBot() throws Exception {
        try (BotRelays relays = BotRelays.around(List.of(bot("echo $$; exec sleep 100")))) {
            Process relay = start(relays);
            ProcessHandle bot = ProcessHandle.of(
                            Long.parseLong(relay.inputReader(UTF_8).readLine()))
                    .orElseThrow();
            relay.destroyForcibly();
            // An orphan may stay in the table of processes, but it has no command any more.
            while (bot.info().command().isPresent()) {
                Thread.sleep(2);
            }
            assertThat(bot.info().command()).isEmpty();
        }
    }

    @Test
    void oneWordStaysOneWordAndWhatIsNoCommandStaysAsItIs() throws Exception {
        try (BotRelays relays = BotRelays.around(List.of("cat", "strength-3", "cd / && pwd"))) {
            assertThat(relays.commands().get(0)).doesNotContain("cat").endsWith("bot");
            assertThat(relays.commands().get(1)).isEqualTo("strength-3");
            Process shell = new ProcessBuilder("sh", "-c", relays.commands().get(2)).start();
            assertThat(shell.inputReader(UTF_8).readLine()).isEqualTo("/");
            assertThat(shell.waitFor()).isZero();
        }
    }
}
