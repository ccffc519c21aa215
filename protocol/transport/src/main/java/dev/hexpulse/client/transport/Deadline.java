package dev.hexpulse.client.transport;

import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A time limit on the system clock, with the message of the exception for when it is exceeded. */
final class Deadline {
    private final long start = System.nanoTime();
    private final Duration time;
    private final String timeoutMessage;

    /**
     * Starts the time now. The limit is appended to the message, so "nothing came for" becomes "nothing came for 5 s".
     */
    Deadline(Duration time, String timeoutMessage) {
        this.time = time;
        this.timeoutMessage = timeoutMessage;
    }

    /**
     * Returns the milliseconds left, or throws if there are none. It never returns 0, which the JDK reads as "no
     * limit".
     */
    long millisLeft() throws SocketTimeoutException {
        long nanos = TimeUnit.NANOSECONDS.convert(time) - (System.nanoTime() - start);
        if (nanos <= 0) {
            throw new SocketTimeoutException(timeoutMessage + " "
                    + (time.toMillisPart() == 0 ? time.toSeconds() + " s" : time.toMillis() + " ms"));
        }
        return TimeUnit.NANOSECONDS.toMillis(nanos) + 1;
    }
}
