package dev.hexpulse.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file in {@code resources/cases} is a program that is easy to bundle wrongly. It has what the program prints, and
 * then each source file after a line {@code --- PATH}. The first file has the main class.
 */
class CasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    Path folder;

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aBundlePrintsWhatItsSourcesPrintPlainAndMinified(String name) throws Exception {
        String[] parts = Files.readString(CASES.resolve(name)).split("(?m)^--- ");
        Map<String, String> sources = new LinkedHashMap<>();
        Stream.of(parts).skip(1).map(part -> part.split("\n", 2)).forEach(file -> sources.put(file[0], file[1]));
        String main = sources.keySet().iterator().next().replace(".java", "").replace('/', '.');
        String expected = parts[0].strip();
        assertThat(new Compilation(sources).run(main).strip()).as("the sources").isEqualTo(expected);

        Workspace workspace = new Workspace(folder).write(sources);
        workspace.bundle(main).result();
        assertThat(workspace.runBundle().strip()).as("plain").isEqualTo(expected);
        workspace.bundle(main, "--minify").result();
        assertThat(workspace.runBundle().strip()).as("minified").isEqualTo(expected);
    }
}
