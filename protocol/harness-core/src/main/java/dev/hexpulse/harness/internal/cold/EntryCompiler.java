package dev.hexpulse.harness.internal.cold;

import dev.hexpulse.harness.internal.process.ChildProcess;
import dev.hexpulse.harness.internal.process.OutputCapture;
import dev.hexpulse.harness.internal.process.ProgramCommand;
import dev.hexpulse.harness.internal.usage.UsageException;
import dev.hexpulse.json.internal.Excerpt;
import dev.hexpulse.json.internal.files.TextFileReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Compiles an entry of one source file with this JDK, as a contest does before it starts the clock. */
public final class EntryCompiler {
    private static final int KEPT_BYTES = 4_000;

    private EntryCompiler() {}

    /** Compiles into an empty folder, and returns the command that runs the class with the file's name. */
    public static ProgramCommand compile(Path entry, Path folder) throws IOException, InterruptedException {
        String name = String.valueOf(entry.getFileName());
        UsageException.require(
                name.endsWith(".java"), "--entry takes a Java source file; enter any other program with --bot");
        String mainClass = name.substring(0, name.length() - ".java".length());
        // javac refuses a byte order mark, and pasting into a browser drops it.
        Path copy = Files.writeString(folder.resolve(name), TextFileReader.readAll(entry));
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        String classes = folder.toString();
        ProgramCommand javac = new ProgramCommand(List.of(
                tools.resolve("javac").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "-encoding",
                "UTF-8",
                "-nowarn",
                "-cp",
                classes,
                "-d",
                classes,
                copy.toString()));
        OutputCapture errors = new OutputCapture(KEPT_BYTES, OutputStream.nullOutputStream());
        int status;
        try (ChildProcess compiler = ChildProcess.start(javac, Map.of())) {
            compiler.copy(compiler.process().getErrorStream(), errors);
            status = compiler.process().waitFor();
        }
        if (status != 0) {
            String first = errors.head()
                    .lines()
                    .filter(line -> line.contains(name))
                    .findFirst()
                    .orElse(errors.tail());
            throw new IOException(entry + " does not compile on its own; give the bundled file. "
                    + Excerpt.of(first.replace(copy.toString(), name), 300));
        } else if (!Files.exists(folder.resolve(mainClass + ".class"))) {
            throw new IOException(entry + " has no class " + mainClass + " outside a package; give the bundled file");
        }
        return new ProgramCommand(List.of(tools.resolve("java").toString(), "-cp", classes, mainClass));
    }
}
