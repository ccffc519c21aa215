package dev.hexpulse.examples.skirmish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hexpulse.testing.Browser;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@Timeout(120)
class PageTest {
    @Test
    @Tag("slow")
    void aBattleShowsWithItsFogShotsAndHeat(@TempDir Path folder) throws Exception {
        Path page = folder.resolve("round.html");
        assertThat(Main.harness().execute(System.out, System.err, "simulate", "--page", page.toString()))
                .isZero();
        try (Browser browser = new Browser()) {
            browser.open(page.toUri() + "#turn=1&piece=0");
            browser.await("#inspector", "archer of charger");
            assertThat(browser.text("#symbols")).contains("archer", "marsh", "wall", "never seen");
            assertThat(browser.text("#layers")).isEqualTo("danger");
            Object whole = browser.picture();
            browser.press("v");
            assertThat(browser.picture()).isNotEqualTo(whole);
            browser.press(Keys.END);
            browser.await("#turn", "the end");
            browser.await("#events", "archer hit archer");
            browser.assertNoErrorAndNoRequestBeyond("file:");
        }
    }
}
