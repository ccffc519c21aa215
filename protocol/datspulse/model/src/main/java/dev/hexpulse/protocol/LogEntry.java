package dev.hexpulse.protocol;

import java.time.Instant;
import org.immutables.value.Value;

/** One line of a team's event log. */
@Value.Immutable
public abstract class LogEntry {
    LogEntry() {}

    /** Makes a line from any text; {@link LogEvent#text()} gives the text that the server would write. */
    public static LogEntry of(String message, Instant time) {
        return ImmutableLogEntry.of(message, time);
    }

    /** Returns the server's text, unchanged. */
    @Value.Parameter
    public abstract String message();

    /** Returns when the server wrote it, by the server's clock. */
    @Value.Parameter
    public abstract Instant time();

    /** Parses the message into a typed event. Each call parses it again. */
    public final LogEvent event() {
        return LogEvent.parse(message());
    }
}
