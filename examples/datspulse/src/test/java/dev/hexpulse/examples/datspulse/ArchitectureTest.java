package dev.hexpulse.examples.datspulse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the structure of all libraries. This module is the first that depends on them all. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("hexpulse.root"));
    private static final Pattern PACKAGE =
            Pattern.compile("(?m)^(?:package|import(?: static)?) (dev\\.hexpulse(?:\\.[a-z]\\w*)*)");

    private static List<Path> sources(String pattern) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT)) {
            List<Path> files = all.filter(file ->
                            ROOT.relativize(file).toString().replace('\\', '/').matches("(?!.*/target/)" + pattern))
                    .toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }

    private static List<Path> libraryClasses() throws IOException {
        return sources("(hexgrid|pathfinding|protocol)/(.*/)?src/main/java/.*/\\w+\\.java");
    }

    /** Removes packages that import no other until none is left. What remains is in a cycle, or depends on one. */
    private static Map<String, Set<String>> cycles(List<String> sources) {
        Map<String, Set<String>> imports = new TreeMap<>();
        for (String source : sources) {
            List<String> names =
                    PACKAGE.matcher(source).results().map(name -> name.group(1)).toList();
            Set<String> imported = imports.computeIfAbsent(names.get(0), own -> new TreeSet<>());
            names.stream().filter(name -> !name.equals(names.get(0))).forEach(imported::add);
        }
        while (imports.values().removeIf(Set::isEmpty)) {
            imports.values().forEach(imported -> imported.retainAll(imports.keySet()));
        }
        return imports;
    }

    @Test
    void noPackagesImportEachOther() throws IOException {
        assertThat(cycles(libraryClasses().stream().map(SharedData::read).toList()))
                .isEmpty();
    }

    @Test
    void aCycleIsFound() {
        assertThat(cycles(List.of(
                        "package dev.hexpulse.a;\nimport dev.hexpulse.b.B;",
                        "package dev.hexpulse.b;\nimport dev.hexpulse.a.A;\nimport dev.hexpulse.c.C;",
                        "package dev.hexpulse.c;")))
                .containsOnlyKeys("dev.hexpulse.a", "dev.hexpulse.b");
    }

    @Test
    void noTwoClassesHaveOneName() throws IOException {
        assertThat(libraryClasses()).extracting(Path::getFileName).doesNotHaveDuplicates();
    }

    @Test
    void datsPulseAndTheExamplesUseOnlyWhatTheHarnessExportsToAll() throws IOException {
        assertThat(sources("(protocol/datspulse|examples)/.*\\.java"))
                .noneMatch(file -> SharedData.read(file).matches("(?s).*dev\\.hexpulse\\.harness\\.internal.*"));
        assertThat(sources("protocol/harness(-core)?/src/main/java/module-info.java"))
                .noneMatch(file -> SharedData.read(file).matches("(?s).*dev\\.hexpulse\\.(client|simulator|cli)\\b.*"));
    }
}
