package dev.hexpulse.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hexpulse.testing.Browser;
import dev.hexpulse.testing.Programs;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@Timeout(120)
class ViewerTest {
    private static final String ATTACK = "</script><img src=x onerror=alert(1)>";

    private static final String SCRIPT = """
        import json, sys
        print(json.dumps({"kind": "hexpulse-film", "version": 1}))
        print(json.dumps({"round": "tower", "cells": "voxels", "teams": [sys.argv[1]]}))
        print(json.dumps({"ground": [[x, y, z, "floor"] for x in range(5) for y in range(5) for z in range(3)]}))
        for turn in range(3):
            print(json.dumps({
                "turn": turn + 1,
                "moves": [["slinky", turn, 2, turn]],
                "new": [["slinky", 0, sys.argv[1]]] if turn == 0 else [],
                "facts": [["slinky", "Height", turn]],
                "events": [[None, "noise", "something creaked", 0, 0, 0]],
                "draw": [[None, "warmth", "heat", x * 1.5, x, 0, turn] for x in range(5)],
                "charts": [["Height", turn]]}, indent=1))
        """;

    private final Harness<Integer, Integer> herds = Auction.harness(start -> new Herds(start, 12, 6));

    @TempDir
    Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private String url(String name) {
        return folder.resolve(name).toUri().toString();
    }

    @Test
    void aGameOnSquaresShowsItsNumbersFactsAndFog() throws Exception {
        Run.of(herds::execute, "simulate --turns 20 --replay", file("film.gz")).succeeded();
        Run.of(Tool::execute, "view", file("film.gz"), "--out", file("page.html"))
                .succeeded();
        try (Browser browser = new Browser()) {
            browser.open(url("page.html") + "#turn=3&piece=1");
            browser.await("#inspector", "cow of shy");
            assertThat(browser.text("#inspector")).contains("Mood", "fed").doesNotContain("Ordered");
            assertThat(browser.text("#symbols")).contains("cow", "hay", "mud", "eaten");
            assertThat(browser.find("#legend").getRect().getY())
                    .isGreaterThanOrEqualTo(browser.find("#map").getRect().getY()
                            + browser.find("#map").getRect().getHeight()
                            - 1);
            browser.press("v");
            browser.await(browser.driver::getCurrentUrl, "view=0");
            Object fogged = browser.picture();
            browser.press(Keys.END);
            browser.await("#turn", "the end");
            browser.press(Keys.HOME + "" + Keys.ARROW_RIGHT + Keys.ARROW_RIGHT);
            browser.await("#turn", "turn 3");
            assertThat(browser.picture()).isEqualTo(fogged);
            browser.assertNoErrorAndNoRequestBeyond("file:");
        }
    }

    @Test
    void aFilmOfVoxelsFromAPythonScriptShowsLevelByLevelAndItsTextStaysText() throws Exception {
        assumeTrue(Programs.has("python3"), "python3 is not installed");
        assertThat(new ProcessBuilder("python3", "-c", SCRIPT, ATTACK)
                        .redirectOutput(new File(file("film")))
                        .start()
                        .waitFor())
                .isZero();
        Run.of(Tool::execute, "view", file("film"), "--out", file("page.html")).succeeded();
        try (Browser browser = new Browser()) {
            browser.open(url("page.html") + "#turn=3&piece=slinky");
            browser.await("#inspector", "at (2, 2, 2)");
            browser.await(browser.driver::getCurrentUrl, "level=2");
            assertThat(Stream.of("#inspector", "#symbols", "#standings").map(browser::text))
                    .allMatch(text -> text.contains(ATTACK));
            assertThat(browser.text("#scales")).containsSubsequence("warmth", "0", "6");
            assertThat(browser.text("#events")).contains("something creaked");
            browser.press(Keys.PAGE_DOWN);
            browser.await(browser.driver::getCurrentUrl, "level=1");
            assertThat(browser.driver.executeScript("return document.images.length"))
                    .isEqualTo(0L);
            browser.assertNoErrorAndNoRequestBeyond("file:");
        }
    }

    @Test
    void eachSearchExplainsItselfAsTextBesideTheBoardAndOnIt() throws Exception {
        Harness<?, ?> game = Harness.ofState("picking", start -> new Picking("01", true, 2));
        Run.of(game::execute, "simulate --bots mcts,rave --page", file("page.html"))
                .succeeded();
        try (Browser browser = new Browser()) {
            browser.open(url("page.html") + "#turn=2");
            browser.await("#notes", "played <b>2");
            assertThat(browser.text("#notes"))
                    .containsSubsequence(
                            "mcts", "a second", "<b>2: ", " visits", "expected line: <b>", "rave", "a second");
            assertThat(browser.text("#layers")).contains("best moves", "visits");
            Object withMoves = browser.picture();
            browser.find("#layers input").click();
            browser.press("vv");
            browser.await(browser.driver::getCurrentUrl, "view=1");
            assertThat(browser.text("#notes")).contains("rave").doesNotContain("mcts");
            browser.press("v");
            browser.await("#notes", "mcts");
            assertThat(browser.picture()).isNotEqualTo(withMoves);
            browser.press(Keys.END);
            browser.await("#turn", "the end");
            assertThat(browser.text("#notes")).doesNotContain("visits");
            browser.assertNoErrorAndNoRequestBeyond("file:");
        }
    }

    @Test
    void aWatchedRoundIsServedUntilABrowserHasIt() throws Exception {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (Browser browser = new Browser()) {
            CompletableFuture<Integer> status = CompletableFuture.supplyAsync(
                    () -> herds.execute(System.out, new PrintStream(err, true), "simulate", "--watch"),
                    task -> new Thread(task).start());
            browser.await(err::toString, "the round is over");
            browser.open(err.toString().lines().findFirst().orElseThrow().replace("watch at ", ""));
            browser.await("#turn", "the end");
            assertThat(status.get()).isZero();
        }
    }

    @Test
    void aNumberThatIsRemovedLeavesNoTrace() throws Exception {
        Files.writeString(folder.resolve("film"), """
            {"kind":"hexpulse-film","version":1}
            {"round":"one","cells":"squares","teams":["a"]}
            {"turn":1,"ground":[[0,0,"grass"],[1,0,"grass"]]}
            {"turn":2,"numbers":[[0,0,"stock",5],[1,0,"stock",6,0]]}
            {"turn":3,"numbers":[[0,0,"stock"],[1,0,"stock",null,0]]}
            """);
        Run.of(Tool::execute, "view", file("film"), "--out", file("page.html")).succeeded();
        try (Browser browser = new Browser()) {
            browser.open(url("page.html") + "#turn=1");
            browser.await("#turn", "turn 1");
            Object bare = browser.picture();
            browser.press(Keys.ARROW_RIGHT);
            browser.await("#turn", "turn 2");
            assertThat(browser.picture()).isNotEqualTo(bare);
            browser.press(Keys.ARROW_RIGHT);
            browser.await("#turn", "turn 3");
            assertThat(browser.picture()).isEqualTo(bare);
        }
    }
}
