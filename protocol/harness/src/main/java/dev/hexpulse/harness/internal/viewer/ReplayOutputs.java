package dev.hexpulse.harness.internal.viewer;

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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everywhere that a round goes while it is played: a file, a page, a live viewer. */
public final class ReplayOutputs implements Consumer<String>, Closeable {
    private final Terminal terminal;
    private final FileKind kind;
    private final Consumer<String> painter;
    private final List<Consumer<String>> files = new ArrayList<>();
    private final List<Consumer<String>> screens = new ArrayList<>();
    private final List<Closeable> open = new ArrayList<>();
    private @Nullable ViewerPage page;
    private @Nullable LiveViewerServer watch;

    /** Takes the lines of a film. */
    public ReplayOutputs(Terminal terminal) {
        this(terminal, FileKind.FILM, film -> film);
    }

    /**
     * Takes the lines of a game's own kind of file.
     *
     * @param painter makes what turns those into the lines of a film, given where these go
     */
    public ReplayOutputs(Terminal terminal, FileKind kind, UnaryOperator<Consumer<String>> painter) {
        this.terminal = terminal;
        this.kind = kind;
        this.painter = painter.apply(line -> screens.forEach(screen -> screen.accept(line)));
    }

    /** Claims a file for the lines, if one is named. */
    public void addFile(@Nullable Path file) throws IOException {
        if (file != null) {
            LineFile lines = LineFile.claim(file, kind);
            open.add(lines);
            AtomicBoolean replaces = new AtomicBoolean(lines.holdsSomething());
            files.add(line -> {
                if (replaces.getAndSet(false)) {
                    terminal.message("replacing the " + kind.noun() + " " + file);
                }
                try {
                    lines.write(line);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
    }

    /** Claims a file for a page, if one is named. */
    public void addPage(@Nullable Path file) throws IOException {
        if (file != null) {
            page = ViewerPage.claim(file);
            open.add(page);
            screens.add(page::add);
        }
    }

    /** Writes the page, if there is one. */
    public void writePage() throws IOException {
        if (page != null) {
            terminal.message("watch the round: " + page.write());
        }
    }

    /** Starts to serve the viewer, and says where. */
    public void addWatch() throws IOException {
        watch = new LiveViewerServer();
        open.add(watch);
        screens.add(watch::add);
        terminal.message("watch at " + watch.url());
    }

    /** Keeps serving a round that may have ended before anybody could open its address. */
    public void awaitAudience() throws InterruptedException {
        if (watch != null) {
            terminal.message("the round is over; this ends once a browser has all of it from " + watch.url());
            watch.awaitAudience();
        }
    }

    /** Tells whether nobody looks. */
    public boolean isEmpty() {
        return open.isEmpty();
    }

    @Override
    public void accept(String line) {
        files.forEach(file -> file.accept(line));
        if (!screens.isEmpty()) {
            painter.accept(line);
        }
    }

    @Override
    public void close() throws IOException {
        for (Closeable output : open) {
            output.close();
        }
    }
}
