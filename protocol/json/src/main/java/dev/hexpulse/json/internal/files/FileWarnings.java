package dev.hexpulse.json.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Collects warnings about skipped parts of a file. It reports the first ten one by one, and only counts the rest. */
public final class FileWarnings {
    private static final int MAX_LISTED = 10;

    private final Path file;
    private final Consumer<String> listener;
    private final List<String> pending = new ArrayList<>();
    private int listed;
    private long unlisted;
    private long lastLine;

    /** Makes a collector. The listener receives each warning as one line that names the file. */
    public FileWarnings(Path file, Consumer<String> listener) {
        this.file = file;
        this.listener = listener;
    }

    /** Adds a warning for the next {@link #flush()}, unless the previous warning was for the same line. */
    public void add(long line, String text) {
        if (line == lastLine) {
            return;
        }
        lastLine = line;
        if (listed < MAX_LISTED) {
            listed++;
            pending.add(file + ", line " + line + ": " + text);
        } else {
            unlisted++;
        }
    }

    /** Passes the pending warnings to the listener. */
    public void flush() {
        pending.forEach(listener);
        pending.clear();
    }

    /** Flushes, and then reports how many more warnings there were. */
    public void finish() {
        flush();
        if (unlisted > 0) {
            listener.accept(file + ": skipped " + unlisted + " more, the last on line " + lastLine);
            unlisted = 0;
        }
    }
}
