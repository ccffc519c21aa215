package dev.hexpulse.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.Ran;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The bundler drops modifiers only from the SDK's code, so this runs a copy of it that carries another SDK. */
class SdkModifiersTest {
    private static final String COUNTERS = """
        package dev.hexpulse.sample;

        import java.util.function.Supplier;

        public final class Counters {
            private static int one() { return 1; }

            public static Supplier<Integer> odd() {
                return new Supplier<>() {
                    private int calls;
                    private int twice(int n) { return 2 * n; }
                    @Override public Integer get() { return twice(++calls) + one(); }
                };
            }
        }
        """;

    @TempDir
    Path folder;

    @Test
    void aMethodOfAnAnonymousClassWithADiamondStaysPrivate() throws Exception {
        Workspace workspace = new Workspace(folder).write(Map.of("Player.java", """
            class Player {
                public static void main(String[] args) {
                    System.out.print(dev.hexpulse.sample.Counters.odd().get());
                }
            }
            """));
        try (URLClassLoader copy = bundlerWithSampleSdk()) {
            Ran.of(
                            (out, err, args) -> execute(copy, out, err, args),
                            workspace.sources(),
                            "--main",
                            "Player",
                            "--out",
                            workspace.out())
                    .result();
        }
        assertThat(workspace.runBundle()).isEqualTo("3");
        assertThat(workspace.bundled()).contains("private int").doesNotContain("private static");
    }

    private URLClassLoader bundlerWithSampleSdk() throws Exception {
        Path original = Path.of(locationOf(Bundler.class).toURI());
        Path copy = Files.createDirectory(folder.resolve("bundler"));
        try (Stream<Path> files = Files.walk(original.resolve("dev"))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(original.relativize(file)));
            }
        }
        Path sdk = Files.createDirectories(copy.resolve("META-INF/hexpulse/sdk"));
        Files.writeString(sdk.resolve("Counters.java"), COUNTERS);
        return new URLClassLoader(
                new URL[] {copy.toUri().toURL(), locationOf(CommandLine.class)}, ClassLoader.getPlatformClassLoader());
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    private static int execute(ClassLoader loader, PrintStream out, PrintStream err, String[] args) {
        try {
            return (int) loader.loadClass(Bundler.class.getName())
                    .getMethod("execute", PrintStream.class, PrintStream.class, String[].class)
                    .invoke(null, out, err, args);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
