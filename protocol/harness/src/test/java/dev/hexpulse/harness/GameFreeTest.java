package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing outside the folder of DatsPulse and the examples knows that game. */
class GameFreeTest {
    private static final Path ROOT = Path.of(System.getProperty("hexpulse.root"));
    private static final Pattern DATSPULSE =
            Pattern.compile("(?i)dats_?pulse|anthill|hexpulse-(protocol|client|simulator|cli)\\b" + "|import (static"
                    + " )?dev\\.hexpulse\\.(protocol|simulator|cli|client(?!\\.transport))\\b");

    @Test
    void noGameFreeModuleImportsOrNamesDatsPulse() throws IOException {
        try (Stream<Path> all = Files.walk(ROOT)) {
            List<Path> files = all.filter(Files::isRegularFile)
                    .filter(file -> ROOT.relativize(file)
                            .toString()
                            .replace('\\', '/')
                            .matches("(hexgrid|pathfinding/[^/]+|protocol/(?!datspulse)[^/]+)"
                                    + "/(pom.xml|src/main/.*\\.(java|js|css|html))"))
                    .toList();
            assertThat(files)
                    .hasSizeGreaterThan(150)
                    .filteredOn(file -> DATSPULSE.matcher(SharedData.read(file)).find())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import dev.hexpulse.client.Bot;",
                "as in DatsPulse",
                "<artifactId>hexpulse-protocol</artifactId>"
            })
    void aMentionIsCaught(String text) {
        assertThat(text).containsPattern(DATSPULSE);
    }
}
