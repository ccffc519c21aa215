package dev.hexpulse.json.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What was skipped in a file: the first few places one by one, and the rest as a count. */
public final class Warnings {
    private static final int MAX_NAMED = 10;

    private final Path file;
    private final Consumer<String> listener;
    private final List<String> waiting = new ArrayList<>();
    private int named;
    private long unnamed;
    private long lastLine;

    /** Takes who is told, in lines that name the file. */
    public Warnings(Path file, Consumer<String> listener) {
        this.file = file;
        this.listener = listener;
    }

    /** Notes one for the next {@link #flush()}, unless that line has one already. */
    public void add(long line, String text) {
        if (line == lastLine) {
            return;
        }
        lastLine = line;
        if (named < MAX_NAMED) {
            named++;
            waiting.add(file + ", line " + line + ": " + text);
        } else {
            unnamed++;
        }
    }

    /** Hands on those that were noted. */
    public void flush() {
        waiting.forEach(listener);
        waiting.clear();
    }

    /** Flushes, and gives the count. */
    public void finish() {
        flush();
        if (unnamed > 0) {
            listener.accept(file + ": skipped " + unnamed + " more, the last on line " + lastLine);
            unnamed = 0;
        }
    }
}
