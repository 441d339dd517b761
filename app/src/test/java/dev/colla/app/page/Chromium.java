package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH. Without it the tests are skipped, except in CI. */
final class Chromium implements AutoCloseable {
    /** Selenium warns that it lacks this browser's debugging protocol, which is not used. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    final ChromeDriver driver;

    Chromium() {
        Optional<File> browser = onPath("chromium", "chromium-browser");
        Optional<File> server = onPath("chromedriver");
        require(
                browser.isPresent() && server.isPresent(),
                "the browser tests need chromium and chromedriver on the PATH");
        require(
                Routes.class.getResource("notation/" + NotationRoutes.ENGRAVER) != null,
                "the browser tests need the notation library, which the build fetches with Node");
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.orElseThrow())
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-dev-shm-usage", "--mute-audio", "--no-first-run")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync")
                .addArguments(
                        "--disable-quic",
                        "--no-proxy-server",
                        "--window-size=1280,900",
                        "--force-prefers-reduced-motion");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(server.orElseThrow())
                        .build(),
                options);
    }

    private static void require(boolean present, String what) {
        assertTrue(present || !"true".equals(System.getenv("CI")), what);
        if (!present) {
            System.err.println("Skipped: " + what);
        }
        assumeTrue(present, what);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Goes to the page, and waits until its score is drawn. */
    void show(String address) {
        driver.get(address);
        find("#sheet[aria-busy=false]");
    }

    /** Waits for an element to be there and shown. */
    WebElement find(String selector) {
        await("document.querySelector(arguments[0])?.checkVisibility()", selector);
        return driver.findElement(By.cssSelector(selector));
    }

    void awaitText(String selector, String part) {
        await("document.querySelector(arguments[0])?.textContent.includes(arguments[1])", selector, part);
    }

    /** The page itself looks again and again, which costs less than asking it, and misses less of what soon passes. */
    void await(String condition, Object... arguments) {
        String watch = "(async () => { for (let look = 0; look < 25; look++) { if (" + condition + ") return true;"
                + " await new Promise((next) => setTimeout(next, 20)); } })()";
        try {
            Served.await(condition, () -> Boolean.TRUE.equals(value(watch, arguments)));
        } catch (AssertionError late) {
            Object shown = value("document.body.innerText.slice(0, 400)");
            throw new AssertionError(condition + " " + Stream.of(arguments).toList() + " in: " + shown, late);
        }
    }

    boolean isTrue(String condition, Object... arguments) {
        return Boolean.TRUE.equals(value("Boolean(" + condition + ")", arguments));
    }

    Object value(String expression, Object... arguments) {
        return driver.executeScript("return " + expression, arguments);
    }

    /** The scripts that have failed or been refused since this was last asked. */
    List<String> faults() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("Uncaught") || message.contains("Content Security Policy"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
