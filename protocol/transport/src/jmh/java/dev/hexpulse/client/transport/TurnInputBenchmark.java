package dev.hexpulse.client.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Random;
import java.util.Scanner;
import java.util.StringTokenizer;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads a game of 100 turns, each 100 lines of three numbers, from memory. The time is for one turn. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(TurnInputBenchmark.TURNS)
public class TurnInputBenchmark {
    static final int TURNS = 100;
    private static final int LINES = 100;

    private byte[] game = new byte[0];

    /** Writes the game, and checks that all three readers find the same sum in it. */
    @Setup
    public void write() throws IOException {
        Random random = new Random(1);
        game = Stream.generate(() -> random.nextInt(300) + " " + random.nextInt(50) + " " + random.nextInt(50) + "\n")
                .limit(TURNS * LINES)
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        assertThat(turnInput()).isEqualTo(scanner()).isEqualTo(tokenizer());
    }

    /** Includes starting each turn's clock. */
    @Benchmark
    public long turnInput() {
        TurnInput in = new TurnInput(new ByteArrayInputStream(game));
        long sum = 0;
        while (in.nextTurn()) {
            for (int value = 0; value < 3 * LINES; value++) {
                sum += in.readInt();
            }
        }
        return sum;
    }

    /** Reads with {@code Scanner}, as the starter code of contests does. */
    @Benchmark
    public long scanner() {
        Scanner in = new Scanner(new ByteArrayInputStream(game), UTF_8);
        long sum = 0;
        for (int value = 0; value < 3 * LINES * TURNS; value++) {
            sum += in.nextInt();
        }
        return sum;
    }

    /** Reads with {@code BufferedReader} and {@code StringTokenizer}, the usual replacement for {@code Scanner}. */
    @Benchmark
    public long tokenizer() throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(game), UTF_8));
        long sum = 0;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); ) {
                sum += Integer.parseInt(words.nextToken());
            }
        }
        return sum;
    }
}
