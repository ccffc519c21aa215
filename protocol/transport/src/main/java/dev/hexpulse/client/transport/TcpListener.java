package dev.hexpulse.client.transport;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.Optional;

/**
 * Listens on a TCP port, so that bots can connect to a referee. Only one thread may accept connections, and any thread
 * may close the listener.
 */
public final class TcpListener implements Closeable {
    private static final Duration SILENCE_LIMIT = Duration.ofMinutes(5);

    private final ServerSocketChannel channel;

    private TcpListener(ServerSocketChannel channel) {
        this.channel = channel;
    }

    /**
     * Starts to listen. Port 0 picks a free port. Other machines can connect unless the host is a loopback address,
     * such as 127.0.0.1.
     */
    public static TcpListener on(String host, int port) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open();
        try {
            return new TcpListener(channel.bind(new InetSocketAddress(InetAddress.getByName(host), port)));
        } catch (IOException e) {
            channel.close();
            throw new IOException("cannot listen on " + host + ":" + port + " (" + e.getMessage() + ")", e);
        }
    }

    /** Returns the actual port, which is useful after asking for port 0. */
    public int port() {
        return channel.socket().getLocalPort();
    }

    /**
     * Waits up to {@code time} for a bot to connect. The result is empty if none does.
     *
     * @param messageLimit as for {@link TcpConnection.Builder#messageLimit}
     */
    public Optional<TcpConnection> accept(Duration time, Duration messageLimit) throws IOException {
        channel.socket().setSoTimeout((int) Math.max(1, Math.min(Integer.MAX_VALUE, time.toMillis())));
        try {
            return Optional.of(new TcpConnection(
                    new TimedChannel(channel.socket().accept().getChannel(), "the bot"), SILENCE_LIMIT, messageLimit));
        } catch (SocketTimeoutException timedOut) {
            return Optional.empty();
        }
    }

    /** Frees the port. Connections that were accepted stay open. */
    @Override
    public void close() throws IOException {
        channel.close();
    }
}
