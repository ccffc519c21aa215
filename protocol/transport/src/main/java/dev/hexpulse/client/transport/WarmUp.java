package dev.hexpulse.client.transport;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.LongSupplier;

/** Runs a bot's code for a given time with its output discarded, so that the JVM loads and compiles that code. */
final class WarmUp {
    private WarmUp() {}

    /** Returns the number of runs that ended normally. */
    static int run(Runnable work, long nanos, LongSupplier nanoTime) {
        long now = nanoTime.getAsLong();
        long end = now + nanos;
        PrintStream out = System.out;
        PrintStream err = System.err;
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        System.setOut(nowhere);
        System.setErr(nowhere);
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
            System.setOut(out);
            System.setErr(err);
        }
        return runs;
    }
}
