package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.awaitility.Awaitility;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.bidi.module.LogInspector;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PageSize;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.remote.RemoteWebDriver;
import periodica.testing.Api;

/** The workbench in a headless browser. */
public final class Page implements AutoCloseable {
    private final RemoteWebDriver driver;
    private final Path downloads;

    /** Firefox has no log to ask for, so its errors are collected as they occur. */
    private final List<String> reported = new CopyOnWriteArrayList<>();

    Page(Browser browser) throws IOException {
        downloads = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "downloads");
        driver = browser.start(downloads);
        if (browser == Browser.FIREFOX) {
            new LogInspector(driver).onJavaScriptException(error -> reported.add(error.getText()));
        }
    }

    /** Opens a view with no drafts. */
    public Page open(Api api, String view) {
        resize(1400, 900);
        driver.get(api.url("/blank.html"));
        run("return new Promise((done) => { indexedDB.deleteDatabase('periodica /').onsuccess = () => done(); })");
        errors();
        driver.get(api.url("/#" + view));
        return this;
    }

    /** Reloads once the view's draft is written. */
    public void reload() {
        find(".inputs [aria-busy=false]");
        driver.navigate().refresh();
    }

    /** Goes to another view, as a link does. */
    public Page go(String view) {
        run("location.hash = arguments[0]", view);
        eventually(() -> driver.findElement(By.cssSelector("#view-" + view + ":not([hidden])")));
        return this;
    }

    /** Takes some steps in a new tab, and comes back. */
    public void inAnotherTab(String url, Runnable steps) {
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB).get(url);
        try {
            steps.run();
        } finally {
            driver.close();
            driver.switchTo().window(first);
        }
    }

    public void visit(Path file) {
        driver.get(file.toUri().toString());
    }

    /** Drops files on an element of the view. */
    public void drop(String css, Path... files) throws IOException {
        List<List<String>> named = new ArrayList<>();
        for (Path file : files) {
            named.add(List.of(
                    file.getFileName().toString(), Base64.getEncoder().encodeToString(Files.readAllBytes(file))));
        }
        act(css, target -> run("""
                const dataTransfer = new DataTransfer();
                for (const [name, base64] of arguments[1]) {
                  dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
                }
                arguments[0].dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));""", target, named));
    }

    public void paste(String css, String text) {
        run("""
                const clipboardData = new DataTransfer();
                clipboardData.setData('text/plain', arguments[1]);
                arguments[0].dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));""", find(css), text);
    }

    /** Chooses the option of a list that starts with a text. */
    public void choose(String css, String option) {
        act(
                css,
                list -> list.findElement(By.xpath("option[starts-with(., '" + option + "')]"))
                        .click());
    }

    /** Waits until the view has a result, and nothing in it is being computed. */
    public void settle() {
        find(".verdict");
        eventually(() -> assertThat(
                        driver.findElements(By.cssSelector(".view:not([hidden]) .computation:not([data-state=done])")))
                .hasSize(0));
    }

    /** Returns what axe-core finds against its rules, which include those of WCAG 2 at level AA. */
    public List<String> barriers() {
        Results results = new AxeBuilder().setLegacyMode(true).analyze(driver);
        assertThat(results.getPasses()).isNotEmpty();
        return results.getViolations().stream()
                .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                .toList();
    }

    /** Leaves the page, as it would be printed, in target/screenshots, and returns what pdfinfo says of that PDF. */
    public String print(String name) throws IOException {
        PrintOptions onA4 = new PrintOptions();
        onA4.setPageSize(PageSize.ISO_A4);
        Object printed = driver instanceof ChromeDriver chromium
                ? chromium.executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
                        .get("data")
                : driver.print(onA4).getContent();
        byte[] pdf = Base64.getDecoder().decode((String) printed);
        Path file = Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".pdf"), pdf);
        return new String(
                new ProcessBuilder("pdfinfo", file.toString())
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
    }

    public void resize(int width, int height) {
        if (driver instanceof ChromeDriver chromium) {
            chromium.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        } else {
            driver.manage().window().setSize(new Dimension(width, height));
        }
    }

    public void emulate(String medium) {
        ((ChromeDriver) driver).executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", medium));
    }

    /** Waits for an element in the view that is shown, or outside all views. */
    public WebElement find(String css) {
        return eventually(() ->
                driver.findElement(By.cssSelector(":is(.view:not([hidden]), header, #sign-in) :is(" + css + ")")));
    }

    public WebElement field(String pointer) {
        return find(".form:not([inert]) [data-pointer='" + pointer + "']");
    }

    public void type(String pointer, String text) {
        overtype("[data-pointer='" + pointer + "']", text);
    }

    public void overtype(String css, String text) {
        act(".form:not([inert]) " + css, input -> {
            input.sendKeys(Keys.chord(Keys.CONTROL, "a"));
            input.sendKeys(text);
        });
    }

    /** Types as a slow typist does: the page has finished with each key before the next is pressed. */
    public void typeSlowly(String pointer, String text) {
        act(
                ".form:not([inert]) [data-pointer='" + pointer + "']",
                input -> input.sendKeys(Keys.chord(Keys.CONTROL, "a")));
        for (char key : text.toCharArray()) {
            pressKeys(String.valueOf(key));
            eventually(() -> assertThat(driver.findElements(By.cssSelector(".view:not([hidden]) [data-state=running]")))
                    .hasSize(0));
        }
    }

    /** Presses keys wherever the focus is. */
    public void pressKeys(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    public void holds(String pointer, String value) {
        eventually(() -> assertThat(field(pointer).getDomProperty("value")).isEqualTo(value));
    }

    /** Presses the first button of the view that has a label. */
    public void press(String label) {
        act(
                ".panel",
                view -> view.findElement(By.xpath(".//button[.=\"" + label + "\"]"))
                        .sendKeys(Keys.ENTER));
    }

    /** Presses a button that saves a file, and returns the file. */
    public Path save(String part, String label, String name) throws IOException {
        Files.deleteIfExists(downloads.resolve(name));
        press(part, label);
        return downloaded(name);
    }

    /** Acts on an element, and finds it again if the page has just redrawn it. */
    public void act(String css, Consumer<WebElement> action) {
        eventually(() -> {
            action.accept(find(css));
            return this;
        });
    }

    /** Presses a button in a labelled part, by keyboard. */
    public void press(String part, String label) {
        act(
                "[aria-label='" + part + "']",
                found -> found.findElement(By.xpath(".//button[.='" + label + "']"))
                        .sendKeys(Keys.ENTER));
    }

    /** Waits until a headline figure in a labelled part reads as expected. */
    public void shows(String part, String figure, String expected) {
        eventually(() -> assertThat(find("[aria-label='" + part + "']")
                        .findElement(By.xpath(".//dt[.='" + figure + "']/../dd"))
                        .getText())
                .isEqualTo(expected));
    }

    public void says(String css, String... texts) {
        eventually(() -> assertThat(find(css).getText()).contains(texts));
    }

    public Path downloaded(String name) {
        eventually(() -> assertThat(downloads.resolve(name)).isNotEmptyFile());
        return downloads.resolve(name);
    }

    public Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Returns what the console has complained of since the last call, refused requests aside. */
    public List<String> errors() {
        if (!(driver instanceof ChromeDriver)) {
            List<String> found = List.copyOf(reported);
            reported.clear();
            return found;
        }
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/api/v1/.*status of 4\\d\\d.*"))
                .toList();
    }

    /** Leaves a picture of the whole page in target/screenshots. */
    public void photograph(String name, int width) throws IOException {
        resize(width, 900);
        resize(width, ((Number) run("return document.documentElement.scrollHeight")).intValue());
        driver.executeAsyncScript("document.fonts.ready.then(() => setTimeout(arguments[0], 300))");
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
    }

    public static <T> T eventually(Callable<T> attempt) {
        AtomicReference<T> result = new AtomicReference<>();
        Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(30))
                .atMost(Duration.ofSeconds(20))
                .ignoreExceptions()
                .untilAsserted(() -> result.set(attempt.call()));
        return result.get();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
