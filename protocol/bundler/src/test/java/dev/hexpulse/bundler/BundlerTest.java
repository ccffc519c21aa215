package dev.hexpulse.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundlerTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

    private static Path programs(String name) {
        return Path.of("src/test/resources", name);
    }

    private int bundle(Path sources, String main, String... flags) {
        String[] args = Stream.concat(
                        Stream.of(
                                sources.toString(),
                                "--main",
                                main,
                                "--out",
                                folder.resolve("out/Player.java").toString()),
                        Stream.of(flags))
                .toArray(String[]::new);
        return Bundler.execute(new PrintStream(OutputStream.nullOutputStream()), new PrintStream(errors, true), args);
    }

    private String bundled() throws IOException {
        return Files.readString(folder.resolve("out/Player.java"));
    }

    /** Compiles a file with whatever it names on a source path, runs a class, and returns what that prints. */
    private String run(Path file, String sourcePath, String main) throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        String nullness = Path.of(Class.forName("org.jspecify.annotations.Nullable")
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                nullness,
                                "-sourcepath",
                                sourcePath,
                                "-d",
                                classes.toString(),
                                file.toString()))
                .isZero();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        classes.toString(),
                        main)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @ParameterizedTest
    @CsvSource({
        "small, Player, 50000",
        "squads, Player, 85000",
        "awkward, game.Main, 100000",
        "reflective, Player, 100000"
    })
    void aBundleBehavesAsItsSourcesDoAlsoWhenMinified(String name, String main, int limit) throws Exception {
        String sourcePath = programs(name)
                + File.pathSeparator
                + Path.of(Bundler.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .resolve("META-INF/hexpulse/sdk");
        String expected = run(programs(name).resolve(main.replace('.', '/') + ".java"), sourcePath, main);
        assertThat(bundle(programs(name), main)).as(errors::toString).isZero();
        assertThat(bundled())
                .hasSizeLessThan(limit)
                .contains("void main(String[] args)")
                .doesNotContain("Nullable", "a comment", "/**");
        assertThat(run(folder.resolve("out/Player.java"), "", "Player"))
                .isNotEmpty()
                .isEqualTo(expected);
        int readable = bundled().length();
        assertThat(bundle(programs(name), main, "--limit", String.valueOf(readable - 1)))
                .as(errors::toString)
                .isZero();
        assertThat(run(folder.resolve("out/Player.java"), "", "Player")).isEqualTo(expected);
        assertThat(bundled().contains("neverCalled")).isEqualTo(name.equals("reflective"));
    }

    private Path write(String text, Charset charset) throws IOException {
        return Files.write(
                        Files.createDirectories(folder.resolve("src")).resolve("Player.java"), text.getBytes(charset))
                .getParent();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16, false", "windows-1252, false"})
    void aFileIsReadHoweverItWasSaved(String charset, boolean withMark) throws Exception {
        String code = "class Player { // a comment\r\n"
                + " public static void main(String[] args) {\r\n"
                + " System.out.print(\"\"\"\r\n"
                + "  d\u00e9j\u00e0\r\n"
                + "  vu\"\"\"); } }\r\n";
        assertThat(bundle(write((withMark ? "\uFEFF" : "") + code, Charset.forName(charset)), "Player"))
                .isZero();
        assertThat(run(folder.resolve("out/Player.java"), "", "Player")).isEqualTo("d\u00e9j\u00e0\nvu");
    }

    @Test
    void aMistakeIsNamedWithItsPlaceAndNothingIsWritten() throws IOException {
        assertThat(bundle(
                        write(
                                "class Player {\n public static void main(String[] args) {\n int x = \"\"; } }",
                                StandardCharsets.UTF_8),
                        "Player"))
                .isOne();
        assertThat(bundle(
                        write("import com.google.gson.Gson;\nclass Player { Gson gson; }", StandardCharsets.UTF_8),
                        "Player"))
                .isOne();
        assertThat(bundle(write("class Player {}", StandardCharsets.UTF_8), "Player"))
                .isOne();
        assertThat(bundle(programs("small"), "Nobody")).isOne();
        assertThat(bundle(programs("small"), "Player", "--limit", "9000")).isOne();
        assertThat(errors.toString())
                .containsSubsequence(
                        "Player.java:3: incompatible types",
                        "Player.java:1: there is no source for the import com.google.gson.Gson",
                        "has no method static void main",
                        "class Nobody",
                        "the limit is 9,000",
                        "dev.hexpulse.pathfinding.");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFileThatSomebodyTypedIsNotReplaced() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("out")).resolve("Player.java"), "class Mine {}");
        assertThat(bundle(programs("small"), "Player")).isOne();
        assertThat(bundled()).isEqualTo("class Mine {}");
    }
}
