package dev.hexpulse.examples.datspulse;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.SharedData;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every Java snippet of the manual and of the Javadoc, and follows every link of the manual. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("hexpulse.root"));
    private static final Pattern FENCED = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");
    private static final Pattern JAVADOC = Pattern.compile("(?s)<pre>\\{@code\n(.*?)}</pre>");

    /** What a snippet may take for granted, besides the variables of earlier snippets on its page. */
    private static final String GIVEN = """
        dev.hexpulse.client.Turn turn; dev.hexpulse.client.Bot bot; dev.hexpulse.protocol.Ant ant;
        dev.hexpulse.protocol.Arena arena; dev.hexpulse.protocol.MoveRequest orders;
        String json; String text; String[] args;
        static class MyBot implements dev.hexpulse.client.Bot { public void play(dev.hexpulse.client.Turn turn) {} }
        static class OldBot extends MyBot {}
        """;

    private static List<Path> files(String pattern) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT)) {
            return all.filter(file -> ROOT.relativize(file)
                            .toString()
                            .replace('\\', '/')
                            .matches("(?!.*(target|node_modules)/)" + pattern))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> found(Pattern pattern, Path file) {
        return pattern.matcher(SharedData.read(file).replace("\r", ""))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> snippets(Path file) {
        return file.toString().endsWith(".md")
                ? found(FENCED, file)
                : found(JAVADOC, file).stream()
                        .map(code -> code.replaceAll("(?m)^ *\\* ?", ""))
                        .toList();
    }

    private static String imports() throws IOException {
        Stream<String> exported = files(".*/module-info.java").stream()
                .flatMap(module -> found(Pattern.compile("exports ([\\w.]+);"), module).stream());
        return Stream.concat(exported, Stream.of("java.util", "java.time", "java.net", "java.nio.file"))
                .map(name -> "import " + name + ".*;")
                .collect(joining());
    }

    /** A snippet with a main is a whole file. The others are nested, so each sees and may hide earlier variables. */
    private static List<String> sources(Path file, String imports) {
        List<String> sources = new ArrayList<>();
        StringBuilder nested = new StringBuilder();
        StringBuilder shown = new StringBuilder();
        int depth = 0;
        for (String snippet : snippets(file)) {
            if (snippet.startsWith("import ") && snippet.contains("void main(")) {
                sources.add(snippet);
            } else {
                IMPORT.matcher(snippet).results().forEach(line -> shown.append(line.group()));
                nested.append("new Object() { void run() throws Exception {\n")
                        .append(IMPORT.matcher(snippet).replaceAll("").replaceAll("(?m)^public ", ""));
                depth++;
            }
        }
        sources.add((file.toString().endsWith(".md") ? shown : imports) + " class Page { " + GIVEN.replace('\n', ' ')
                + " void page() {" + nested + "}};".repeat(depth) + "}}");
        return sources;
    }

    private static List<String> errors(String source, Path classes) {
        JavaFileObject unit = new SimpleJavaFileObject(URI.create("text:///MyBot.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }
        };
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        ToolProvider.getSystemJavaCompiler()
                .getTask(
                        null,
                        null,
                        errors,
                        List.of("-proc:none", "-nowarn", "-d", classes.toString()),
                        null,
                        List.of(unit))
                .call();
        return errors.getDiagnostics().stream()
                .map(error -> error.getMessage(Locale.ROOT).replaceAll("\\s+", " "))
                .toList();
    }

    @Test
    void everySnippetCompiles(@TempDir Path classes) throws IOException {
        String imports = imports();
        List<Path> pages = files("(.*\\.md|(hexgrid|pathfinding|protocol)/.*src/main/.*\\.java)").stream()
                .filter(file -> !snippets(file).isEmpty())
                .toList();
        assertThat(pages).contains(ROOT.resolve("docs/viewer.md")).hasSizeGreaterThan(30);
        assertThat(pages.stream()
                        .flatMap(page -> sources(page, imports).stream()
                                .flatMap(source -> errors(source, classes).stream())
                                .map(error -> ROOT.relativize(page) + ": " + error)))
                .isEmpty();
    }

    @Test
    void aWrongSnippetIsCaught(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(
                folder.resolve("page.md"),
                "```java\nimport dev.hexpulse.hexgrid.Hex;\nHex.ORIGIN.neighbours();\nLayer unimported;\n```");
        assertThat(errors(sources(page, imports()).get(0), folder))
                .hasSize(2)
                .asString()
                .contains("neighbours", "Layer");
    }

    @Test
    void everyExportedPackageHasAnExample() throws IOException {
        assertThat(files("(hexgrid|pathfinding|protocol)/(?!.*internal).*/package-info.java"))
                .isNotEmpty()
                .noneMatch(file -> snippets(file).isEmpty());
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Path page : files(".*\\.md")) {
            for (String link : found(Pattern.compile("]\\((?!https?:)([^)]+)\\)"), page)) {
                String[] parts = link.split("#");
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                // The site shows a folder by its README.
                assertThat(Files.isDirectory(target) ? target.resolve("README.md") : target)
                        .as("a link in %s", page)
                        .exists();
                if (parts.length > 1) {
                    assertThat(found(Pattern.compile("(?m)^#+ (.*)"), target))
                            .as("a link in %s", page)
                            .map(heading -> heading.toLowerCase(Locale.ROOT)
                                    .replaceAll("[^\\w -]", "")
                                    .replace(' ', '-'))
                            .contains(parts[1]);
                }
            }
        }
    }
}
