package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackagesTest {
    /** Each may import only those before it. The empty name is the API's root. */
    private static final List<String> ORDER = List.of(
            "internal.collect",
            "internal.cells",
            "internal.costs",
            "internal.field",
            "internal.search",
            "internal.turns",
            "internal.multiagent",
            "",
            "assignment",
            "squad");

    private static final Pattern NAME = Pattern.compile(
            "(?m)^(?:package|import(?: static)?) dev\\.hexpulse\\.pathfinding\\.?([a-z.]*?)(?:\\.?[A-Z]|;)");

    @Test
    void noPackageImportsOneAboveIt() throws IOException {
        try (Stream<Path> files =
                Files.walk(Path.of(System.getProperty("hexpulse.root"), "pathfinding/routes/src/main/java/dev"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(40)
                    .filteredOn(file -> importsAHigherPackage(SharedData.read(file)))
                    .isEmpty();
        }
    }

    @Test
    void anImportOfTheApiFromBelowIsCaught() {
        assertThat(importsAHigherPackage(
                        "package dev.hexpulse.pathfinding.internal.cells;\nimport dev.hexpulse.pathfinding.Grid;"))
                .isTrue();
    }

    private static boolean importsAHigherPackage(String source) {
        List<Integer> levels = NAME.matcher(source)
                .results()
                .map(name -> ORDER.indexOf(name.group(1)))
                .toList();
        return levels.contains(-1) || Collections.max(levels) > levels.get(0);
    }
}
