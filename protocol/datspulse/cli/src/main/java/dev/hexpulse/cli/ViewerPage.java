package dev.hexpulse.cli;

import dev.hexpulse.json.internal.files.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;

/** The viewer as one HTML file. Its modules are joined into one script, since a page from a file cannot import any. */
final class ViewerPage implements Closeable {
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

    private final OutputFile file;

    private ViewerPage(OutputFile file) throws IOException {
        this.file = file;
        lines = new OutputStreamWriter(new GZIPOutputStream(packed), StandardCharsets.UTF_8);
    }

    void add(String line) {
        try {
            lines.append(line).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Claims a file for a page, unless it holds anything but an earlier one. */
    static ViewerPage claim(Path path) throws IOException {
        OutputFile file = OutputFile.claim(path);
        try (InputStream in = file.holdsSomething() ? Files.newInputStream(path) : null) {
            if (in != null && !new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1).contains(MARK)) {
                throw new IOException(
                        path + ": it exists and is not a viewer page, so it is left alone; choose another name");
            }
            return new ViewerPage(file);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /**
     * Returns where the page is. The data goes in as Base64, so nothing that users wrote is ever part of the markup.
     */
    Path write() throws IOException {
        lines.close();
        byte[] html =
                html(Base64.getEncoder().encodeToString(packed.toByteArray())).getBytes(StandardCharsets.UTF_8);
        file.replace(out -> out.write(html));
        return file.path().toAbsolutePath();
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

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ViewerPage.class.getResourceAsStream("viewer/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
