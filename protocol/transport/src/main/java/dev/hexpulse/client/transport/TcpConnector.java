package dev.hexpulse.client.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Resolves a host name and connects to the host, retrying until a time limit. */
final class TcpConnector {
    /** Resolves a host name, without a time limit. */
    @FunctionalInterface
    interface Resolver {
        InetAddress[] addressesOf(String host) throws IOException, InterruptedException;
    }

    private final Resolver resolver;
    private final Ticker ticker;

    TcpConnector(Resolver resolver, Ticker ticker) {
        this.resolver = resolver;
        this.ticker = ticker;
    }

    TimedChannel connect(String host, int port, Duration time, Duration pause)
            throws IOException, InterruptedException {
        long start = ticker.nanoTime();
        InetAddress[] addresses = resolve(host, time);
        try {
            return new Retries(ticker, pause)
                    .call(
                            time.minusNanos(ticker.nanoTime() - start),
                            timeout -> connectToAny(addresses, port, timeout),
                            failure -> true);
        } catch (IOException e) {
            throw new IOException(
                    "cannot connect to " + host + ":" + port + " (" + e.getMessage()
                            + "); start the server first, or check its address",
                    e);
        }
    }

    /**
     * The JDK's look-up has no time-out and ignores interrupts, so it runs on a daemon thread that we can stop waiting
     * for.
     */
    private InetAddress[] resolve(String host, Duration time) throws IOException, InterruptedException {
        FutureTask<InetAddress[]> lookUp = new FutureTask<>(() -> resolver.addressesOf(host));
        Thread thread = new Thread(lookUp, "hexpulse-look-up");
        thread.setDaemon(true);
        thread.start();
        try {
            return lookUp.get(TimeUnit.NANOSECONDS.convert(time), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw new SocketTimeoutException("looking up the host's name took too long; give its IP address");
        } catch (ExecutionException e) {
            // The message leaves the name out: if a user swaps the bot's arguments, the name is the secret token.
            throw new UnknownHostException("the host's name is unknown");
        } finally {
            lookUp.cancel(true);
        }
    }

    /** A name such as localhost has several addresses, and a server often listens on only one. */
    private static TimedChannel connectToAny(InetAddress[] addresses, int port, Duration timeout) throws IOException {
        IOException failure = new IOException("the host has no address");
        for (InetAddress address : addresses) {
            try {
                return connectTo(new InetSocketAddress(address, port), timeout.dividedBy(addresses.length));
            } catch (IOException e) {
                failure = e;
            }
        }
        throw failure;
    }

    private static TimedChannel connectTo(InetSocketAddress address, Duration timeout) throws IOException {
        SocketChannel channel = SocketChannel.open();
        try {
            channel.socket().connect(address, (int) Math.max(1, timeout.toMillis()));
            return new TimedChannel(channel, "the server");
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }
}
