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

/** Finds a host and connects to it, all within a time. */
final class Dialler {
    /** Looks a host's name up, however long that takes. */
    @FunctionalInterface
    interface Resolver {
        InetAddress[] addressesOf(String host) throws IOException, InterruptedException;
    }

    private final Resolver resolver;
    private final Ticker ticker;

    Dialler(Resolver resolver, Ticker ticker) {
        this.resolver = resolver;
        this.ticker = ticker;
    }

    TimedChannel dial(String host, int port, Duration time, Duration pause) throws IOException, InterruptedException {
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

    /** The JDK's look-up has no time-out and ignores interrupts, so it gets a thread that can be left behind. */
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
            // The name is not quoted: with its arguments in the wrong order, a bot has its token here.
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
                return connect(new InetSocketAddress(address, port), timeout.dividedBy(addresses.length));
            } catch (IOException e) {
                failure = e;
            }
        }
        throw failure;
    }

    private static TimedChannel connect(InetSocketAddress address, Duration timeout) throws IOException {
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
