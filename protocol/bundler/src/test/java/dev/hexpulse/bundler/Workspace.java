package dev.hexpulse.bundler;

import dev.hexpulse.testing.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A folder with a bot's sources and its bundle. */
record Workspace(Path folder) {
    Path sources() {
        return folder.resolve("src");
    }

    Path out() {
        return folder.resolve("out/Player.java");
    }

    Workspace write(Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(create(file.getKey()), file.getValue());
        }
        return this;
    }

    /** Returns the path of a source file, whose folder then exists. */
    Path create(String file) throws IOException {
        Files.createDirectories(sources().resolve(file).getParent());
        return sources().resolve(file);
    }

    Ran bundle(String main, String... flags) {
        return Ran.of(
                Bundler::execute,
                Stream.concat(Stream.of(sources(), "--main", main, "--out", out()), Stream.of(flags))
                        .toArray());
    }

    String bundled() throws IOException {
        return Files.readString(out());
    }

    String runBundle() throws IOException, ReflectiveOperationException {
        return new Compilation(Map.of("Player.java", bundled())).run("Player");
    }
}
