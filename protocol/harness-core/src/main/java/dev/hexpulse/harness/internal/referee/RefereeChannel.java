package dev.hexpulse.harness.internal.referee;

import dev.hexpulse.harness.internal.match.RefereeException;
import dev.hexpulse.harness.internal.process.OutputCapture;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;

/** The harness's end of a running referee, for one round. If the referee ends or hangs, a read says so. */
public final class RefereeChannel implements Closeable {
    private final PipedProgram referee;
    private final RefereeRound round;
    private final RelayedSeats seats;
    private final Duration limit;
    private final long deadline;
    private final OutputCapture log;
    private final Consumer<byte[]> errorListener;
    private final Runnable whileWaiting = this::poll;

    /** Starts the round's clock. The listener gets what the referee writes to standard error. */
    public RefereeChannel(
            PipedProgram referee, RefereeRound round, RelayedSeats seats, Duration limit, Consumer<byte[]> listener)
            throws IOException {
        this.referee = referee;
        this.round = round;
        this.seats = seats;
        this.limit = limit;
        errorListener = listener;
        deadline = System.nanoTime() + limit.toNanos();
        log = new OutputCapture(0, round.logs().open("err"));
    }

    /** Sends text, without waiting. */
    public void send(String text) {
        referee.send(text);
    }

    /** Returns the referee's next line. */
    public String readLine() throws RefereeException, InterruptedException {
        String line = referee.readLine(deadline, whileWaiting);
        if (line != null) {
            return line;
        }
        throw failure(
                referee.hasEnded()
                        ? referee.howItEnded() + " " + seats.when()
                        : "had not ended after " + limit.toMillis() + " ms, " + seats.when()
                                + " (--round-ms allows more)");
    }

    /** Reads what the referee and the bots have written to standard error. */
    public void poll() {
        byte[] bytes = referee.readErrors(Integer.MAX_VALUE);
        log.write(bytes, 0, bytes.length);
        errorListener.accept(bytes);
        seats.poll();
    }

    /** Like {@link RefereeRound#failure}, with the end of the referee's standard error. */
    public RefereeException failure(String what) {
        poll();
        return round.failure(what + (log.tail().isEmpty() ? "" : "; its standard error ends: " + log.tail()));
    }

    /** Ends the log, but not the referee. */
    @Override
    public void close() throws IOException {
        poll();
        log.close();
        log.requireCopied();
    }
}
