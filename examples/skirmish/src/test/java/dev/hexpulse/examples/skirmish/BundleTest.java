package dev.hexpulse.examples.skirmish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.bundler.Bundler;
import dev.hexpulse.testing.Ran;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class BundleTest {
    @Test
    @Timeout(120)
    @Tag("slow")
    void theBundledBotsFightExactlyAsTheirSourcesDo(@TempDir Path folder) throws Exception {
        Path bundle = folder.resolve("Player.java");
        Ran.of(
                        Bundler::execute,
                        "src/main/java",
                        "src/test/java",
                        "--main",
                        StandaloneRounds.class.getName(),
                        "--out",
                        bundle)
                .result();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        bundle.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("Archer[")
                .isEqualTo(StandaloneRounds.tracks());
    }
}
