package dev.hexpulse.bundler.internal;

import dev.hexpulse.bundler.internal.source.BundleException;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs the bundler's work, and turns every failure into a message and an exit status. */
final class FailureHandler {
    /** The compiler and the scanners recurse once for each part of a long expression or a chain of else-ifs. */
    private static final long STACK_BYTES = 512L << 20;

    private FailureHandler() {}

    /** Returns the status that the work returns, or 1 if it throws. */
    static int run(Callable<Integer> work, PrintStream err) {
        FutureTask<Integer> task = new FutureTask<>(work);
        Thread thread = new Thread(null, task, "bundler", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (ExecutionException e) {
            err.println("error: " + describe(e.getCause() == null ? e : e.getCause()));
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            err.println("error: the bundler was interrupted");
        }
        return 1;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof BundleException) {
            return String.valueOf(failure.getMessage());
        }
        StackTraceElement[] frames = failure.getStackTrace();
        return ("internal error in the bundler; nothing was written: " + failure
                        + (frames.length == 0 ? "" : " at " + frames[0]))
                .replaceAll("\\s+", " ");
    }
}
