package dev.hexpulse.harness.internal.viewer;

import dev.hexpulse.harness.internal.film.FilmCheck;
import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.files.InvalidFileException;
import dev.hexpulse.json.internal.files.JsonObjectText;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;

/** The viewer as one HTML file. Its modules are joined into one script, since a page from a file cannot import any. */
public final class ViewerPage implements Closeable {
    /** Each comes after those that it imports. */
    private static final List<String> MODULES = List.of(
            "cells",
            "dom",
            "palette",
            "looks",
            "round",
            "fog",
            "camera",
            "glyphs",
            "ground",
            "overlays",
            "numbers",
            "map",
            "inspector",
            "charts",
            "events",
            "notes",
            "transcript",
            "legend",
            "choices",
            "source",
            "address",
            "input",
            "main");

    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final Writer lines;

    private final PageFile file;

    private ViewerPage(PageFile file) throws IOException {
        this.file = file;
        lines = new OutputStreamWriter(new GZIPOutputStream(packed), StandardCharsets.UTF_8);
    }

    /** Adds a line of a film. */
    public void add(String line) {
        try {
            lines.append(line).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Claims a file for a page, unless it holds anything but an earlier one. */
    public static ViewerPage claim(Path path) throws IOException {
        return new ViewerPage(PageFile.claim(path));
    }

    /** Returns where the page of a file goes, unless the user says so: under its name, in the current folder. */
    public static Path nameFor(Path file) {
        return Path.of(String.valueOf(file.getFileName()).replaceFirst("(\\.jsonl?)?(\\.gz)?$", ".html"));
    }

    /** Checks and adds the rest of a film, which may have been cut short, and tells whether it had a whole turn. */
    public boolean addFilm(Lines film) throws InvalidFileException {
        FilmCheck check = new FilmCheck();
        boolean anyTurn = false;
        for (Optional<JsonObjectText> line = film.next(); line.isPresent(); line = film.next()) {
            anyTurn |= check.read(line.get());
            add(line.get().parse(JsonInput::compact));
        }
        return anyTurn;
    }

    /** The whole lines of a file. */
    @FunctionalInterface
    public interface Lines {
        /** Returns the next; empty at the end. */
        Optional<JsonObjectText> next() throws InvalidFileException;
    }

    /**
     * Returns where the page is. The data goes in as Base64, so nothing that users wrote is ever part of the markup.
     */
    public Path write() throws IOException {
        lines.close();
        return file.write(html(Base64.getEncoder().encodeToString(packed.toByteArray())));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** Returns the page with this data, or with none for one that follows the server that it came from. */
    static String html(String data) throws IOException {
        StringBuilder script = new StringBuilder();
        for (String module : MODULES) {
            script.append(resource(module + ".js")
                    .replaceAll("(?m)^import [^;]*;\\n", "")
                    .replaceAll("(?m)^export ", ""));
        }
        return resource("page.html")
                .replace("/*STYLE*/", resource("page.css"))
                .replace("/*SCRIPT*/", script)
                .replace("/*CONNECT*/", data.isEmpty() ? "'self'" : "'none'")
                .replace("/*DATA*/", data);
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ViewerPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
