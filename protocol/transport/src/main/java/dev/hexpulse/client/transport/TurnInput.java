package dev.hexpulse.client.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;
import java.util.function.LongSupplier;

/**
 * Reads a referee's turns from standard input, as on CodinGame, and measures the time used in each turn. It is fast
 * because it parses numbers in its own buffer, and a read never waits for more input than the byte that ends its value.
 * Text is UTF-8, and lines end in LF or CRLF. It is not thread-safe.
 *
 * <p>A read throws {@link InputMismatchException} for a wrong value, and {@link NoSuchElementException} if the input
 * ends first. Both messages give the line number.
 *
 * <pre>{@code
 * TurnInput in = new TurnInput(System.in);
 * int cells = in.readInt();
 * while (in.nextTurn()) {
 *     int score = in.readInt();
 *     while (in.isWithinMillis(in.turn() == 1 ? 900 : 85)) {
 *         // search a little further
 *     }
 *     System.out.println("WAIT");
 * }
 * }</pre>
 */
public final class TurnInput {
    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_QUOTE_LENGTH = 40;

    private final InputStream source;
    private final LongSupplier nanoTime;
    private byte[] buffer = new byte[1 << 16];
    /** Where the word or line that is being read begins. A refill keeps the bytes from this index on. */
    private int start;

    private int position;
    private int end;
    private int line = 1;
    private boolean inMidLine;
    private boolean hasInputStarted;
    private int turn;
    private long turnStart;

    /** Makes a reader, without reading yet. It buffers input, so do not read from the stream in any other way. */
    public TurnInput(InputStream source) {
        this(source, System::nanoTime);
    }

    TurnInput(InputStream source, LongSupplier nanoTime) {
        this.source = source;
        this.nanoTime = nanoTime;
    }

    /** Makes a reader of a text, so that the code which reads standard input can also read a recorded turn. */
    public static TurnInput of(String text) {
        return new TurnInput(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    /**
     * Waits for the first byte of the next turn, and starts its clock. The first turn's clock runs from the first byte
     * of the input, so it includes whatever was read before it. Empty lines before a turn are skipped.
     *
     * @return false if the input has ended instead
     * @throws InputMismatchException if a part of the last line was left unread
     */
    public boolean nextTurn() {
        int lastLine = line;
        String unread = inMidLine ? readRestOfLine() : "";
        if (!unread.isEmpty()) {
            throw mismatch(lastLine, "the end of the turn", unread);
        }
        for (start = position; hasByte(); start = ++position) {
            if (buffer[position] == '\n') {
                line++;
            } else if (buffer[position] != '\r') {
                turnStart = ++turn == 1 ? turnStart : nanoTime.getAsLong();
                return true;
            }
        }
        return false;
    }

    /** Returns the number of this turn, from 1; 0 before the first. */
    public int turn() {
        return turn;
    }

    /** Returns the time since this turn's first byte; zero before any input. */
    public Duration elapsed() {
        return Duration.ofNanos(elapsedNanos());
    }

    /**
     * Tells whether this turn has so far taken less than {@code millis} ms. It allocates nothing, so a search can call
     * it often.
     */
    public boolean isWithinMillis(long millis) {
        return elapsedNanos() / 1_000_000 < millis;
    }

    /**
     * Returns what is left of this turn's time, as a search's budget needs it. It is negative once the time is up.
     *
     * @param firstMillis the time that the bot may use on the first turn
     * @param laterMillis the time on each later turn. Give less than the contest's limits, to keep a reserve
     */
    public Duration timeLeft(long firstMillis, long laterMillis) {
        return Duration.ofMillis(turn <= 1 ? firstMillis : laterMillis).minusNanos(elapsedNanos());
    }

    /**
     * Warms up the JVM in the first turn's spare time, so that turn 2 does not pay for loading and compiling your code.
     * Call it before you print the first answer; on later turns it returns at once.
     *
     * <p>It runs {@code practiceTurn} again and again, and starts no run that would likely end after
     * {@code untilMillis}. Meanwhile it discards what is printed to {@code System.out} and {@code System.err}. An
     * exception ends the warm-up with one line on standard error, and the bot plays on.
     *
     * @param untilMillis on this turn's clock. Leave 300 ms of the contest's limit, which may include the JVM's start
     * @param practiceTurn decides one turn with a spare bot on a copy of the state. It must not read input
     * @return the number of runs that ended normally
     */
    public int warmUp(long untilMillis, Runnable practiceTurn) {
        return turn > 1 ? 0 : WarmUp.run(practiceTurn, untilMillis * 1_000_000 - elapsedNanos(), nanoTime);
    }

    /** Reads the next word as a whole number, with an optional sign. */
    public int readInt() {
        return (int) readInteger("an int", Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** Like {@link #readInt}, for 64 bits. */
    public long readLong() {
        return readInteger("a long", Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** Reads the next word as a number with a decimal point, whatever the locale. */
    public double readDouble() {
        findWord("a number");
        try {
            return Double.parseDouble(text());
        } catch (NumberFormatException e) {
            throw mismatch(line, "a number", text());
        }
    }

    /** Skips white space, including line ends, and returns the text up to the next white space. */
    public String readWord() {
        findWord("a word");
        return text();
    }

    /**
     * Reads a line, without its line end. If the current line was partly read and its rest is not blank, it returns
     * that rest. Otherwise it returns the next line, so you can call it directly after {@link #readInt}.
     */
    public String readLine() {
        String rest = inMidLine ? readRestOfLine() : "";
        if (!rest.isEmpty()) {
            return rest;
        }
        start = position;
        if (!hasByte()) {
            throw endOfInput("a line");
        }
        return readToLineEnd();
    }

    /**
     * Reads what is left of this line, without white space around it. The result may be empty, for example when an
     * optional text is missing.
     */
    public String readRestOfLine() {
        return readToLineEnd().strip();
    }

    private long elapsedNanos() {
        return hasInputStarted ? nanoTime.getAsLong() - turnStart : 0;
    }

    private String readToLineEnd() {
        start = position;
        while (hasByte() && buffer[position] != '\n') {
            position++;
        }
        String text = text();
        if (position < end) {
            position++;
            line++;
        }
        inMidLine = false;
        return text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
    }

    private long readInteger(String expected, long min, long max) {
        findWord(expected);
        boolean negative = buffer[start] == '-';
        int at = negative || buffer[start] == '+' ? start + 1 : start;
        boolean valid = at < position;
        // The sum is kept negative, because Long.MIN_VALUE has no positive counterpart.
        long sum = 0;
        for (; valid && at < position; at++) {
            int digit = buffer[at] - '0';
            valid = digit >= 0 && digit <= 9 && sum >= Long.MIN_VALUE / 10 && sum * 10 >= Long.MIN_VALUE + digit;
            sum = sum * 10 - digit;
        }
        if (!valid || sum < (negative ? min : -max)) {
            throw mismatch(line, expected, text());
        }
        return negative ? sum : -sum;
    }

    private void findWord(String expected) {
        for (start = position; hasByte() && isBlank(buffer[position]); start = ++position) {
            if (buffer[position] == '\n') {
                line++;
            }
        }
        if (position == end) {
            throw endOfInput(expected);
        }
        while (hasByte() && !isBlank(buffer[position])) {
            position++;
        }
        inMidLine = true;
    }

    private static boolean isBlank(byte next) {
        return next >= 0 && next <= ' ';
    }

    private String text() {
        return new String(buffer, start, position - start, UTF_8);
    }

    private boolean hasByte() {
        return position < end || refill();
    }

    private boolean refill() {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            end -= start;
            position = end;
            start = 0;
        } else if (end == MAX_BYTES) {
            throw new InputMismatchException("line " + line + " of the input is past the limit of 16 MiB");
        } else if (end == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * end);
        }
        try {
            end += Math.max(0, source.read(buffer, end, buffer.length - end));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read line " + line + " of the input: " + e.getMessage(), e);
        }
        if (!hasInputStarted && end > 0) {
            hasInputStarted = true;
            turnStart = nanoTime.getAsLong();
            // A file of saved turns may start with a byte-order mark.
            if (end >= 3 && new String(buffer, 0, 3, UTF_8).equals("\uFEFF")) {
                start = 3;
                position = 3;
                return hasByte();
            }
        }
        return position < end;
    }

    private NoSuchElementException endOfInput(String expected) {
        return new NoSuchElementException("the input ended on line " + line + ", where " + expected + " was expected");
    }

    private static InputMismatchException mismatch(int line, String expected, String found) {
        String quote = found.length() > MAX_QUOTE_LENGTH ? found.substring(0, MAX_QUOTE_LENGTH) + "..." : found;
        return new InputMismatchException("line " + line + " of the input has \"" + quote.replaceAll("\\p{Cc}", " ")
                + "\" where " + expected + " was expected");
    }
}
