package dev.hexpulse.harness.internal.viewer;

import dev.hexpulse.json.internal.files.OutputFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that has been claimed for a page. */
public final class PageFile implements Closeable {
    /** Every page has this near its start. */
    static final String MARK = "<meta name=\"generator\" content=\"Hexpulse\">";

    private final OutputFile file;

    private PageFile(OutputFile file) {
        this.file = file;
    }

    /** Claims a file, unless it holds anything but an earlier page. */
    public static PageFile claim(Path path) throws IOException {
        OutputFile file = OutputFile.claim(path);
        try (InputStream in = file.hasContent() ? Files.newInputStream(path) : null) {
            if (in != null && !new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1).contains(MARK)) {
                throw new IOException(
                        path + ": it exists and is not a viewer page, so it is left alone; choose another name");
            }
            return new PageFile(file);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Writes the page, and returns where it is. */
    public Path write(String html) throws IOException {
        file.replace(out -> out.write(html.getBytes(StandardCharsets.UTF_8)));
        return file.path().toAbsolutePath();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
