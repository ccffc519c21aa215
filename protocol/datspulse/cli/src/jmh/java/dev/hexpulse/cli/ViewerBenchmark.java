package dev.hexpulse.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The page of a 300-turn round in headless Chromium, without a graphics card. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class ViewerBenchmark {
    private static final String OPEN = """
            const done = arguments[0];
            const turn = document.getElementById("turn");
            const check = () => turn.textContent ? done(performance.now()) : setTimeout(check, 5);
            check();
            """;
    private static final String SCRUB = """
            const done = arguments[0];
            const slider = document.getElementById("time");
            const start = performance.now();
            const step = (turn) => {
              slider.value = turn;
              slider.dispatchEvent(new Event("input"));
              requestAnimationFrame(() => turn < 300 ? step(turn + 1) : done((performance.now() - start) / 300));
            };
            step(1);
            """;

    @Param({"7", "70"})
    public int teams;

    /** Reports the page's size, the time until it shows, and the time for each turn while the slider is dragged. */
    @Benchmark
    public void page() throws IOException {
        Path page = Files.createTempFile("hexpulse", ".html");
        Run.of(
                "simulate",
                "--bots",
                String.join(",", Collections.nCopies(teams, "explorer")),
                "--page",
                page.toString());
        try (Browser browser = new Browser()) {
            browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
            browser.open(page.toUri().toString());
            double open = ((Number) browser.driver.executeAsyncScript(OPEN)).doubleValue();
            double scrub = ((Number) browser.driver.executeAsyncScript(SCRUB)).doubleValue();
            System.out.printf(
                    "%n%d teams: %.1f MB, opens in %.0f ms, %.0f ms a frame%n",
                    teams, Files.size(page) / 1e6, open, scrub);
        } finally {
            Files.delete(page);
        }
    }
}
