package dev.hexpulse.cli;

import dev.hexpulse.client.internal.Documents;
import dev.hexpulse.client.internal.FileKind;
import dev.hexpulse.client.internal.LineFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Everywhere that the lines of a replay go: a file, a page, a live viewer. */
final class ReplayOutputs implements Consumer<String>, Closeable {
    private final Terminal terminal;
    private final List<Consumer<String>> sinks = new ArrayList<>();
    private final List<Closeable> open = new ArrayList<>();

    ReplayOutputs(Terminal terminal) {
        this.terminal = terminal;
    }

    void addFile(@Nullable Path file) throws IOException {
        if (file != null) {
            if (LineFile.holdsSomething(file)) {
                try (Documents documents = new Documents(file)) {
                    FileKind.REPLAY.requireHeader(documents, file);
                }
                terminal.message("replacing the replay " + file);
            }
            LineFile lines = new LineFile(file, false);
            open.add(lines);
            sinks.add(lines::write);
        }
    }

    ViewerPage addPage(Path file) throws IOException {
        ViewerPage.requireReplaceable(file);
        ViewerPage page = new ViewerPage();
        sinks.add(page::add);
        return page;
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
