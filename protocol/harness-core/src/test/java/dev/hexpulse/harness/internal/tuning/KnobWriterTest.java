package dev.hexpulse.harness.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnobWriterTest {
    private static final String IMPORT = "import dev.hexpulse.harness.game.Knob;\n";
    private static final String GUARDS = "int g = Knob.whole(\"guards\", 4, 0, 12);";

    @TempDir
    Path folder;

    private static String guardsIn(String caller) {
        return "guards\twhole\t4\t4\t0\t12\t" + caller + "\t1";
    }

    private Path source(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static String bot(String body) {
        return IMPORT + "class Player { " + body + " }";
    }

    private KnobWriter writer(String... calls) throws IOException {
        return new KnobWriter(folder, KnobDeclaration.parse(List.of(calls)), List.of("guards"));
    }

    private List<String> writeTen(String... calls) throws IOException {
        return writer(calls).write(Map.of("guards", 10.0));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "windows-1251,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "UTF-32BE,true"
    })
    void onlyTheDefaultsChangeInAnyEncoding(String encoding, boolean hasMark) throws IOException {
        String text = (hasMark ? "\uFEFF" : "") + """
                package my.bot;
                import static dev.hexpulse.harness.game.Knob.*;
                import dev.hexpulse.harness.game.*;
                /* \u0431\u043e\u0442 Knob.whole("guards", 4, 0, 12) */
                class Player {
                    char quote = '"'; String s = "\\\\"; String t = "Knob.whole(\\"guards\\", 4, 0, 12) {";
                    String block = \"""
                        Knob.whole("guards", 4, 0, 12)\""";
                    // Knob.whole("guards", 4, 0, 12)
                    Object type = Player.class; int other = Other.whole("guards", 4, 0, 12);
                    static int guards = Knob
                        .whole( "guards" , // how many
                            /* was 3 */ <4|10> , 0,
                            Math.max(12, 4));
                    double caution = real("caution", <-2e-1|1.0>, -1, 1);
                }""".replace("\n", "\r\n");
        Charset charset = Charset.forName(encoding);
        Path file = Files.write(
                folder.resolve("Player.java"),
                text.replaceAll("<(.*)\\|.*>", "$1").getBytes(charset));
        Map<String, Double> best = new LinkedHashMap<>(Map.of("guards", 10.0));
        best.put("caution", 1.0);

        assertThat(writer(guardsIn("my.bot.Player"), "caution\treal\t-0.2\t-0.2\t-1\t1\tmy.bot.Player\t2")
                        .write(best))
                .containsExactly(
                        file + ":13: guards was 4, and is now 10", file + ":15: caution was -2e-1, and is now 1.0");
        assertThat(file).hasBinaryContent(text.replaceAll("<.*\\|(.*)>", "$1").getBytes(charset));
        assertThat(folder.toFile().list()).containsExactly("Player.java");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        static final int G = 4;                | G            | static final int G = 10;                | G
        static final int G = 4; int other = G; | G            | static final int G = 4; int other = G;  | 10
        static final int G = 2;                | 2 * Player.G | static final int G = 2;                 | 10
        int unrelated = 4;                     | (int) 4.0    | int unrelated = 4;                      | 10
        """)
    void aConstantGetsTheValueOnlyIfNothingElseUsesIt(String before, String start, String after, String end)
            throws IOException {
        Path file = source("Player.java", bot(before + GUARDS.replace("4", start)));
        writeTen(guardsIn("Player"));
        assertThat(file).hasContent(bot(after + GUARDS.replace("4", end)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Knob.whole("guards", size / 2, 0, 12)     | has a variable
        Knob.whole("guards", usual(), 0, 12)      | has a variable
        Knob.whole("guards", 2 /* a */ + 2, 0, 9) | has a variable
        Knob.whole("gu" + "ards", 4, 0, 12)       | has no call
        """)
    void aDefaultThatCannotBeWrittenIsRefusedBeforeTheSearch(String call, String cause) throws IOException {
        source("Player.java", bot("int g = " + call + ";"));
        assertThatThrownBy(() -> writer(guardsIn("Player"))).hasMessageContaining(cause);
    }

    @Test
    void otherBotsBundlesAndBuildFoldersAreLeftAlone() throws IOException {
        String two = bot("static class Old { " + GUARDS + " } record New() { static %s }");
        Path file = source("src/main/java/target/Player.java", two.formatted(GUARDS));
        List<Path> others = List.of(
                source("target/Player.java", two.formatted(GUARDS)),
                source(".history/Player.java", two.formatted(GUARDS)),
                source("Player.java", "// Bundled by Hexpulse\n" + two.formatted(GUARDS)));
        writeTen(guardsIn("Player$New$1"));
        assertThat(file).hasContent(two.formatted(GUARDS.replace("4", "10")));
        assertThat(others).allSatisfy(other -> assertThat(other).content().endsWith(two.formatted(GUARDS)));
    }

    @Test
    void twoCopiesOfABotAreToldApartByTheirDefaultsOrRefused() throws IOException {
        Path mine = source("new/Player.java", bot(GUARDS));
        Path old = source("old/Player.java", bot(GUARDS));
        assertThatThrownBy(() -> writer(guardsIn("Player"))).hasMessageContaining(mine + ":2, " + old + ":2");
        Files.writeString(old, bot(GUARDS.replace("4", "5")));
        writeTen(guardsIn("Player"));
        assertThat(mine).content().contains("10");
        assertThat(old).content().doesNotContain("10");
    }

    @Test
    void aKnobThatTheBotReadsInTwoClassesChangesInBoth() throws IOException {
        Path first = source("Player.java", bot(GUARDS));
        Path second = source("Army.java", bot(GUARDS).replace("Player", "Army"));
        assertThat(writeTen(guardsIn("Player"), guardsIn("Army"))).hasSize(2);
        assertThat(List.of(first, second))
                .allSatisfy(file -> assertThat(file).content().contains("\"guards\", 10,"));
        assertThat(writeTen(guardsIn("Player"), guardsIn("Army"))).isEmpty();
    }

    @Test
    void aMinifiedBundlesKnobIsFoundByItsNameAndRange() throws IOException {
        Path file = source("Player.java", bot(GUARDS));
        assertThatThrownBy(() -> writer(guardsIn("Stranger"))).hasMessageContaining("has no call");
        writeTen(guardsIn("aB"));
        assertThat(file).content().contains("\"guards\", 10,");
    }

    @Test
    void nothingIsWrittenIfOneKnobHasGoneDuringTheSearch() throws IOException {
        Path first = source("Player.java", bot(GUARDS));
        Path second = source("Army.java", bot(GUARDS).replace("Player", "Army"));
        KnobWriter writer = writer(guardsIn("Player"), guardsIn("Army"));
        Files.delete(second);
        assertThatThrownBy(() -> writer.write(Map.of("guards", 10.0)))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("the better values guards=10 were not written");
        assertThat(first).hasContent(bot(GUARDS));
    }
}
