package org.rankconfidence.chart;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The headless Chromium on PATH, with a record of what its pages log and request. */
final class Browser implements AutoCloseable {
    final RemoteWebDriver driver;

    private final ChromeDriverService service;
    private final Path folder;
    private int opened;

    Browser(Path folder) throws IOException {
        this.folder = folder;
        Optional<File> chromium = onPath("chromium", "chromium-browser");
        Optional<File> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            missing("The browser tests need chromium and chromedriver on PATH");
        }
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .usingAnyFreePort()
                .build();
        service.start();
        try {
            driver = new RemoteWebDriver(service.getUrl(), options(chromium.orElseThrow(), folder), false);
        } catch (RuntimeException e) {
            service.stop();
            throw e;
        }
    }

    /** Skips the test, or fails it where REQUIRE_BROWSER says that the machine was set up to draw. */
    static void missing(String reason) {
        if (System.getenv("REQUIRE_BROWSER") != null) {
            throw new AssertionError(reason + " (REQUIRE_BROWSER is set)");
        }
        System.err.println("Skipped. " + reason);
        abort(reason);
    }

    void open(String content, String extension) throws IOException {
        driver.get(Files.writeString(folder.resolve("page-" + opened++ + extension), content)
                .toUri()
                .toString());
    }

    WebElement one(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** All that pages wrote to the console since the last call. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** What pages asked for since the last call, other than themselves. */
    List<String> requests() {
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Map<String, Map<String, Object>> event = new Json().toType(entry.getMessage(), Json.MAP_TYPE);
            Map<String, Object> message = event.get("message");
            if (message.get("method").equals("Network.requestWillBeSent")) {
                Map<?, ?> request = (Map<?, ?>) ((Map<?, ?>) message.get("params")).get("request");
                addresses.add((String) request.get("url"));
            }
        }
        addresses.removeIf(address -> address.matches("data:.*|file:.*/page-\\d+\\.\\w+"));
        return addresses;
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }

    private static ChromeOptions options(File chromium, Path folder) {
        ChromeOptions options = new ChromeOptions().setBinary(chromium);
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-software-rasterizer",
                "--disable-smooth-scrolling",
                "--disable-extensions",
                "--disable-features=BackForwardCache,RenderDocument,PaintHolding",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1100,900",
                "--user-data-dir=" + folder.resolve("profile"));
        // Chromium will not start its sandbox as root.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        return options;
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }
}
