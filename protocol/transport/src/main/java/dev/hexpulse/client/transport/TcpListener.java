package dev.hexpulse.client.transport;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.Optional;

/** The referee's end of a contest over TCP: a port that bots connect to. One thread accepts, and any may close it. */
public final class TcpListener implements Closeable {
    private static final Duration SILENCE_LIMIT = Duration.ofMinutes(5);

    private final ServerSocketChannel channel;

    private TcpListener(ServerSocketChannel channel) {
        this.channel = channel;
    }

    /** Starts to listen. The port 0 picks a free one, and any host but a loopback one opens it to other machines. */
    public static TcpListener on(String host, int port) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open();
        try {
            return new TcpListener(channel.bind(new InetSocketAddress(InetAddress.getByName(host), port)));
        } catch (IOException e) {
            channel.close();
            throw new IOException("cannot listen on " + host + ":" + port + " (" + e.getMessage() + ")", e);
        }
    }

    /** Returns the port that it really listens on. */
    public int port() {
        return channel.socket().getLocalPort();
    }

    /**
     * Waits for a bot to connect, and returns nothing if none has within the time.
     *
     * @param messageLimit as for {@link TcpConnection.Builder#messageLimit}
     */
    public Optional<TcpConnection> accept(Duration time, Duration messageLimit) throws IOException {
        channel.socket().setSoTimeout((int) Math.max(1, Math.min(Integer.MAX_VALUE, time.toMillis())));
        try {
            return Optional.of(new TcpConnection(
                    new TimedChannel(channel.socket().accept().getChannel(), "the bot"), SILENCE_LIMIT, messageLimit));
        } catch (SocketTimeoutException nobody) {
            return Optional.empty();
        }
    }

    /** Frees the port. Connections that were accepted stay open. */
    @Override
    public void close() throws IOException {
        channel.close();
    }
}
