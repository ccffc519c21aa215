package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.harness.game.Knob;
import dev.hexpulse.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The pages of {@code tournament} and {@code tune}. */
@Timeout(120)
class ReportPageTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>";
    private static final String COLONY = "colony:a=1:b=2:c=3:d=4:e=5:f=6:guards=";

    private final Harness<Integer, Integer> auction = Auction.harness(Auction::new)
            .maps("hills", "<b>lakes")
            .bot(MARKUP, () -> turn -> 5)
            .bot("broken", () -> turn -> 9 / turn)
            .bot("colony", () -> {
                List.of("a", "b", "c", "d", "e", "f").forEach(name -> Knob.whole(name, 0, 0, 99));
                int guards = Knob.whole("guards", 4, 0, 9);
                return turn -> guards;
            });

    @TempDir
    Path folder;

    private Path page(String name, String line, String... more) {
        Path page = folder.resolve(name + ".html");
        Run.of(
                        auction::execute,
                        line,
                        Stream.concat(Stream.of(more), Stream.of("--page", page.toString()))
                                .toArray(String[]::new))
                .succeeded();
        return page;
    }

    private String html(String line, String... more) throws IOException {
        return Files.readString(page("page", line, more));
    }

    @Test
    @Tag("slow")
    void bothPagesFitEachScreenAndUsersTextStaysText() {
        Path tournament = page(
                "tournament",
                "tournament --seeds 1..12 --teams 2 --bots",
                String.join(",", "shy", MARKUP, COLONY + 7, COLONY + 8));
        Path tuning = page("tuning", "tune --rounds 200 --bots " + COLONY + 1);
        try (Browser browser = new Browser()) {
            browser.open(tournament.toUri().toString());
            assertThat(browser.text("h1")).startsWith(COLONY + "8 is the best");
            assertThat(browser.text("body"))
                    .containsSubsequence(
                            "auction: 144 rounds",
                            "Won, drawn and lost",
                            "Ratings",
                            "Who beats whom",
                            "The lead on each seed",
                            "<b>lakes",
                            "Lost rounds");
            assertThat(browser.text("#ratings")).containsSubsequence(COLONY + 8, COLONY + 7, MARKUP, "shy");
            assertThat(browser.text("#duels")).containsSubsequence(COLONY + 8, "100%", COLONY + 7, MARKUP, "shy", "0%");
            assertThat(browser.text("#lost"))
                    .containsSubsequence(
                            "shy lost 72 rounds", "simulate --bots", MARKUP + " lost 48 rounds", "simulate --bots");
            assertThat(browser.driver.executeScript("return ['#ratings circle', '.leads rect', 'img, b, script']"
                            + ".map(kind => document.querySelectorAll(kind).length)"))
                    .isEqualTo(List.of(4L, 48L, 0L));
            assertFits(browser);
            browser.assertNoErrorAndNoRequestBeyond("file:");

            browser.open(tuning.toUri().toString());
            assertThat(browser.text("body"))
                    .startsWith("The new values are better.")
                    .containsSubsequence("200 rounds of auction", "the starting value", "guards");
            assertFits(browser);
            browser.assertNoErrorAndNoRequestBeyond("file:");
        }
    }

    /** Text inside an SVG would shrink with the screen. */
    private static void assertFits(Browser browser) {
        browser.driver.executeScript("document.querySelectorAll('details').forEach(part => part.open = true)");
        for (int width : List.of(1280, 800, 390)) {
            browser.driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
            assertThat(browser.driver.executeScript("const page = document.documentElement;"
                            + " return [innerWidth, page.scrollWidth - page.clientWidth,"
                            + " document.querySelectorAll('svg text').length]"))
                    .isEqualTo(List.of((long) width, 0L, 0L));
        }
    }

    @Test
    void failuresComeBeforeTheTable() throws IOException {
        assertThat(html("tournament --seeds 1 --bots bold,broken"))
                .containsSubsequence(
                        "<h1><strong>broken failed in 2 of 2 rounds", "<h2>Failures", "seed 1, turn 1", "<h2>Won")
                .doesNotContain("1 seeds", "NaN", "Infinity")
                .doesNotContainPattern("[ >(]-0(\\.0+)?[ <)]");
    }

    @Test
    void aLeagueRatesStoredBotsAndLeavesOutPairsThatDidNotMeet() throws IOException {
        String file = folder.resolve("league.jsonl").toString();
        html("tournament --seeds 1..4 --bots bold,shy --results", file);
        assertThat(html("tournament --seeds 3..8 --bots dice,shy --results", file))
                .containsSubsequence("id=\"ratings\"", "bold <small>stored rounds only", "id=\"duels\"");
        assertThat(html("tournament --results", file))
                .containsSubsequence(
                        "id=\"duels\"",
                        "<td>&ndash;",
                        "<strong>bold</strong>",
                        "on 2 seeds",
                        "<strong>shy</strong>",
                        "on 4 seeds",
                        "<strong>dice</strong>",
                        "on 3 seeds");
    }

    @Test
    void aBotAloneGetsItsWorstSeeds() throws IOException {
        assertThat(html("tournament --seeds 1..3 --bots dice,dice"))
                .containsSubsequence(
                        "There is only one bot", "The score on each seed", "The worst seeds", "simulate --bots")
                .doesNotContain("Who beats whom");
    }

    @Test
    @Tag("slow")
    void thePageStaysSmallForManyRoundsAndForManyBots() throws IOException {
        assertThat(withoutCommands(html("tournament --turns 1 --seeds 1..2000 --bots bold,shy")))
                .contains("lost 4,000 rounds; these are the worst 200", "a bar is the mean of 17 seeds")
                .hasSizeLessThan(50_000);
        String bots = IntStream.range(0, 30)
                .mapToObj(at -> "colony:a=" + at + ":guards=" + at % 10)
                .collect(Collectors.joining(","));
        assertThat(withoutCommands(html("tournament --turns 1 --seeds 1..2 --teams 2 --bots " + bots)))
                .hasSizeLessThan(300_000);
    }

    /** In a test each command has the whole class path. */
    private static String withoutCommands(String html) {
        return html.replaceAll("<code[^<]*</code>", "");
    }
}
