package dev.hexpulse.harness.internal.viewer;

import dev.hexpulse.harness.command.ReplayFormat;
import dev.hexpulse.harness.command.ReplayOutput;
import dev.hexpulse.harness.internal.terminal.Terminal;
import dev.hexpulse.json.internal.files.FileKind;
import dev.hexpulse.json.internal.files.JsonLinesWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends the lines of a round, while it is played, to a file, a page and the live viewer. */
public final class ReplayOutputs implements ReplayOutput {
    private final Terminal terminal;
    private final Consumer<String> toFilm;
    private final List<Consumer<String>> viewers = new ArrayList<>();
    private final List<Closeable> open = new ArrayList<>();
    private Consumer<String> file = line -> {};
    private @Nullable ViewerPage page;
    private @Nullable LiveViewerServer server;

    private ReplayOutputs(Terminal terminal, @Nullable ReplayFormat format) {
        this.terminal = terminal;
        Consumer<String> film = line -> viewers.forEach(viewer -> viewer.accept(line));
        toFilm = format == null ? film : format.toFilm(film);
    }

    /** Opens the outputs that are not null. Without a format, the lines are those of a film. */
    public static ReplayOutputs open(
            Terminal terminal, @Nullable ReplayFormat format, @Nullable Path page, @Nullable Path file, boolean watch)
            throws IOException {
        ReplayOutputs outputs = new ReplayOutputs(terminal, format);
        try {
            if (page != null) {
                outputs.page = outputs.closeLater(ViewerPage.claim(page));
                outputs.viewers.add(outputs.page::add);
            }
            if (file != null) {
                outputs.file = format == null
                        ? outputs.closeLater(JsonLinesWriter.claim(file, FileKind.FILM))
                                .replacingWriter(terminal::message)
                        : outputs.closeLater(format.create(file, terminal::message));
            }
            if (watch) {
                outputs.server = outputs.closeLater(new LiveViewerServer());
                outputs.viewers.add(outputs.server::add);
                terminal.message("watch at " + outputs.server.url());
            }
            return outputs;
        } catch (IOException | RuntimeException e) {
            outputs.close();
            throw e;
        }
    }

    private <T extends Closeable> T closeLater(T output) {
        open.add(output);
        return output;
    }

    /** Writes the page, if there is one. */
    public void writePage() throws IOException {
        if (page != null) {
            terminal.message("watch the round: " + page.write());
        }
    }

    /**
     * Keeps the live viewer running until a browser has the whole round, since a round can end before one is opened.
     */
    public void awaitBrowser() throws InterruptedException {
        if (server != null) {
            terminal.message("the round is over; this ends once a browser has all of it from " + server.url());
            server.awaitBrowser();
        }
    }

    /** Tells whether there is no output at all, so that the round need not be drawn. */
    public boolean isEmpty() {
        return open.isEmpty();
    }

    @Override
    public void accept(String line) {
        file.accept(line);
        if (!viewers.isEmpty()) {
            toFilm.accept(line);
        }
    }

    @Override
    public void close() throws IOException {
        for (Closeable output : open) {
            output.close();
        }
    }
}
