package dev.hexpulse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.client.Bot;
import dev.hexpulse.harness.GameLauncher;
import dev.hexpulse.harness.command.GameCommand;
import dev.hexpulse.harness.command.ReplayOutput;
import dev.hexpulse.hexgrid.Hex;
import dev.hexpulse.simulator.match.Match;
import dev.hexpulse.simulator.match.RunningMatch;
import dev.hexpulse.testing.Browser;
import dev.hexpulse.testing.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

@Timeout(120)
class ViewerTest {
    private static final String ATTACK = "</script><img src=x onerror=alert(1)>";
    private static final Launcher ARTIST = Launcher.with(ATTACK, () -> turn -> {
        new Run.Explorer().play(turn);
        Hex spot = turn.world().spot();
        turn.draw(ATTACK).label(spot, ATTACK).mark(spot, ATTACK).line(spot, Hex.ORIGIN, "gold");
        spot.disc(3).forEach(hex -> turn.draw("warmth").heat(hex, hex.distanceTo(spot)));
    });

    @TempDir
    Path folder;

    private String simulatedPage() {
        Path page = folder.resolve("round.html");
        assertThat(Run.of(ARTIST, "simulate", "--turns", "20", "--page", page.toString())
                        .status())
                .isZero();
        return page.toUri().toString();
    }

    @Test
    void aRoundIsSteppedPlayedAndSeenThroughTheFog() throws Exception {
        try (Browser browser = new Browser()) {
            browser.open(simulatedPage());
            browser.await("#turn", "turn 1");
            Object first = browser.picture();
            browser.press(Keys.ARROW_RIGHT);
            browser.await("#turn", "turn 2");
            Object whole = browser.picture();
            assertThat(whole).isNotEqualTo(first);

            browser.press("v");
            browser.await(browser.driver::getCurrentUrl, "#turn=2&view=0");
            Object fogged = browser.picture();
            assertThat(fogged).isNotEqualTo(whole);
            new Actions(browser.driver)
                    .moveToElement(browser.find("#map"), 0, -300)
                    .perform();
            browser.await("#hover", "axial");
            browser.find("#layers input").click();
            assertThat(browser.picture()).isNotEqualTo(fogged);

            browser.find("#play").click();
            browser.press(Keys.ARROW_UP + "" + Keys.ARROW_UP);
            browser.await("#turn", "the end");
            browser.assertNoErrorAndNoRequestBeyond("file:");
        }
    }

    @Test
    @Tag("slow")
    void anAntIsFollowedFromTheAddressByAClickAndFromAnEvent() throws Exception {
        try (Browser browser = new Browser()) {
            browser.open(simulatedPage() + "#turn=1&ant=0");
            browser.await("#inspector", "scout of");
            assertThat(browser.text("#inspector")).contains("chose to", "Ordered", "it walked its whole order");
            browser.press(Keys.ESCAPE);
            browser.await(() -> String.valueOf(browser.find("#inspector").isDisplayed()), "false");
            // The camera was following the ant, so it is in the middle.
            new Actions(browser.driver)
                    .moveToElement(browser.find("#map"))
                    .click()
                    .perform();
            browser.await(browser.driver::getCurrentUrl, "turn=1&ant=");
            browser.await("#hover", "scout of");

            browser.press(Keys.END);
            browser.await("#turn", "the end");
            String turn = browser.text("#events button:last-child span");
            browser.find("#events button:last-child").sendKeys(Keys.ENTER);
            browser.await("#turn", "turn " + turn);
            browser.assertNoErrorAndNoRequestBeyond("file:");
        }
    }

    @Test
    void namesAndLabelsStayText() throws Exception {
        try (Browser browser = new Browser()) {
            browser.open(simulatedPage() + "#turn=1&ant=0");
            browser.await("#standings", ATTACK);
            new Actions(browser.driver).moveToElement(browser.find("#map")).perform();
            browser.await("#hover", ATTACK + ": " + ATTACK);
            assertThat(Stream.of("#layers", "#view", "#inspector").map(browser::text))
                    .allMatch(text -> text.contains(ATTACK));
            assertThat(browser.driver.executeScript("return document.images.length"))
                    .isEqualTo(0L);
            browser.assertNoErrorAndNoRequestBeyond("file:");
        }
    }

    @Test
    void aLiveRoundIsFollowed() throws Exception {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        GameCommand<Bot> playThreeTurns = context -> {
            try (Browser browser = new Browser();
                    ReplayOutput viewer = context.openReplay(Optional.empty(), true)) {
                String url = log.toString(StandardCharsets.UTF_8).strip().replace("watch at ", "");
                browser.open(url);
                browser.await("#status", "waiting");
                RunningMatch match = Match.builder()
                        .team("explorer", Run.Explorer::new)
                        .replayTo(viewer)
                        .build()
                        .start();
                for (int turn = 1; turn <= 3; turn++) {
                    match.playBots();
                    match.step();
                    browser.await("#turn", "turn " + turn);
                }
                browser.assertNoErrorAndNoRequestBeyond(url);
                browser.open("about:blank");
            }
            return 0;
        };
        int status = GameLauncher.of("live.jar", new RulesSetup())
                .replayFormat(new ReplayFiles())
                .command("live", "", List.of(), playThreeTurns)
                .execute(System.out, new PrintStream(log, true, StandardCharsets.UTF_8), "live");
        assertThat(status).as(log::toString).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"replay-v1.jsonl", "recording-v1.jsonl"})
    void filesOfTheFirstFormatsShowWhole(String name) throws Exception {
        try (Browser browser = new Browser()) {
            Path page = folder.resolve("page.html");
            assertThat(Run.of("view", FileFormatsTest.fixture(name).toString(), "--out", page.toString())
                            .status())
                    .isZero();
            browser.open(page.toUri() + "#turn=2&ant=0");
            browser.await("#inspector", "chose to");
            assertThat(browser.text("#layers")).isEqualTo("notes");
            browser.assertNoErrorAndNoRequestBeyond("file:");
        }
    }

    @Test
    @Tag("slow")
    void realRepliesShow() throws Exception {
        try (Browser browser = new Browser()) {
            for (Path file : SharedData.arenaCaptures()) {
                Path page = folder.resolve("page.html");
                assertThat(Run.of("view", file.toString(), "--out", page.toString())
                                .status())
                        .isZero();
                browser.open(page.toUri() + "#turn=999");
                browser.await("#standings", "our team");
                browser.assertNoErrorAndNoRequestBeyond("file:");
            }
        }
    }
}
