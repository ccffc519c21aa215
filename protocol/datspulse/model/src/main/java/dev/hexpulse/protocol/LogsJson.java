package dev.hexpulse.protocol;

import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.time.Instant;

/** Reads and writes the event log. */
final class LogsJson {
    private LogsJson() {}

    static Logs read(JsonInput in) {
        return Logs.of(in.list(LogsJson::readEntry));
    }

    static LogEntry readEntry(JsonInput in) {
        String message = "";
        Instant time = Instant.EPOCH;
        for (JsonInput.Fields fields = in.object("message", "time"); fields.next(); ) {
            switch (fields.name()) {
                case "message" -> message = in.string();
                case "time" -> time = in.instant();
                default -> in.skip();
            }
        }
        return LogEntry.of(message, time);
    }

    static void write(JsonOutput out, Logs logs) {
        out.list(logs.entries(), LogsJson::writeEntry);
    }

    static void writeEntry(JsonOutput out, LogEntry entry) {
        out.object()
                .field("message", entry.message())
                .field("time", entry.time())
                .end();
    }
}
