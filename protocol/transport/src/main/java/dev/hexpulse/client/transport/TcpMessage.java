package dev.hexpulse.client.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;

/**
 * A message that has begun to arrive on a {@link TcpConnection}. It ends where you stop reading, so it may be a line,
 * many lines, or binary fields. All reads of one message share one deadline and a size limit of 16 MiB. Bytes that
 * arrive slowly do not extend the deadline.
 *
 * <p>A read throws {@link EOFException} if the other side closes the connection first, and
 * {@link SocketTimeoutException} if it would have to wait past the deadline. Any failure closes the connection, since
 * the start of the next message is lost.
 */
public final class TcpMessage {
    private static final int MAX_BYTES = 16 << 20;

    private final TimedChannel channel;
    private final Deadline deadline;
    private int bytesLeft = MAX_BYTES;

    TcpMessage(TimedChannel channel, Duration time) {
        this.channel = channel;
        deadline = new Deadline(time, channel.peer + " did not finish its message within");
    }

    /** Reads one line of UTF-8, and returns it without its LF or CRLF. */
    public String readLine() throws IOException {
        String line = new String(readUntil((byte) '\n'), UTF_8);
        return line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
    }

    /** Returns the bytes before the next delimiter, and drops the delimiter. */
    public byte[] readUntil(byte delimiter) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (true) {
            ByteBuffer arrived = awaitBytes();
            int start = arrived.position();
            int end = start;
            while (end < arrived.limit() && arrived.get(end) != delimiter) {
                end++;
            }
            countBytes(end - start);
            bytes.write(arrived.array(), arrived.arrayOffset() + start, end - start);
            if (arrived.position(end).hasRemaining()) {
                readByte();
                return bytes.toByteArray();
            }
        }
    }

    /** Reads one byte, which is signed. */
    public byte readByte() throws IOException {
        countBytes(1);
        return awaitBytes().get();
    }

    /**
     * Reads exactly {@code count} bytes. Use {@link ByteBuffer#wrap} to get numbers from them. It is safe to pass a
     * count that the server sent: a negative count or one above the size limit throws {@link IOException} before any
     * memory is allocated.
     */
    public byte[] readBytes(int count) throws IOException {
        if (count < 0) {
            throw closeAfter(new IOException(channel.peer + "'s message cannot have a part of " + count + " bytes"));
        }
        countBytes(count);
        byte[] bytes = new byte[count];
        for (int filled = 0; filled < count; ) {
            ByteBuffer arrived = awaitBytes();
            int part = Math.min(count - filled, arrived.remaining());
            arrived.get(bytes, filled, part);
            filled += part;
        }
        return bytes;
    }

    private void countBytes(int count) throws IOException {
        if (count > bytesLeft) {
            throw closeAfter(new IOException(channel.peer + "'s message is larger than the limit of 16 MiB"));
        }
        bytesLeft -= count;
    }

    /** Waits until the channel's buffer holds at least one byte, and returns the buffer. */
    private ByteBuffer awaitBytes() throws IOException {
        ByteBuffer arrived;
        try {
            arrived = channel.read(deadline);
        } catch (IOException e) {
            throw closeAfter(e);
        }
        if (!arrived.hasRemaining()) {
            throw closeAfter(new EOFException("the connection was cut in the middle of a message"));
        }
        return arrived;
    }

    private IOException closeAfter(IOException failure) throws IOException {
        channel.close();
        return failure;
    }
}
