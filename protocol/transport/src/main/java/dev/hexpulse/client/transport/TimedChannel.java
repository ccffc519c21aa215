package dev.hexpulse.client.transport;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;

/** A connected socket on which every wait has a deadline. A plain socket has none for writing. */
final class TimedChannel implements Closeable {
    /**
     * The JDK copies the whole buffer on each write call. Without this limit, a large message would take quadratic
     * time.
     */
    private static final int MAX_WRITE_BYTES = 1 << 16;

    /** The name of the other side in error messages, such as "the server". */
    final String peer;

    private final SocketChannel channel;
    // One for each direction, so that one thread can write while another waits to read.
    private final Selector readable;
    private final Selector writable;
    private final ByteBuffer received = ByteBuffer.allocate(1 << 16).flip();

    TimedChannel(SocketChannel channel, String peer) throws IOException {
        this.peer = peer;
        this.channel = channel;
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
        readable = Selector.open();
        try {
            writable = Selector.open();
        } catch (IOException e) {
            readable.close();
            throw e;
        }
        channel.register(readable, SelectionKey.OP_READ);
        channel.register(writable, SelectionKey.OP_WRITE);
    }

    /**
     * Waits for bytes, and returns those not yet consumed. The buffer is empty only if the peer has closed the
     * connection.
     */
    ByteBuffer read(Deadline deadline) throws IOException {
        if (!channel.isOpen()) {
            throw connectionError(new ClosedChannelException());
        }
        while (!received.hasRemaining()) {
            int count;
            try {
                count = channel.read(received.clear());
            } catch (IOException e) {
                throw connectionError(e);
            } finally {
                received.flip();
            }
            if (count < 0) {
                break;
            } else if (count == 0) {
                await(readable, deadline);
            }
        }
        return received;
    }

    void write(byte[] bytes, Deadline deadline) throws IOException {
        for (int sent = 0; sent < bytes.length; ) {
            int count;
            try {
                count = channel.write(ByteBuffer.wrap(bytes, sent, Math.min(bytes.length - sent, MAX_WRITE_BYTES)));
            } catch (IOException e) {
                throw connectionError(e);
            }
            sent += count;
            if (count == 0) {
                await(writable, deadline);
            }
        }
    }

    private void await(Selector selector, Deadline deadline) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted while waiting for " + peer);
        }
        try {
            selector.select(ready -> {}, deadline.millisLeft());
        } catch (ClosedSelectorException e) {
            throw connectionError(e);
        }
    }

    private IOException connectionError(Exception e) {
        return new IOException(
                channel.isOpen() ? "the connection was cut (" + e.getMessage() + ")" : "the connection is closed", e);
    }

    @Override
    public void close() throws IOException {
        try (readable;
                writable) {
            channel.close();
        }
    }
}
