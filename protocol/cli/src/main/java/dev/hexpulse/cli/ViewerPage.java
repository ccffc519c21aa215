package dev.hexpulse.cli;

import dev.hexpulse.client.internal.LineFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;

/** The viewer as one HTML file. Its modules are joined into one script, since a page from a file cannot import any. */
final class ViewerPage {
    /** Each comes after those that it imports. */
    private static final List<String> MODULES = List.of(
            "hex",
            "dom",
            "round",
            "fog",
            "camera",
            "palette",
            "glyphs",
            "ground",
            "overlays",
            "map",
            "inspector",
            "charts",
            "events",
            "legend",
            "source",
            "address",
            "input",
            "main");

    private static final String MARK = "<meta name=\"generator\" content=\"Hexpulse\">";

    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final Writer lines;

    ViewerPage() throws IOException {
        lines = new OutputStreamWriter(new GZIPOutputStream(packed), StandardCharsets.UTF_8);
    }

    void add(String line) {
        try {
            lines.append(line).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses a file that holds anything but an earlier page. */
    static void requireReplaceable(Path file) throws IOException {
        if (LineFile.holdsSomething(file)) {
            try (InputStream in =
                    Files.isDirectory(file) ? InputStream.nullInputStream() : Files.newInputStream(file)) {
                if (!new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1).contains(MARK)) {
                    throw new IOException(
                            file + ": it exists and is not a viewer page, so it is left alone; choose another name");
                }
            }
        }
    }

    /** The data goes in as Base64, so nothing that users wrote is ever part of the markup. */
    void writeTo(Path file) throws IOException {
        lines.close();
        try {
            Files.writeString(file, html(Base64.getEncoder().encodeToString(packed.toByteArray())));
        } catch (FileSystemException e) {
            throw new IOException(file + ": cannot be written; check that its folder exists and is yours", e);
        }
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

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ViewerPage.class.getResourceAsStream("viewer/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
