package dev.hexpulse.client.transport;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.LongSupplier;

/** Runs a bot's code for a given time with its output discarded, so that the JVM loads and compiles that code. */
final class WarmUp {
    private volatile boolean isOver;

    private WarmUp() {}

    /** A class that is first used in the warm-up may keep this stream in a field, so it must work afterwards. */
    private PrintStream muted(PrintStream stream) {
        return new PrintStream(new OutputStream() {
            @Override
            public void write(int b) {
                if (isOver) {
                    stream.write(b);
                }
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                if (isOver) {
                    stream.write(bytes, offset, length);
                }
            }
        });
    }

    /** Returns the number of runs that ended normally. */
    static int run(Runnable work, long nanos, LongSupplier nanoTime) {
        long now = nanoTime.getAsLong();
        long end = now + nanos;
        PrintStream out = System.out;
        PrintStream err = System.err;
        WarmUp warmUp = new WarmUp();
        System.setOut(warmUp.muted(out));
        System.setErr(warmUp.muted(err));
        int runs = 0;
        try {
            for (long lastRun = 0; end - now > lastRun; runs++) {
                work.run();
                lastRun = nanoTime.getAsLong() - now;
                now += lastRun;
            }
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            err.println("the warm-up threw ".concat(e.toString()));
        } finally {
            warmUp.isOver = true;
            System.setOut(out);
            System.setErr(err);
        }
        return runs;
    }
}
