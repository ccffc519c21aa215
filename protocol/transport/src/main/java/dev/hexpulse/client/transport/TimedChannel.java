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
    /** The JDK copies all that it is offered on each try, which for a large message would take quadratic time. */
    private static final int LARGEST_WRITE = 1 << 16;

    /** What messages call the other end. */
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

    /** Returns the bytes that have come and are not yet taken. There are none only if the peer has hung up. */
    ByteBuffer read(Deadline deadline) throws IOException {
        if (!channel.isOpen()) {
            throw explained(new ClosedChannelException());
        }
        while (!received.hasRemaining()) {
            int count;
            try {
                count = channel.read(received.clear());
            } catch (IOException e) {
                throw explained(e);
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
                count = channel.write(ByteBuffer.wrap(bytes, sent, Math.min(bytes.length - sent, LARGEST_WRITE)));
            } catch (IOException e) {
                throw explained(e);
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
            throw explained(e);
        }
    }

    private IOException explained(Exception e) {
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
