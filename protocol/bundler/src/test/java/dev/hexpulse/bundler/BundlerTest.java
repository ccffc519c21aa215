package dev.hexpulse.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.testing.Ran;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BundlerTest {
    private Workspace workspace;

    @BeforeEach
    void makeWorkspace(@TempDir Path folder) {
        workspace = new Workspace(folder);
    }

    private static String player(String imports, String statements) {
        return imports + "\nclass Player {\n public static void main(String[] args) throws Exception {\n" + statements
                + "\n} }";
    }

    private Ran bundle(String source, String... flags) throws IOException {
        return workspace.write(Map.of("Player.java", source)).bundle("Player", flags);
    }

    private Ran bundle(String source, Charset charset, String... flags) throws IOException {
        Files.write(workspace.create("Player.java"), source.getBytes(charset));
        return workspace.bundle("Player", flags);
    }

    private void copy(String program) throws IOException {
        Path folder = Path.of("src/test/resources", program);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, workspace.create(folder.relativize(file).toString()));
            }
        }
    }

    private static Path locationOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static void assertFails(Ran ran, int status, String... message) {
        assertThat(ran.status()).as(ran.err()).isEqualTo(status);
        assertThat(ran.err()).startsWith("error: ").containsSubsequence(message).doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({"small, Player, 50000", "squads, Player, 85000", "awkward, game.Main, 100000"})
    @Tag("slow")
    void aBotThatUsesTheSdkBehavesAsItsSourcesDoAlsoWhenTheLimitShortensIt(String name, String main, int limit)
            throws Exception {
        copy(name);
        String file = main.replace('.', '/') + ".java";
        String expected = new Compilation(
                        Map.of(file, Files.readString(workspace.sources().resolve(file))),
                        workspace.sources(),
                        locationOf(Bundler.class).resolve("META-INF/hexpulse/sdk"),
                        locationOf(org.jspecify.annotations.Nullable.class))
                .run(main);
        Ran ran = workspace.bundle(main);
        assertThat(ran.result()).endsWith("of 100,000 characters");
        assertThat(ran.err()).isEmpty();
        assertThat(workspace.bundled())
                .hasSizeLessThan(limit)
                .contains("void main(String[] args)")
                .doesNotContain("Nullable", "a comment", "/**", "neverCalled");
        assertThat(workspace.runBundle()).isNotEmpty().isEqualTo(expected);

        workspace
                .bundle(main, "--limit", String.valueOf(workspace.bundled().length() - 1))
                .result();
        assertThat(workspace.runBundle()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, UTF-8",
        "UTF-16LE, true, UTF-8",
        "UTF-16, false, UTF-8",
        "windows-1251, false, windows-1251",
        "UTF-16LE, false, UTF-16LE",
        "UTF-8, true, windows-1251"
    })
    void aFileIsReadByItsByteOrderMarkOrElseByTheFlag(String saved, boolean withMark, String flag) throws Exception {
        String code = player("// a comment", "System.out.print(\"\"\"\n  Привет\n  мир\"\"\");")
                .replace("\n", "\r\n");
        bundle((withMark ? "\uFEFF" : "") + code, Charset.forName(saved), "--encoding", flag)
                .result();
        assertThat(workspace.runBundle()).isEqualTo("Привет\nмир");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "UTF-16LE", "UTF-16BE"})
    void codeInAnotherEncodingIsRefusedWithTheFlagToUse(String saved) throws IOException {
        assertFails(
                bundle(player("", "System.out.print(\"Привет\");"), Charset.forName(saved)),
                1,
                "Player.java:",
                "not UTF-8",
                "--encoding");
        assertThat(workspace.out()).doesNotExist();
    }

    @Test
    void anotherEncodingInACommentGetsAWarningAndInAnUnusedFileNothing() throws Exception {
        Charset cyrillic = Charset.forName("windows-1251");
        Files.write(workspace.create("Unused.java"), "class Unused { String s = \"Привет\"; }".getBytes(cyrillic));
        Ran ran = bundle(player("// Привет", "System.out.print(1);"), cyrillic);
        assertThat(ran.err())
                .startsWith("warning: ")
                .contains("Player.java", "--encoding")
                .hasLineCount(1);
        assertThat(workspace.runBundle()).isEqualTo("1");
    }

    @Test
    void annotationsAndUnusedImportsNeedNoJar() throws Exception {
        bundle("""
                import org.jetbrains.annotations.*;
                import javax.annotation.Nonnull;
                import org.junit.Test;
                import static com.example.Level.HIGH;
                @com.example.Risk(level = HIGH, tags = {"a)", "b"}, inner = @Inner(1))
                public class Player {
                    @java.lang.SuppressWarnings("all") @lombok.Generated
                    static @NotNull String name(@Nonnull String @Nullable ... parts) { return parts[0]; }
                    public static void main(String[] args) { System.out.print(name("fine")); }
                }""").result();
        assertThat(workspace.runBundle()).isEqualTo("fine");
    }

    @ParameterizedTest
    @CsvSource({"import lombok.ToString;, @ToString", "import lombok.*;, @ToString", "'', @lombok.ToString"})
    void aLombokAnnotationThatStandsForCodeIsNotDroppedSilently(String imports, String annotation) throws IOException {
        assertFails(
                bundle(player(imports + annotation, "System.out.print(new Player());")),
                1,
                "Player.java:1",
                "@ToString",
                "delombok");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Class.forName("game.Other");                   | Player.java:4: Class.forName finds a class by its name
            Player.class.getResourceAsStream("map.txt");   | a bundle has no resources
            Player.class.getName();                        | Class.getName gives another text
            Player.class.getDeclaredFields();              | Reflection on the SDK's classes does not work
            """)
    void reflectionThatABundleCanBreakGetsAWarning(String statement, String warning) throws IOException {
        Ran ran = bundle(player("", statement));
        assertThat(ran.status()).isZero();
        assertThat(ran.err()).startsWith("warning: ").contains(warning);
    }

    @Test
    void harmlessReflectionGetsNoWarning() throws IOException {
        Ran ran = bundle(player("", "Class.forName(\"java.util.List\"); Player.class.getSimpleName();"));
        assertThat(ran.status()).isZero();
        assertThat(ran.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"record Move() {}", "\"a\".formatted();"})
    void languageOrLibraryThatIsNewerThanTheContestsIsRefused(String statement) throws IOException {
        assertFails(
                bundle(player("", statement), "--release", "11"),
                1,
                "newer Java than 11",
                "--release",
                "Player.java:4");
        bundle(player("", statement), "--release", "17").result();
    }

    @Test
    void theDefaultReleaseIs21EvenOnANewerJdk() throws IOException {
        assumeTrue(Runtime.version().feature() > 21, "it needs a JDK newer than 21");
        assertFails(bundle(player("", "int _ = 1;")), 1, "newer Java than 21");
        bundle(player("", "int _ = 1;"), "--release", "22", "--minify").result();
    }

    @Test
    void thePatternsOfJava21KeepTheirMeaningWhenMinified() throws Exception {
        assumeTrue(Runtime.version().feature() >= 21, "it needs JDK 21");
        String types = """
                import static game.Kind.*;
                import game.Shape;
                record Pair(Object first, Object second) {}""";
        workspace.write(Map.of(
                "game/Shape.java", "package game; public sealed interface Shape { record Dot() implements Shape {} }",
                "game/Kind.java", "package game; public enum Kind { ANT }"));
        bundle(player(types, """
                for (Object it : new Object[] {null, ANT, new Pair(2, new Shape.Dot()), new Pair(0, "b")}) {
                    System.out.print(switch (it) {
                        case game.Kind.ANT -> "ant ";
                        case Pair(Integer size, Shape.Dot()) when size > 1 -> size + " ";
                        case Pair(var first, String second) -> first + second;
                        case null, default -> "none ";
                    });
                }"""), "--minify").result();
        assertThat(workspace.runBundle()).isEqualTo("none ant 2 0b");
    }

    @Test
    void aFlagThatCannotWorkIsWrongUsage() throws IOException {
        assertFails(bundle(player("", ""), "--release", "99"), 2, "--release 99", "this JDK");
        assertFails(bundle(player("", ""), "--encoding", "utf 9"), 2, "--encoding utf 9");
    }

    @Test
    void aMistakeIsNamedWithItsPlaceAndNothingIsWritten() throws IOException {
        assertFails(bundle(player("", "int x = \"\";")), 1, "Player.java:4: incompatible types");
        assertFails(
                bundle(player("import com.google.gson.Gson;", "Gson gson;")),
                1,
                "Player.java:1: there is no source for the import com.google.gson.Gson");
        assertFails(
                bundle(player("import com.google.gson.*;", "Gson gson;")),
                1,
                "Player.java:1: there is no source for the import com.google.gson.*");
        assertFails(bundle("class Player {}"), 1, "has no method static void main");
        assertFails(workspace.bundle("Nobody"), 1, "class Nobody");
        String usesSdk = player("import dev.hexpulse.hexgrid.Hex;", "Hex.ORIGIN.ring(1);");
        assertFails(bundle(usesSdk, "--limit", "300"), 1, "the limit is 300", "dev.hexpulse.hexgrid.");
        assertFails(bundle(usesSdk, "--release", "11"), 1, "Hexpulse, which needs Java 17");
        assertThat(workspace.out().getParent()).doesNotExist();
    }

    @Test
    void aClassThatTwoFoldersDeclareIsNotGuessedUnlessOneIsWhereItsPackageSays() throws IOException {
        workspace.write(Map.of("old/Player.java", player("", ""), "new/Player.java", player("", "")));
        assertFails(workspace.bundle("Player"), 1, "Player is declared in both");
        Ran ran = bundle(player("", ""));
        assertThat(ran.status()).isZero();
        assertThat(ran.err()).endsWith("the bundle uses " + workspace.sources().resolve("Player.java"));
    }

    @Test
    void aClassInTheBotsOwnFileWinsOverOneInAnotherBotsFile() throws Exception {
        workspace.write(Map.of("Old.java", "class Old {} class Point { int x = 1; }"));
        bundle(player("class Point { int x = 2; }", "System.out.print(new Point().x);"))
                .result();
        assertThat(workspace.runBundle()).isEqualTo("2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new a.Task(() -> 1);",
                "java.util.function.Supplier<a.Task> make = a.Task::new;",
                "class Mine extends a.Task {}",
                "class Mine extends a.Task { Mine() {} }"
            })
    void aCallThatWouldReachAnotherConstructorIsRefusedAndTheLastBundleStays(String call) throws IOException {
        bundle(player("", "")).result();
        String good = workspace.bundled();
        workspace.write(Map.of("a/Task.java", """
                package a;
                import java.util.function.*;
                public class Task {
                    public Task(Supplier<Object> any) {}
                    public Task(int... steps) {}
                    Task(IntSupplier number) {}
                    Task() {}
                    public static void run() { new Task(() -> 1); new Task(); }
                }"""));
        assertFails(bundle(player("", "a.Task.run(); " + call)), 1, "Player.java:4", "another constructor than Task(");
        assertThat(workspace.bundled()).isEqualTo(good);
    }

    @Test
    void aVeryLongExpressionDoesNotOverflowTheStack() throws Exception {
        bundle(player("", "int x = args.length; System.out.print(x" + " + x".repeat(5000) + ");"))
                .result();
        assertThat(workspace.bundled()).contains(" + x".repeat(5000));
    }

    @Test
    void aFileThatSomebodyTypedIsNotReplaced() throws IOException {
        Files.createDirectories(workspace.out().getParent());
        Files.writeString(workspace.out(), "class Mine {}");
        assertFails(bundle(player("", "")), 1, "is not a bundle");
        assertThat(workspace.bundled()).isEqualTo("class Mine {}");
    }
}
