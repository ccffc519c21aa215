package dev.hexpulse.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class TuneTest {
    /** A bot's command is its two knobs, and it is best with 7 and -3. */
    private static final String PEAK = """
        score() { echo $((9000 - ($1 - 7) * ($1 - 7) - ($2 + 3) * ($2 + 3) + $3 % 5)); }
        score $2 $(($1 * 7)); score $3 $(($1 * 3))
        """;

    private final Harness<Integer, Integer> auction = Auction.harness(Auction::new)
            .bot("keen", () -> {
                int bid = Knob.whole("bid", 2, 0, 9);
                Knob.real("mood", 0.5, 0, 1);
                return turn -> bid;
            });

    @TempDir
    Path folder;

    private String[] onTheReferee(String script, String... flags) throws IOException {
        assumeTrue(Programs.has("sh"), "there is no sh");
        return Stream.concat(
                        Stream.of(
                                "--referee",
                                "sh '" + Files.writeString(folder.resolve("referee.sh"), script) + "' {seed} {1} {2}",
                                "--bot",
                                "mine={x} {y}",
                                "--knob",
                                "x=15:0..20",
                                "--knob",
                                "y=4:-10..10"),
                        Stream.of(flags))
                .toArray(String[]::new);
    }

    @Test
    void aProgramsKnobsFindTheirPeak() throws IOException {
        assertThat(Run.of(Tool::execute, "tune --rounds 400 --json", onTheReferee(PEAK))
                        .succeeded())
                .contains("\"best\":{\"x\":7,\"y\":-3}", "\"rounds\":400", "\"verdict\":\"better\"");
    }

    @Test
    void aSearchThatWasKilledEndsAsOneThatWasNot() throws Exception {
        Path file = folder.resolve("search.jsonl");
        Path gate = folder.resolve("gate");
        // The referee holds up the twentieth trial for as long as the gate is shut.
        String[] flags = onTheReferee(
                "for i in $(seq 300); do [ $1 -lt 1000020 ] || [ -e '" + gate + "' ] && break; sleep 0.1; done\n"
                        + PEAK,
                "--rounds",
                "120",
                "--json");
        List<String> words = Programs.java(Tool.class);
        words.addAll(List.of("tune", "--results", file.toString()));
        words.addAll(List.of(flags));
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        for (int tries = 0;
                tries < 600 && (!Files.exists(file) || Files.readAllLines(file).size() < 12);
                tries++) {
            Thread.sleep(50);
        }
        process.destroyForcibly().waitFor();
        Files.createFile(gate);
        List<String> stored = Files.readAllLines(file);
        assertThat(stored).hasSizeBetween(12, 22);

        assertThat(Run.of(Tool::execute, "tune --results " + file, flags).succeeded())
                .isEqualTo(Run.of(Tool::execute, "tune --threads 1", flags).succeeded());
        assertThat(Files.readAllLines(file))
                .hasSize(2 + 60)
                .startsWith(stored.subList(0, 11).toArray(String[]::new));
        Run.of(Tool::execute, "tune --wins --results " + file, flags).assertRefused(1, "choose another file");
    }

    @Test
    void aStoredTrialWithAFractionForItsNumberIsRefused() throws IOException {
        Path file = folder.resolve("trials.jsonl");
        String command = "tune --rounds 20 --bots keen --results";
        Run.of(auction::execute, command, file.toString()).succeeded();
        Files.writeString(file, Files.readString(file).replace("\"trial\":1,", "\"trial\":1.9,"));
        Run.of(auction::execute, command, file.toString()).assertRefused(1, "$.trial: expected a whole number");
    }

    @Test
    void aRefereeThatFailsFailsTheSearch() throws IOException {
        Run run = Run.of(Tool::execute, "tune --rounds 200", onTheReferee("echo broken >&2; exit 3"));
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("broken");
    }

    @ParameterizedTest
    @ValueSource(strings = {"keen", "keen,dice,shy"})
    void aJavaBotIsTunedAgainstItselfOrAField(String bots) throws IOException {
        Path page = folder.resolve("paths.html");
        assertThat(Run.of(auction::execute, "tune --rounds 200 --bots " + bots + " --page", page.toString())
                        .succeeded())
                .contains("are better", "Enter them as --bots keen:bid=9:mood=");
        assertThat(Files.readString(page)).contains("<svg", "bid", "mood");
    }

    @Test
    void aKnobThatDoesNothingGainsOnlyNoise() {
        assertThat(Run.of(auction::execute, "tune --rounds 200 --bots keen --knob mood")
                        .succeeded())
                .startsWith("Keep the starting values")
                .contains("not significant at 95%")
                .doesNotContain("Enter them as", "-0.00");
    }

    @Test
    void twoSeedsWithTheSameGainAreNoProof() {
        assertThat(Run.of(auction::execute, "tune --rounds 100 --check 4 --bots keen,shy --knob bid")
                        .succeeded())
                .startsWith("Keep the starting values")
                .contains("at least 6 seeds, which is --check 12")
                .doesNotContain("Enter them as");
        assertThat(Run.of(auction::execute, "tune --rounds 100 --check 12 --bots keen,shy --knob bid")
                        .succeeded())
                .startsWith("The new values are better.");
    }

    /** Returns the arguments that a shell makes of the advice. */
    private static List<String> advice(Run tuning) throws IOException {
        assumeTrue(Programs.has("sh"), "there is no sh");
        assertThat(tuning.succeeded()).startsWith("The new values are better.");
        String typed =
                tuning.out().split("Enter them as ", -1)[1].lines().findFirst().orElseThrow();
        Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + typed).start();
        return new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList();
    }

    @Test
    void theAdviceForAJavaBotWorksAsTyped() throws IOException {
        List<String> advice = advice(Run.of(auction::execute, "tune --rounds 200 --bots keen:mood=0.25 --knob bid"));
        assertThat(Run.of(auction::execute, "tournament --seeds 1..20 --bots keen", advice.toArray(String[]::new))
                        .succeeded())
                .contains("keen:mood=0.25:bid=9 is better than keen");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--bot|mine=%s 0", "--bot|mine:extra=0=%s {extra}", "--bots|mine:extra=0|--bot|mine=%s {extra}"})
    @Tag("slow")
    void theAdviceForAProgramOnAJavaGameWorksAsTyped(String entry) throws IOException {
        assumeTrue(Programs.has("sh"), "there is no sh");
        Path script = Files.writeString(folder.resolve("my bot.sh"), "while read turn; do echo $(($1 + $2)); done");
        String[] bot = entry.replace("%s", "sh '" + script + "' {bid}").split("\\|", -1);
        List<String> advice = advice(Run.of(auction::execute, "tune --rounds 60 --check 20 --knob bid=1:0..9", bot));
        assertThat(Run.of(auction::execute, "tournament --seeds 1..12 --bots shy", advice.toArray(String[]::new))
                        .succeeded())
                .contains("mine-tuned is better than shy");
    }

    @Test
    void theAdviceForAProgramOnARefereeWorksAsTyped() throws IOException {
        String[] flags = onTheReferee(PEAK);
        List<String> arguments = new ArrayList<>(advice(Run.of(Tool::execute, "tune --rounds 100", flags)));
        arguments.addAll(List.of(flags[0], flags[1], "--bot", "mine=15 4"));
        assertThat(Run.of(Tool::execute, "tournament --seeds 1..12", arguments.toArray(String[]::new))
                        .succeeded())
                .contains("mine-tuned is better than mine");
    }

    @Test
    void theAdviceToSearchLongerAsksForAnotherFile() {
        String file = folder.resolve("short.jsonl").toString();
        assertThat(Run.of(auction::execute, "tune --rounds 20 --bots keen --knob mood --results", file)
                        .succeeded())
                .contains("more --rounds and another --results file");
        Run.of(auction::execute, "tune --rounds 40 --bots keen --knob mood --results", file)
                .assertRefused(1, "choose another file");
    }

    @Test
    void rejectedValuesStayInTheJsonButAreNotRecommendedOnThePage() throws IOException {
        Path page = folder.resolve("paths.html");
        assertThat(Run.of(auction::execute, "tune --rounds 40 --bots keen --knob mood --json --page", page.toString())
                        .succeeded())
                .contains("\"bot\":\"keen:mood=", "\"verdict\":\"noise\"");
        assertThat(Files.readString(page))
                .containsSubsequence("<h1><strong>Keep the starting values", "40 rounds of auction", "class=\"legend\"")
                .contains("does not show that a knob matters")
                .doesNotContain("Enter them as", "<script");
    }

    @Test
    void settingsMakeABotOfTheirOwn() {
        assertThat(Run.of(auction::execute, "tournament --seeds 1..6 --bots keen,keen:bid=8")
                        .succeeded())
                .contains("keen:bid=8 is better than keen");
        String file = folder.resolve("results").toString();
        Run.of(auction::execute, "tournament --seeds 1 --bots shy,keen:bid=8 --results", file)
                .succeeded();
        assertThat(Run.of(auction::execute, "tournament --seeds 1 --bots shy,keen:bid=7 --json --results", file)
                        .succeeded())
                .contains("{\"bot\":\"keen:bid=7\",\"rating\"", "{\"bot\":\"keen:bid=8\",\"rating\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        simulate --bots keen:bit=3,shy         | bid
        simulate --bots keen:bid=10,shy        | 10
        simulate --bots keen:bid=1.5,shy       | whole
        tune --bots shy                        | has no knob
        tune --bots keen --knob bid=3:5..9     | bid
        tune --bots keen --knob bid --knob bid | twice
        tune --bots keen --rounds 2            | --rounds
        """)
    void aWrongSettingIsRefused(String line, String cause) {
        Run.of(auction::execute, line).assertRefused(2, cause);
    }
}
