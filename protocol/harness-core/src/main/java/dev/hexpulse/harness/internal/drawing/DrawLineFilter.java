package dev.hexpulse.harness.internal.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * Takes the {@code #draw} lines out of a bot's output. The bot prints them only because the harness asks, so a referee
 * must never see them. All else is passed on at once, in one piece for each write.
 */
public final class DrawLineFilter extends OutputStream {
    private static final byte[] PREFIX = "#draw ".getBytes(StandardCharsets.US_ASCII);
    private static final int OTHER_LINE = -1;

    private final OutputStream others;
    private final OutputStream drawings;

    /** How many bytes of the prefix the open line has begun with. They are held back until the line's kind is known. */
    private int matched;

    /** Closing it closes only {@code others}. */
    public DrawLineFilter(OutputStream others, OutputStream drawings) {
        this.others = others;
        this.drawings = drawings;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        ByteArrayOutputStream passed = new ByteArrayOutputStream();
        ByteArrayOutputStream drawn = new ByteArrayOutputStream();
        for (int at = offset; at < offset + length; ) {
            if (matched == OTHER_LINE || matched == PREFIX.length) {
                int end = at;
                while (end < offset + length - 1 && bytes[end] != '\n') {
                    end++;
                }
                (matched == OTHER_LINE ? passed : drawn).write(bytes, at, end + 1 - at);
                matched = bytes[end] == '\n' ? 0 : matched;
                at = end + 1;
            } else if (bytes[at] == PREFIX[matched]) {
                at++;
                drawn.write(PREFIX, 0, ++matched == PREFIX.length ? matched : 0);
            } else {
                passed.write(PREFIX, 0, matched);
                matched = OTHER_LINE;
            }
        }
        if (drawn.size() > 0) {
            drawn.writeTo(drawings);
        }
        if (passed.size() > 0) {
            passed.writeTo(others);
        }
    }

    @Override
    public void close() throws IOException {
        try (others) {
            if (matched > 0 && matched < PREFIX.length) {
                others.write(PREFIX, 0, matched);
            }
        }
    }
}
