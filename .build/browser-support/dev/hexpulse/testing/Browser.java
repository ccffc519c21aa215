package dev.hexpulse.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium from the PATH. Nothing is downloaded, and no name but the loopback address resolves. */
public final class Browser implements AutoCloseable {
    public final ChromeDriver driver;

    /** Starts the browser, or skips the calling test if there is none and none is required. */
    public Browser() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        if ((chromium.isEmpty() || chromedriver.isEmpty()) && !Boolean.getBoolean("hexpulse.requirePrograms")) {
            System.err.println("skipping a viewer test: chromium and chromedriver are not both on the PATH");
            assumeTrue(false, "chromium and chromedriver are not both on the PATH");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
        options.setCapability("goog:loggingPrefs", logs);
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--window-size=1400,1000",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Opens a page afresh. */
    public void open(String url) {
        driver.get("about:blank");
        driver.manage().logs().get(LogType.PERFORMANCE);
        driver.get(url);
    }

    /** Finds an element by a CSS selector. */
    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Returns what an element shows. */
    public String text(String selector) {
        return String.valueOf(driver.executeScript("return document.querySelector(arguments[0]).innerText", selector));
    }

    /** Types into the page. */
    public void press(CharSequence keys) {
        find("body").sendKeys(keys);
    }

    /** Returns the map as it is drawn now. */
    public Object picture() {
        return driver.executeAsyncScript(
                "requestAnimationFrame(() => arguments[0](document.getElementById('map').toDataURL()))");
    }

    /** Waits up to half a minute for a text. */
    public void await(Supplier<String> actual, String expected) throws InterruptedException {
        for (int tries = 0; tries < 3000 && !actual.get().contains(expected); tries++) {
            Thread.sleep(10);
        }
        assertThat(actual.get()).contains(expected);
    }

    /** Waits for an element to show a text. */
    public void await(String selector, String expected) throws InterruptedException {
        await(() -> text(selector), expected);
    }

    /** Checks the console, and that every request went to an address that starts so. */
    public void assertNoErrorAndNoRequestBeyond(String own) {
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        Pattern url = Pattern.compile("\"url\":\"([^\"]*)\"");
        assertThat(driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                        .map(entry -> entry.getMessage())
                        .filter(message -> message.contains("Network.requestWillBeSent\""))
                        .flatMap(message -> url.matcher(message).results().map(match -> match.group(1))))
                .isNotEmpty()
                .allMatch(address -> address.startsWith(own) || address.matches("|(data|blob):.*"));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
