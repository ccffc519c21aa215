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
 * many lines, or binary fields. All its reads share one deadline and a limit of 16 MiB, however the bytes trickle in.
 *
 * <p>A read throws {@link EOFException} if the server hangs up first, and {@link SocketTimeoutException} if it would
 * have to wait past the deadline. Any failure closes the connection, since the start of the next message is lost.
 */
public final class TcpMessage {
    private static final int MAX_BYTES = 16 << 20;

    private final TimedChannel channel;
    private final Deadline deadline;
    private int allowance = MAX_BYTES;

    TcpMessage(TimedChannel channel, Duration time) {
        this.channel = channel;
        deadline = new Deadline(time, channel.peer + " did not finish its message within");
    }

    /** Reads UTF-8 up to a line feed, and returns it without that or a carriage return before it. */
    public String readLine() throws IOException {
        String line = new String(readUntil((byte) '\n'), UTF_8);
        return line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
    }

    /** Returns the bytes before the next delimiter, and drops the delimiter. */
    public byte[] readUntil(byte delimiter) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (true) {
            ByteBuffer arrived = arrived();
            int start = arrived.position();
            int end = start;
            while (end < arrived.limit() && arrived.get(end) != delimiter) {
                end++;
            }
            spend(end - start);
            bytes.write(arrived.array(), arrived.arrayOffset() + start, end - start);
            if (arrived.position(end).hasRemaining()) {
                readByte();
                return bytes.toByteArray();
            }
        }
    }

    /** Reads one byte, which is signed. */
    public byte readByte() throws IOException {
        spend(1);
        return arrived().get();
    }

    /**
     * Reads exactly so many bytes, for {@link ByteBuffer#wrap} to make numbers of. The count may come straight from the
     * server: one that is negative or past the limit is an {@link IOException}, before any memory is taken.
     */
    public byte[] readBytes(int count) throws IOException {
        if (count < 0) {
            throw closing(new IOException(channel.peer + "'s message cannot have a part of " + count + " bytes"));
        }
        spend(count);
        byte[] bytes = new byte[count];
        for (int filled = 0; filled < count; ) {
            ByteBuffer arrived = arrived();
            int part = Math.min(count - filled, arrived.remaining());
            arrived.get(bytes, filled, part);
            filled += part;
        }
        return bytes;
    }

    private void spend(int count) throws IOException {
        if (count > allowance) {
            throw closing(new IOException(channel.peer + "'s message is larger than the limit of 16 MiB"));
        }
        allowance -= count;
    }

    /** Returns at least one byte. */
    private ByteBuffer arrived() throws IOException {
        ByteBuffer arrived;
        try {
            arrived = channel.read(deadline);
        } catch (IOException e) {
            throw closing(e);
        }
        if (!arrived.hasRemaining()) {
            throw closing(new EOFException("the connection was cut in the middle of a message"));
        }
        return arrived;
    }

    private IOException closing(IOException failure) throws IOException {
        channel.close();
        return failure;
    }
}
