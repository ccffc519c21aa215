package dev.hexpulse.examples.kit;

import dev.hexpulse.client.transport.Retries;
import dev.hexpulse.client.transport.Ticker;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.time.Duration;

/** A bot's TCP connection. No read waits for ever, and every failure says what happened in plain words. */
public final class Connection implements Closeable {
    /** A server may be busy starting other bots for minutes. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final Duration TIME_TO_CONNECT = Duration.ofSeconds(10);

    private final Socket socket;
    private final InputStream in;

    Connection(Socket socket, Duration patience) throws IOException {
        this.socket = socket;
        socket.setTcpNoDelay(true);
        socket.setSoTimeout((int) patience.toMillis());
        in = new BufferedInputStream(socket.getInputStream());
    }

    /**
     * Connects, trying for up to ten seconds, since a bot is often started before its server.
     *
     * @throws IllegalArgumentException if the port is not a number from 1 to 65535
     */
    public static Connection open(String host, String port, Duration pauseBetweenTries)
            throws IOException, InterruptedException {
        return open(host, port, pauseBetweenTries, Ticker.system());
    }

    static Connection open(String host, String port, Duration pauseBetweenTries, Ticker ticker)
            throws IOException, InterruptedException {
        if (!port.matches("[1-9]\\d{0,4}") || Integer.parseInt(port) > 65_535) {
            throw new IllegalArgumentException("the port must be a number from 1 to 65535");
        }
        InetSocketAddress address = new InetSocketAddress(host, Integer.parseInt(port));
        if (address.isUnresolved()) {
            throw new IOException("the host's name is unknown");
        }
        try {
            return new Retries(ticker, pauseBetweenTries)
                    .call(TIME_TO_CONNECT, timeout -> connect(address, timeout), failure -> true);
        } catch (IOException e) {
            throw new IOException(
                    "cannot connect to " + host + ":" + port + " (" + e.getMessage()
                            + "); start the server first, or try 'simulate'",
                    e);
        }
    }

    private static Connection connect(InetSocketAddress address, Duration timeout) throws IOException {
        Socket socket = new Socket();
        try {
            socket.connect(address, (int) timeout.toMillis());
            return new Connection(socket, PATIENCE);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** Waits for the next message, and tells whether the server hung up instead. */
    public boolean hasEnded() throws IOException {
        try {
            in.mark(1);
            boolean ended = in.read() < 0;
            in.reset();
            return ended;
        } catch (IOException e) {
            throw explained(e);
        }
    }

    /** Reads the next byte of a message, from 0 to 255. */
    public int read() throws IOException {
        int next;
        try {
            next = in.read();
        } catch (IOException e) {
            throw explained(e);
        }
        if (next < 0) {
            throw new EOFException("the connection was cut in the middle of a message");
        }
        return next;
    }

    /** Sends at once. */
    public void write(byte[] bytes) throws IOException {
        try {
            socket.getOutputStream().write(bytes);
        } catch (IOException e) {
            throw explained(e);
        }
    }

    private IOException explained(IOException e) throws SocketException {
        return new IOException(
                e instanceof SocketTimeoutException
                        ? "the server has said nothing for " + socket.getSoTimeout() / 1000 + " s; check the token"
                        : "the connection was cut (" + e.getMessage() + ")",
                e);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
