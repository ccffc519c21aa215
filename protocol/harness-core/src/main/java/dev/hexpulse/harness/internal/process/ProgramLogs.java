package dev.hexpulse.harness.internal.process;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Where the output of programs goes, other than their answers. */
@FunctionalInterface
public interface ProgramLogs {
    /** Nowhere; only its end is kept, for messages. */
    ProgramLogs NONE = name -> OutputStream.nullOutputStream();

    /** Opens the log of one program in one round. The caller closes it. */
    OutputStream open(String name) throws IOException;

    /** Returns these logs with something put before each name. */
    default ProgramLogs within(String prefix) {
        return name -> open(prefix + name);
    }

    /** Returns these logs, with a copy of all that they get going to a stream that stays open. */
    default ProgramLogs alsoTo(OutputStream copy) {
        return name -> new FilterOutputStream(open(name)) {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                copy.write(bytes, offset, length);
                out.write(bytes, offset, length);
            }
        };
    }

    /** Keeps a file for each log in a folder, which is made if need be. */
    static ProgramLogs inFolder(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IOException(folder + ": this folder cannot be made; choose another for --logs", e);
        }
        return name -> {
            Path file = folder.resolve(name.replaceAll("[^\\p{L}\\p{N}_.-]", "_") + ".log");
            return new FilterOutputStream(new FileOutputStream(file.toFile())) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    try {
                        out.write(bytes, offset, length);
                    } catch (IOException e) {
                        throw new IOException(file + ": cannot be written (" + e.getMessage() + ")", e);
                    }
                }
            };
        };
    }

    /** Hands on each line as it comes, behind its log's name. A very long one comes in pieces. */
    static ProgramLogs lineByLine(Consumer<String> lines) {
        int longestLine = 1_500;
        return name -> new OutputStream() {
            private final ByteArrayOutputStream line = new ByteArrayOutputStream();

            @Override
            public void write(int b) {
                if (b != '\n') {
                    line.write(b);
                }
                if (b == '\n' || line.size() == longestLine) {
                    close();
                }
            }

            @Override
            public void close() {
                if (line.size() > 0) {
                    lines.accept("[" + name + "] "
                            + line.toString(StandardCharsets.UTF_8)
                                    .stripTrailing()
                                    .replace("\t", "    "));
                    line.reset();
                }
            }
        };
    }
}
