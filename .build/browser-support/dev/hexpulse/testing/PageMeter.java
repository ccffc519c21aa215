package dev.hexpulse.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/** Measures a viewer page of 300 turns in headless Chromium, without a graphics card. */
public final class PageMeter {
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

    private PageMeter() {}

    /**
     * Has a page written, and prints its size, the time until it shows, and the time for each turn while the slider is
     * dragged.
     */
    public static void report(String name, Consumer<String> writePage) throws IOException {
        Path page = Files.createTempFile("hexpulse", ".html");
        writePage.accept(page.toString());
        try (Browser browser = new Browser()) {
            browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
            browser.open(page.toUri().toString());
            double open = ((Number) browser.driver.executeAsyncScript(OPEN)).doubleValue();
            double scrub = ((Number) browser.driver.executeAsyncScript(SCRUB)).doubleValue();
            System.out.printf(
                    "%n%s: %.2f MB, opens in %.0f ms, %.0f ms a frame%n", name, Files.size(page) / 1e6, open, scrub);
        } finally {
            Files.delete(page);
        }
    }
}
