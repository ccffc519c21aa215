package dev.hexpulse.client.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Optional;

/**
 * A TCP connection with a time limit on connecting, reading and writing. A call throws {@link SocketTimeoutException}
 * when it times out, and {@link InterruptedIOException} when its thread is interrupted. One thread may receive while
 * another sends, and any thread may close the connection.
 *
 * <pre>{@code
 * try (TcpConnection server = TcpConnection.to("127.0.0.1", 7099).open()) {
 *     server.sendLine("hello");
 *     String greeting = server.receive().orElseThrow().readLine();
 * }
 * }</pre>
 */
public final class TcpConnection implements Closeable {
    private final TimedChannel channel;
    private final Duration silenceLimit;
    private final Duration messageLimit;

    TcpConnection(TimedChannel channel, Duration silenceLimit, Duration messageLimit) {
        this.channel = channel;
        this.silenceLimit = silenceLimit;
        this.messageLimit = messageLimit;
    }

    /**
     * Returns a builder for a connection to a host, given by its name or its IP address.
     *
     * @throws IllegalArgumentException if the host is blank, or the port is not from 1 to 65535
     */
    public static Builder to(String host, int port) {
        if (host.isBlank()) {
            throw new IllegalArgumentException("the host is blank; give a name or an IP address");
        }
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException("the port must be from 1 to 65535, but is " + port);
        }
        return new Builder(host, port);
    }

    /**
     * Waits for the first byte of the next message, which starts where reading stopped.
     *
     * @return empty if the other side has closed the connection
     * @throws SocketTimeoutException after the {@linkplain Builder#silenceLimit silence limit}; the connection stays
     *     open, so you may call this again
     */
    public Optional<TcpMessage> receive() throws IOException {
        return receive(silenceLimit);
    }

    /**
     * Like {@link #receive()}, with a time limit for this call only. If a message has already started to arrive, it is
     * returned even when the limit is zero.
     */
    public Optional<TcpMessage> receive(Duration limit) throws IOException {
        return channel.read(new Deadline(limit, channel.peer + " has sent nothing for"))
                        .hasRemaining()
                ? Optional.of(new TcpMessage(channel, messageLimit))
                : Optional.empty();
    }

    /**
     * Sends these bytes at once.
     *
     * @throws SocketTimeoutException after the {@linkplain Builder#messageLimit message limit}. That closes the
     *     connection, because the other side could not parse anything after half a message
     */
    public void send(byte[] bytes) throws IOException {
        try {
            channel.write(bytes, new Deadline(messageLimit, channel.peer + " did not read the whole message within"));
        } catch (InterruptedIOException e) {
            channel.close();
            throw e;
        }
    }

    /** Like {@link #send}, but sends text as UTF-8, followed by a line feed. */
    public void sendLine(String text) throws IOException {
        send((text + '\n').getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    /**
     * Collects the settings of a {@link TcpConnection}. A limit that is zero or negative throws
     * {@link IllegalArgumentException}.
     */
    public static final class Builder {
        private final String host;
        private final int port;
        private Duration connectLimit = Duration.ofSeconds(10);
        private Duration pauseBetweenTries = Duration.ofMillis(200);
        private Duration silenceLimit = Duration.ofMinutes(5);
        private Duration messageLimit = Duration.ofSeconds(30);

        private Builder(String host, int port) {
            this.host = host;
            this.port = port;
        }

        /**
         * Sets how long to keep trying to connect, since a bot is often started before its server. The default is 10 s.
         */
        public Builder connectLimit(Duration time) {
            connectLimit = positive(time);
            return this;
        }

        /** Sets the pause after a failed try to connect. The default is 0.2 s, and the minimum is 10 ms. */
        public Builder pauseBetweenTries(Duration pause) {
            pauseBetweenTries = pause;
            return this;
        }

        /**
         * Sets how long to wait for a message to begin. The default is 5 minutes, because the server may wait for other
         * bots to start.
         */
        public Builder silenceLimit(Duration time) {
            silenceLimit = positive(time);
            return this;
        }

        /**
         * Sets how long a message may take from its first byte to its last, when sending or receiving. The default is
         * 30 s.
         */
        public Builder messageLimit(Duration time) {
            messageLimit = positive(time);
            return this;
        }

        /** Connects, trying each of the host's addresses. An unknown name fails at once. */
        public TcpConnection open() throws IOException, InterruptedException {
            return open(new TcpConnector(InetAddress::getAllByName, Ticker.system()));
        }

        TcpConnection open(TcpConnector connector) throws IOException, InterruptedException {
            return new TcpConnection(
                    connector.connect(host, port, connectLimit, pauseBetweenTries), silenceLimit, messageLimit);
        }

        private static Duration positive(Duration time) {
            if (time.isNegative() || time.isZero()) {
                throw new IllegalArgumentException("a time limit must be positive, but is " + time);
            }
            return time;
        }
    }
}
