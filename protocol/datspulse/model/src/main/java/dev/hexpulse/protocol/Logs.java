package dev.hexpulse.protocol;

import java.util.List;
import org.immutables.value.Value;

/** The reply to {@code GET /api/logs}, which is a JSON array with no object around it. */
@Value.Immutable
public abstract class Logs {
    Logs() {}

    /** Makes a reply from lines that are in order already. */
    public static Logs of(List<LogEntry> entries) {
        return ImmutableLogs.of(entries);
    }

    /** Returns the latest lines, oldest first. Reading does not clear them, so two replies overlap. */
    @Value.Parameter
    public abstract List<LogEntry> entries();
}
