package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TournamentCommandTest {
    private static final Launcher LAUNCHER = Run.LAUNCHER.and("idle", () -> turn -> {});

    @TempDir
    Path folder;

    private static Run run(String... more) {
        return Run.of(
                LAUNCHER,
                Stream.concat(Stream.of("tournament", "--turns", "15"), Stream.of(more))
                        .toArray(String[]::new));
    }

    @Test
    void theReportSaysInWordsWhoIsBetterAndItsCommandReplaysTheWorstSeed() {
        Run run = run("--bots", "explorer,idle", "--seeds", "1..6");
        assertThat(run.err()).contains("playing 12 rounds", "left", "round 12 of 12");
        assertThat(run.out()).contains("12 rounds of 2 teams on 6 seeds", "explorer is better than idle");
        Matcher worst = Pattern.compile("seed \\d, ([\\d,]+) behind explorer: .* (simulate .*) --page")
                .matcher(run.out());
        assertThat(worst.find()).isTrue();
        assertThat(Run.of(LAUNCHER, (worst.group(2) + " --json").split(" ")).out())
                .contains("\"score\":" + worst.group(1).replace(",", "") + ",");
    }

    @Test
    void oneSeedProvesNothingAndItsJsonHasNoInfinity() {
        assertThat(run("--bots", "explorer,idle", "--seeds", "3").out()).contains("cannot be told apart");
        assertThat(run("--bots", "explorer,idle", "--seeds", "3", "--json").out())
                .contains("\"low\":null", "\"beyondNoise\":false");
    }

    @Test
    void theFirstFormatOfResultsOpensWhole() {
        Run run = Run.of(
                "tournament",
                "--results",
                FileFormatsTest.fixture("results-v1.jsonl").toString());
        assertThat(run.out())
                .contains(
                        "6 rounds of 2 teams on 3 seeds",
                        "forager finished ahead in 6 and behind in 0",
                        "takes at least 6 seeds");
    }

    /** The class has the name of one in this program, as yesterday's version of a bot has. */
    private String oldJar(String body) throws IOException {
        Path source = Files.writeString(folder.resolve("Rival.java"), """
            package outside;
            public class Rival implements dev.hexpulse.client.Bot {
                public void play(dev.hexpulse.client.Turn turn) { Helper.help(); }
            }
            class Tuned implements dev.hexpulse.client.Bot {
                private final boolean busy;
                Tuned() { this(false); }
                Tuned(boolean busy) { this.busy = busy; }
                public void play(dev.hexpulse.client.Turn turn) {
                    if (busy) { turn.ants().forEach(ant -> turn.send(ant).explore()); }
                }
                public static void main(String[] args) {
                    dev.hexpulse.cli.Launcher.with("mine", () -> new Tuned(true)).launch(args);
                    throw new IllegalStateException("the old program went on");
                }
            }
            class Helper { static void help() { %s } }
            """.formatted(body));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", folder.toString(), source.toString()))
                .isZero();
        Path jar = folder.resolve("old.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("Rival", "Helper", "Tuned")) {
                out.putNextEntry(new JarEntry("outside/" + name + ".class"));
                out.write(Files.readAllBytes(folder.resolve("outside/" + name + ".class")));
            }
        }
        return jar.toString();
    }

    @Test
    void todaysBotMeetsYesterdaysAndAChangeInAnyOfItsClassesIsNoticed() throws IOException {
        String[] flags = {
            "--bots",
            "outside.Rival,rival@" + oldJar(""),
            "--seeds",
            "1..6",
            "--results",
            folder.resolve("results").toString()
        };
        assertThat(run(flags).out()).contains("outside.Rival is better than rival@");
        oldJar("System.nanoTime();");
        run(flags).assertRefused(1, "another version of the bot rival@");
        run("--bots", "nobody@" + folder.resolve("old.jar")).assertRefused(2, "choose from mine, outside.Rival");
    }

    @Test
    void anOldJarPlaysWhatItRegistered() throws IOException {
        String jar = oldJar("");
        for (String name : List.of("mine@" + jar, jar)) {
            assertThat(Run.of("simulate", "--turns", "30", "--json", "--bots", name)
                            .out())
                    .containsPattern("\"orders\":\\d{3}");
        }
        assertThat(Run.of("simulate", "--turns", "30", "--json", "--bots", "outside.Tuned@" + jar)
                        .out())
                .containsPattern("\"orders\":\\d{1,2},");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1-2|2", "1,2|2", "7, 1..2, 2|3", "-3--2|2"})
    void seedsAreReadAsPeopleWriteThem(String seeds, int count) {
        assertThat(run("--bots", "idle", "--seeds=" + seeds).out()).contains("on " + count + " seeds");
    }

    @Test
    void aNameCannotActOnTheTerminalThroughAPrintedCommand() {
        String name = "it's\033[2J\n";
        Run run = Run.of(
                Launcher.with(name + "x", () -> turn -> {}),
                "tournament",
                "--turns",
                "1",
                "--seeds",
                "1",
                "--bots",
                name + "x");
        assertThat(run.out()).doesNotContain("\033").contains("--bots $'it\\'s\\u001b[2J\\u000ax'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --seeds 1..2                       | name the bots
        --bots idle --seeds 5..1           | lower seed first
        --bots idle --seeds 1:5            | a range such as 1..50
        --results any --seeds 1..5         | --seeds has no effect without --bots
        --bots idle,explorer --teams 0     | --teams must be from 1
        --bots idle@nowhere.jar            | there is no jar nowhere.jar
        --bots idle@pom.xml                | cannot be read as a jar
        """)
    void wrongUsageGetsOneLine(String flags, String cause) {
        run(flags.split(" ")).assertRefused(2, cause);
    }

    @Test
    void aFileThatIsNoResultsFileIsLeftAlone() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "my notes");
        run("--bots", "idle", "--results", notes.toString()).assertRefused(1, "not a results file");
        assertThat(notes).hasContent("my notes");
    }
}
