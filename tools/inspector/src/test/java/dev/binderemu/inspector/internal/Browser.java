package dev.binderemu.inspector.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import tools.jackson.databind.json.JsonMapper;

/** Headless Chromium. Both programs are taken from the PATH, so Selenium has nothing to look for or download. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;
    private URI page;

    Browser() {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions()
                .setBinary(find("chromium"))
                .addArguments(
                        "--headless", "--window-size=1440,1040", "--disable-gpu", "--disable-quic", "--no-first-run")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(find("chromedriver"))
                        .build(),
                options);
        driver.get("about:blank");
        forgetLogs();
    }

    private static File find(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("The profile 'browser' needs " + program + " on the PATH."));
    }

    void open(URI address) {
        page = address;
        driver.get(address.toString());
    }

    /** Checks that the page logged no error and asked no other origin. A new tab has none of the old one's rights. */
    void leave() {
        List<String> complaints = complaints();
        List<String> requests = requests();
        String used = driver.getWindowHandle();
        String fresh = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        driver.switchTo().window(used).close();
        driver.switchTo().window(fresh);
        forgetLogs();
        assertThat(requests)
                .isNotEmpty()
                .allMatch(url -> url.startsWith(page.resolve("/").toString()));
        assertThat(complaints).isEmpty();
    }

    private void forgetLogs() {
        complaints();
        requests();
    }

    /** What the console has logged since this was last asked. Chromium logs every refused request. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** What the page has asked for since this was last asked. */
    private List<String> requests() {
        return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(entry -> JsonMapper.shared().readTree(entry.getMessage()).get("message"))
                .filter(event -> event.get("method").asString().equals("Network.requestWillBeSent"))
                .map(event -> event.at("/params/request/url").asString())
                .toList();
    }

    String address() {
        return driver.getCurrentUrl();
    }

    void reload() {
        driver.navigate().refresh();
    }

    /** The text of each match as it is rendered, with its blanks and line ends made single spaces. */
    List<String> texts(String selector) {
        return each(selector, "element.innerText.replace(/\\s+/g, ' ').trim()");
    }

    String text(String selector) {
        return String.join("\n", texts(selector));
    }

    List<String> attributes(String selector, String name) {
        return each(selector, "element.getAttribute('" + name + "')");
    }

    /** Evaluates an expression of {@code element} for all matches at once, so that the page cannot change between. */
    List<String> each(String selector, String expression) {
        String script = "return [...document.querySelectorAll(arguments[0])].map((element) => " + expression + ")";
        return ((List<?>) driver.executeScript(script, selector))
                .stream().map(String::valueOf).toList();
    }

    WebElement element(String selector) {
        return patiently().until(() -> driver.findElement(By.cssSelector(selector)), found -> true);
    }

    void click(String selector) {
        eventually(() -> driver.findElement(By.cssSelector(selector)).click());
    }

    /** Without the pointer, since calls that are a few pixels wide lie on top of one another. */
    void doubleClick(String selector) {
        element(selector);
        each(
                selector,
                "['click', 'dblclick'].map((type) => element.dispatchEvent(new Event(type, { bubbles: true })))");
    }

    void turnWheel(String selector, int pixels) {
        ScrollOrigin origin = ScrollOrigin.fromElement(element(selector));
        new Actions(driver).scrollFromOrigin(origin, 0, pixels).perform();
    }

    void drag(String selector, int right) {
        new Actions(driver).dragAndDropBy(element(selector), right, 0).perform();
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void awaitText(String selector, String... parts) {
        eventually(() -> assertThat(text(selector)).contains(parts));
    }

    void eventually(ThrowingRunnable check) {
        patiently().untilAsserted(check);
    }

    private static ConditionFactory patiently() {
        return await().atMost(Duration.ofSeconds(45))
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .ignoreExceptionsInstanceOf(WebDriverException.class);
    }

    /** For people to look at. No test compares pixels. */
    void screenshot(String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/screenshots"));
        Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
