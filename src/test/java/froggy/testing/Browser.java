package froggy.testing;

import static froggy.lang.Forms.program;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, as found on the PATH. */
public final class Browser implements AutoCloseable {
    private static final String MISSING = "The browser tests need chromium and chromedriver on the PATH";

    /** It warns of lacking bindings for DevTools, which are not used. A logger that nobody holds forgets its level. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    /** Skips the calling test if there is no browser, or fails it under {@code CI=true}. */
    public Browser(Path profile) {
        Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
        Optional<File> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            assertThat(System.getenv("CI")).withFailMessage(MISSING).isNotEqualTo("true");
            System.err.println(MISSING + ", and are skipped");
            assumeTrue(false, MISSING);
        }
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments(
                        "--disable-background-networking", "--disable-component-update", "--user-data-dir=" + profile);
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        // With both paths given, Selenium does not go looking for downloads.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
        devTools("Network.enable", Map.of());
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    public void open(Site site, String path) {
        driver.get(site.base() + path);
    }

    public String url() {
        return driver.getCurrentUrl();
    }

    public void back() {
        driver.navigate().back();
    }

    public void reload() {
        driver.navigate().refresh();
    }

    public void pointAt(String selector) {
        new Actions(driver).moveToElement(find(selector)).perform();
    }

    /** Clicks whatever is under the pointer. */
    public void click() {
        new Actions(driver).click().perform();
    }

    public void doubleClick(String selector) {
        new Actions(driver).doubleClick(find(selector)).perform();
    }

    /** Whether the element's centre is in the window, and not scrolled away or covered. */
    public boolean isInSight(String selector) {
        return (Boolean) script("""
                const element = document.querySelector(arguments[0]), box = element.getClientRects()[0];
                return element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
                """, selector);
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Read in one step, since the page may be changing. */
    public String text(String selector) {
        return (String)
                script("return [...document.querySelectorAll(arguments[0])].map(e => e.innerText).join('|')", selector);
    }

    public void awaitText(String selector, String part) {
        await().ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> assertThat(text(selector)).contains(part));
    }

    public Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    public void resize(int width, int height) {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    public void prefer(String colorScheme) {
        devTools(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colorScheme))));
    }

    /** A headless browser has no sign-in dialog, so this sends what the dialog would. */
    public void sendHeaders(Map<String, String> headers) {
        devTools("Network.setExtraHTTPHeaders", Map.of("headers", headers));
    }

    public void setOffline(boolean offline) {
        devTools("Network.setBlockedURLs", Map.of("urls", offline ? List.of("*") : List.of()));
    }

    /** Holds back every answer to a script for good, as a hung server does, or ends that. */
    public void setHung(boolean hung) {
        devTools(hung ? "Fetch.enable" : "Fetch.disable", Map.of());
    }

    public byte[] screenshot() {
        return driver.getScreenshotAs(OutputType.BYTES);
    }

    /** The console's errors since the last call, which include whatever the Content-Security-Policy blocked. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    private void devTools(String command, Map<String, Object> parameters) {
        driver.executeCdpCommand(command, parameters);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
