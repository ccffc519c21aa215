package dev.hexpulse.harness.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.internal.repeat.RepeatedTurn;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.harness.internal.transcript.BotReply;
import dev.hexpulse.harness.internal.transcript.KeptRound;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class RepeatTextTest {
    @Test
    void answersKeepTheirLettersInAnAsciiLocale() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        RepeatText text = new RepeatText(
                new Terminal(new PrintStream(out, false, US_ASCII), new PrintStream(err, true, US_ASCII)), false);
        text.accept(new RepeatedTurn(0, new KeptRound.Turn(1, "", new byte[0], BotReply.NONE, 1), "SAY é", null, true));
        text.finish();
        assertThat(out.toString(UTF_8).lines()).containsExactly("SAY é");
        assertThat(err.toString(US_ASCII)).contains("1 answer, of which 1 differs from those recorded");
    }
}
