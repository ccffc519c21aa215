package dev.hexpulse.client.transport;

import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A moment on the real clock by which something must be done, and what to say if it is not. */
final class Deadline {
    private final long start = System.nanoTime();
    private final Duration time;
    private final String complaint;

    /** The complaint is followed by the time, as in "nothing came for" and "5 s". */
    Deadline(Duration time, String complaint) {
        this.time = time;
        this.complaint = complaint;
    }

    /** Returns at least 1, since the JDK takes 0 to mean for ever. */
    long millisLeft() throws SocketTimeoutException {
        long nanos = TimeUnit.NANOSECONDS.convert(time) - (System.nanoTime() - start);
        if (nanos <= 0) {
            throw new SocketTimeoutException(
                    complaint + " " + (time.toMillisPart() == 0 ? time.toSeconds() + " s" : time.toMillis() + " ms"));
        }
        return TimeUnit.NANOSECONDS.toMillis(nanos) + 1;
    }
}
