package dev.hexpulse.cli;

import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.LineFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Everywhere that the lines of a replay go: a file, a page, a live viewer. */
final class ReplayOutputs implements Consumer<String>, Closeable {
    private final Terminal terminal;
    private final List<Consumer<String>> sinks = new ArrayList<>();
    private final List<Closeable> open = new ArrayList<>();

    private @Nullable ViewerPage page;

    ReplayOutputs(Terminal terminal) {
        this.terminal = terminal;
    }

    void addFile(@Nullable Path file) throws IOException {
        if (file != null) {
            LineFile lines = LineFile.claim(file, FileKind.REPLAY);
            open.add(lines);
            AtomicBoolean replaces = new AtomicBoolean(lines.holdsSomething());
            sinks.add(line -> {
                if (replaces.getAndSet(false)) {
                    terminal.message("replacing the replay " + file);
                }
                try {
                    lines.write(line);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
    }

    void addPage(@Nullable Path file) throws IOException {
        if (file != null) {
            page = ViewerPage.claim(file);
            open.add(page);
            sinks.add(page::add);
        }
    }

    void writePage() throws IOException {
        if (page != null) {
            terminal.message("watch the round: " + page.write());
        }
    }

    void addWatch() throws IOException {
        Watch watch = new Watch();
        open.add(watch);
        sinks.add(watch::add);
        terminal.message("watch at " + watch.url());
    }

    boolean isEmpty() {
        return sinks.isEmpty();
    }

    @Override
    public void accept(String line) {
        sinks.forEach(sink -> sink.accept(line));
    }

    @Override
    public void close() throws IOException {
        for (Closeable output : open) {
            output.close();
        }
    }
}
