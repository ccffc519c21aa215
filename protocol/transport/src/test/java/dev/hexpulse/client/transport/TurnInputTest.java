package dev.hexpulse.client.transport;

import static dev.hexpulse.client.transport.TurnInput.of;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.InputMismatchException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TurnInputTest {
    /** A pipe on which each piece takes a second to come, and which fails a read that would wait for ever. */
    private static final class Pipe extends InputStream {
        final Deque<String> pieces;
        long now;

        Pipe(String... pieces) {
            this.pieces = new ArrayDeque<>(List.of(pieces));
        }

        @Override
        public int read() {
            throw new AssertionError("single bytes are slow");
        }

        @Override
        public int read(byte[] into, int from, int most) {
            assertThat(pieces).as("input that the referee has sent").isNotEmpty();
            now += 1_000_000_000;
            byte[] piece = pieces.remove().getBytes(UTF_8);
            System.arraycopy(piece, 0, into, from, piece.length);
            return piece.length;
        }
    }

    @Test
    void aWarmUpEndsBeforeItsTimeAndOnlyRunsOnTheFirstTurn() {
        Pipe pipe = new Pipe("a\n", "b\n");
        TurnInput in = new TurnInput(pipe, () -> pipe.now);
        Runnable practice = () -> pipe.now += 150_000_000;
        in.nextTurn();
        in.readLine();
        pipe.now += 200_000_000;
        assertThat(in.warmUp(700, practice)).isEqualTo(3);
        assertThat(in.elapsed()).hasMillis(650);
        in.nextTurn();
        assertThat(in.warmUp(700, practice)).isZero();
    }

    @Test
    void aWarmUpPrintsNothingButItsFailure() {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Deque<PrintStream> keptByTheBot = new ArrayDeque<>();
        System.setOut(new PrintStream(printed, true, UTF_8));
        System.setErr(System.out);
        try {
            new TurnInput(InputStream.nullInputStream()).warmUp(60_000, () -> {
                System.out.println("practice");
                keptByTheBot.add(System.out);
                System.err.println("thinking");
                throw new IllegalStateException("no moves");
            });
            System.out.println("answer");
            keptByTheBot.remove().println("next answer");
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(printed.toString(UTF_8).lines())
                .containsExactly(
                        "the warm-up threw java.lang.IllegalStateException: no moves", "answer", "next answer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void itReadsValuesWordsAndLinesOfAnyOrdinaryFile(String lineEnd) {
        TurnInput in = of("\uFEFF-3 +4\t2.5 \n  #.# \n\nSAY  hi é\nSAY\n7\n\n".replace("\n", lineEnd));
        assertThat(in.nextTurn()).isTrue();
        assertThat(List.of(in.readInt(), in.readLong(), in.readDouble())).isEqualTo(List.of(-3, 4L, 2.5));
        assertThat(List.of(in.readLine(), in.readLine())).containsExactly("  #.# ", "");
        assertThat(List.of(in.readWord(), in.readLine(), in.readWord(), in.readRestOfLine()))
                .containsExactly("SAY", "hi é", "SAY", "");
        assertThat(in.readInt()).isEqualTo(7);
        assertThat(in.nextTurn()).isFalse();
        assertThat(in.nextTurn()).isFalse();
    }

    @Test
    void itNeverWaitsForMoreThanWasAskedFor() {
        Pipe pipe = new Pipe("1", "2 ");
        TurnInput in = new TurnInput(pipe);
        assertThat(in.nextTurn()).isTrue();
        assertThat(pipe.pieces).hasSize(1);
        assertThat(in.readInt()).isEqualTo(12);
        pipe.pieces.add("word\r");
        assertThat(in.readWord()).isEqualTo("word");
        pipe.pieces.add("\n row\n");
        assertThat(in.nextTurn()).isTrue();
        assertThat(in.readLine()).isEqualTo(" row");
    }

    @Test
    void theClockStartsWithATurnsFirstByteAndTheFirstTurnIncludesWhatCameBefore() {
        Pipe pipe = new Pipe("9\n", "1\r", "\n", "2 ", "3\n");
        TurnInput in = new TurnInput(pipe, () -> pipe.now);
        assertThat(in.elapsed()).isZero();
        in.readInt();
        in.nextTurn();
        assertThat(in.elapsed()).hasSeconds(1);
        in.readInt();
        in.nextTurn();
        assertThat(in.turn()).isEqualTo(2);
        assertThat(in.elapsed()).isZero();
        assertThat(in.readInt() + in.readInt()).isEqualTo(5);
        assertThat(in.isWithinMillis(1_001)).isTrue();
        assertThat(in.isWithinMillis(1_000)).isFalse();
        assertThat(in.timeLeft(9_000, 1_085)).hasMillis(85);
        assertThat(in.timeLeft(9_000, 900)).hasMillis(-100);
    }

    @Test
    void itAgreesWithTheJdkWhereverTheInputIsSplit() {
        Random random = new Random(1);
        long[] numbers = LongStream.concat(
                        LongStream.of(Long.MIN_VALUE, Long.MAX_VALUE, 0),
                        random.longs(30_000).map(n -> n >> random.nextInt(64)))
                .toArray();
        String word = "é".repeat(100_000);
        String text = LongStream.of(numbers)
                .mapToObj(n -> n + (n % 3 == 0 ? "\r\n" : " "))
                .collect(Collectors.joining("", "", word));
        TurnInput in = new TurnInput(new ByteArrayInputStream(text.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int from, int most) {
                return super.read(into, from, Math.min(most, 1 + random.nextInt(40)));
            }
        });
        assertThat(LongStream.generate(in::readLong).limit(numbers.length).toArray())
                .isEqualTo(numbers);
        assertThat(in.readWord()).isEqualTo(word);
        assertThat(in.nextTurn()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "1x", "1.5", "é", "2147483648", "-2147483649", "18446744073709551617"})
    void aWrongIntIsQuotedWithItsLine(String word) {
        TurnInput in = of("-2147483648\n2147483647 " + word + "\n");
        assertThat(List.of(in.readInt(), in.readInt())).containsExactly(Integer.MIN_VALUE, Integer.MAX_VALUE);
        assertThatThrownBy(in::readInt)
                .isInstanceOf(InputMismatchException.class)
                .hasMessage("line 2 of the input has \"" + word + "\" where an int was expected");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9223372036854775808", "-9223372036854775809"})
    void aLongNeverOverflows(String word) {
        assertThatThrownBy(of(word)::readLong).hasMessageContaining("where a long was expected");
    }

    @Test
    void otherFaultsAreNamed() {
        assertThatThrownBy(of("\n")::readInt)
                .isExactlyInstanceOf(NoSuchElementException.class)
                .hasMessage("the input ended on line 2, where an int was expected");
        assertThatThrownBy(of("")::readLine).hasMessageContaining("where a line was expected");
        assertThatThrownBy(of("1,5")::readDouble).hasMessageContaining("\"1,5\" where a number");
        assertThatThrownBy(of("x".repeat(17 << 20))::readLine).hasMessageContaining("limit of 16 MiB");
        TurnInput in = of("1 2\n3\n");
        in.readInt();
        assertThatThrownBy(in::nextTurn)
                .hasMessage("line 1 of the input has \"2\" where the end of the turn was expected");
    }
}
