package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.rankconfidence.Best;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.Plot;
import org.rankconfidence.Warning;

class PageBrowserTest {
    private static final List<IntervalGroup> DRINKS = List.of(
            MadeUp.group("North", List.of("Tea", "Café crème", "Juice", "Water")),
            MadeUp.group("South", List.of("Juice", "Iced tea", "Water", "Milk")));

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeEach
    void start() throws IOException {
        if (browser == null) {
            browser = new Browser(folder);
            // Forgets what Chromium's own first tab loaded.
            browser.open("", ".html");
            browser.console();
            browser.requests();
        }
    }

    @AfterEach
    void thePageWasSilentAndLoadedNothing() {
        if (browser != null) {
            List<String> requests = browser.requests();
            assertThat(browser.console()).isEmpty();
            assertThat(requests).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void errorsAndRequestsWouldBeNoticed() throws IOException {
        browser.open("<img src=\"absent.png\"><script>absent()</script>", ".html");
        assertThat(browser.console()).anyMatch(line -> line.contains("absent is not defined"));
        assertThat(browser.requests()).anyMatch(address -> address.endsWith("absent.png"));
    }

    @Test
    void hoverShowsAnEntitysNumbers() throws IOException {
        open(Plot.of(MadeUp.intervals(DRINKS)));
        assertThat(browser.one("#details").isDisplayed()).isFalse();
        hover(browser.all(".spot").get(2));
        assertThat(details().lines())
                .containsExactly(
                        "Juice",
                        "Rank 3 of 4, tier 1",
                        "95% sure, for all at once: between 2nd and 4th",
                        "95% sure, for this one alone: 3rd",
                        "In the top 3: Maybe",
                        "Score 3.25, standard error 0.5",
                        "Placed by 12 rankers");
        hover(browser.one("h1"));
        assertThat(browser.one("#details").isDisplayed()).isFalse();
    }

    @Test
    void theKeyboardReachesEveryEntity() throws IOException {
        open(Plot.of(MadeUp.intervals(1, MadeUp.names(60))));
        press(Keys.TAB, Keys.TAB);
        assertThat(details()).startsWith("Item 1\n");
        press(Keys.TAB, Keys.ARROW_DOWN);
        assertThat(details()).startsWith("Item 3\n");
        press(Keys.ESCAPE);
        assertThat(browser.one("#details").isDisplayed()).isFalse();
        browser.one("#search").sendKeys("item 59", Keys.ENTER);
        press(Keys.ARROW_DOWN);
        assertThat(details()).startsWith("Item 60\n");
    }

    @Test
    void aClickShowsWhomAnEntityIsSurelyAheadOfAndBehind() throws IOException {
        open(Plot.of(MadeUp.intervals(2, MadeUp.names(20))));
        browser.all(".spot").get(3).click();
        assertThat(browser.one("#verdicts").getText().lines())
                .containsExactly(
                        "Item 4",
                        "▲ 1 is surely ahead of it: Item 1",
                        "≈ 4 are too close to call: Item 2; Item 3; Item 5; Item 6",
                        "▼ 14 are surely behind it: "
                                + String.join("; ", MadeUp.names(18).subList(6, 18)) + "; and 2 more");
        assertThat(signs()).isEqualTo("▲≈≈●≈≈" + "▼".repeat(14));
        browser.all(".spot").get(3).click();
        assertThat(signs()).isEmpty();
        assertThat(browser.one("#verdicts").getText()).isEmpty();
    }

    @Test
    void theKeyboardPicksAnEntityToo() throws IOException {
        open(Plot.of(MadeUp.intervals(DRINKS)));
        browser.one("#search").sendKeys("milk", Keys.ENTER);
        assertThat(signs()).isEmpty();
        press(Keys.ENTER);
        assertThat(browser.one("#verdicts").getText()).startsWith("Milk\n▲ 1 is surely ahead of it: Juice\n");
        assertThat(browser.one("[aria-pressed=true]").getDomAttribute("aria-label"))
                .startsWith("Milk");
        press(Keys.ARROW_UP, Keys.SPACE);
        assertThat(signs()).isEqualTo("≈≈●≈");
        press(Keys.ESCAPE);
        assertThat(signs()).isEmpty();
    }

    @Test
    void searchMarksMatchesWhateverTheirCaseAndAccents() throws IOException {
        open(Plot.of(MadeUp.intervals(DRINKS)));
        assertThat(search("TEA")).containsExactly("Tea", "Iced tea");
        assertThat(browser.one("#found").getText()).isEqualTo("2 matches");
        assertThat(browser.one(".row.other").getCssValue("opacity")).isEqualTo("0.3");
        assertThat(search("cafe creme")).containsExactly("Café crème");
        assertThat(search(".*")).isEmpty();
        assertThat(browser.one("#found").getText()).isEqualTo("No match");
        assertThat(search("")).isEmpty();
        assertThat(browser.all(".row.other")).isEmpty();
    }

    @Test
    void searchAndVerdictsAllowForEntitiesThatAreLeftOut() throws IOException {
        open(Plot.of(MadeUp.intervals(1, MadeUp.names(1001))));
        browser.one(".spot").click();
        assertThat(browser.one("#verdicts").getText()).contains("998 are surely behind it: Item 4;", "; and 986 more");
        assertThat(search("1001")).isEmpty();
        assertThat(browser.one("#found").getText()).isEqualTo("No match among the entities shown");
    }

    @Test
    void theSelectorShowsOneGroupOrAll() throws IOException {
        open(Plot.of(MadeUp.intervals(DRINKS, new Warning(Warning.Kind.INTERVALS_TOO_NARROW, "Switch."))));
        assertThat(browser.all("option"))
                .extracting(WebElement::getText)
                .containsExactly("All groups", "North", "South");
        browser.all("option").get(2).click();
        assertThat(browser.one("body").getText())
                .contains("Region: South", "With 95% confidence, Juice is 1st or 2nd.", "Warning: Switch.")
                .doesNotContain("Region: North", "Café");
        search("café");
        assertThat(browser.one("#found").getText()).isEqualTo("No match; 1 in other groups");
        browser.all("option").get(0).click();
        assertThat(browser.all("section")).hasSize(2).allMatch(WebElement::isDisplayed);
    }

    @Test
    void theHeatMapAnswersToPointerKeysSearchAndSelector() throws IOException {
        open(Plot.of(MadeUp.estimate(2, List.of("A", "B", "C"))));
        hover(browser.all(".spot").get(2));
        assertThat(details()).isEqualTo("A against B\nWin probability 75%\n8 wins, 2 losses, 2 ties");
        hover(browser.one("h1"));
        browser.all("option").get(2).click();
        assertThat(browser.one("section").isDisplayed()).isFalse();
        browser.one("#search").sendKeys("c", Keys.ENTER);
        assertThat(details()).startsWith("C\nRank 3 of 3");
        press(Keys.ARROW_RIGHT);
        assertThat(details()).isEqualTo("C against A\nNobody compared the two");
    }

    @Test
    void theSlopeChartAnswersAtBothEndsOfALine() throws IOException {
        open(Plot.of(MadeUpChanges.comparison(
                MadeUpChanges.change("Price", 2, 1, 0.75, 0.5), MadeUpChanges.change("Taste", 1, 2, -0.25, 0.5))));
        hover(browser.all(".row text").get(1));
        assertThat(details().lines())
                .containsExactly(
                        "Price",
                        "Spring: 2nd, average position 2",
                        "Autumn: 1st, average position 1.25",
                        "Positions gained on average: +0.75",
                        "95% sure, for all at once: +0.25 to +1.25",
                        "Rose clearly against the others");
        hover(browser.all(".spot > rect:first-child").get(1));
        assertThat(details()).startsWith("Taste").endsWith("No clear change: the data cannot tell if it moved");
        assertThat(search("tas")).containsExactly("Taste");
    }

    @ParameterizedTest
    @CsvSource({"5", "60", "400", ","})
    void noTextOverlapsOnTheSlopeChartsPage(Integer entities) throws IOException {
        List<String> names = entities == null ? MadeUp.LONG_NAMES : MadeUp.names(entities);
        browser.open(Plot.of(MadeUpChanges.shuffled(1, names, 1)).html(), ".html");
        browser.driver.executeScript("document.querySelector('header').remove()");
        assertThat(collisions()).isEmpty();
    }

    @Test
    void theNodesViewPassesOnAnEscapeThatThePageHasNoUseFor() throws IOException {
        String view = Files.readString(
                Path.of(System.getProperty("project.root"), "plugin/src/org/rankconfidence/knime/view.html"));
        browser.open("<!DOCTYPE html><meta charset=\"utf-8\"><iframe width=\"900\" height=\"700\"></iframe>", ".html");
        browser.driver.executeAsyncScript(
                """
                const [view, html, done] = arguments;
                window.heard = [];
                addEventListener("message", ({source, data: {type, requestId}}) => {
                  if (requestId) {
                    const payload = {initialData: {result: {html}}};
                    source.postMessage({type: "UIExtensionResponse", requestId, payload}, "*");
                    done();
                  } else {
                    heard.push(type);
                  }
                });
                document.querySelector("iframe").srcdoc = view;
                """, view, Plot.of(MadeUp.intervals(DRINKS)).html());
        browser.driver.switchTo().frame(0);
        browser.driver.executeAsyncScript(
                "const wait = () => document.querySelector('[tabindex]') ? arguments[0]() : setTimeout(wait); wait()");
        // The first Escape clears the search, the second hides the details, and the third is left over.
        browser.one("#search").sendKeys("tea", Keys.ESCAPE);
        assertThat(browser.all(".row.match")).isEmpty();
        browser.one("#search").sendKeys("milk", Keys.ENTER);
        assertThat(details()).startsWith("Milk");
        press(Keys.ESCAPE, Keys.ESCAPE);
        browser.driver.executeScript("parent.postMessage({type: 'end'}, '*')");
        browser.driver.switchTo().defaultContent();
        assertThat(browser.driver.executeAsyncScript(
                        "const wait = () => heard.includes('end') ? arguments[0](heard) : setTimeout(wait); wait()"))
                .isEqualTo(List.of("UIExtensionEscapePressed", "end"));
    }

    @Test
    void markupInNamesGroupsAndWarningsStaysText() throws IOException {
        List<String> names = MadeUp.AWKWARD_NAMES;
        open(Plot.of(MadeUp.intervals(
                List.of(MadeUp.group(names.get(0), names), MadeUp.group(names.get(4), names)),
                new Warning(Warning.Kind.UNMET_PAIRS, names.get(0)))));
        assertThat(browser.all("script")).hasSize(1);
        assertThat(browser.all("img, [onmouseover]")).isEmpty();
        assertThat(browser.one(".warnings").getText()).isEqualTo("Warning: " + names.get(0));
        assertThat(browser.all("option").get(2).getText()).isEqualTo(names.get(4));
        List<WebElement> spots = browser.all(".spot");
        for (int row = 0; row < names.size(); row++) {
            hover(spots.get(row));
            assertThat(details()).startsWith(names.get(row) + "\n");
        }
        browser.one(".spot").click();
        assertThat(browser.one("#verdicts").getText()).contains(names);
        assertThat(browser.all("script, img, [onmouseover]")).hasSize(1);
    }

    @Test
    void worksInASandboxedFrame() throws IOException {
        String page = Markup.escape(Plot.of(MadeUp.intervals(DRINKS)).html());
        browser.open(
                "<!DOCTYPE html><meta charset=\"utf-8\">"
                        + "<iframe sandbox=\"allow-scripts\" width=\"700\" height=\"600\" srcdoc=\"" + page
                        + "\"></iframe>",
                ".html");
        browser.driver.switchTo().frame(0);
        assertThat(search("milk")).containsExactly("Milk");
        browser.driver.switchTo().defaultContent();
    }

    @ParameterizedTest
    @CsvSource({"1,2", "1,24", "1,60", "1,300", "3,26", "9,1200", "1,", "4,"})
    void noTextOverlapsOrLeavesThePicture(int groups, Integer entities) throws IOException {
        List<String> names = entities == null ? MadeUp.LONG_NAMES : MadeUp.names(entities);
        browser.open("<!DOCTYPE html><meta charset=\"utf-8\">", ".html");
        for (Plot plot : List.of(
                Plot.of(MadeUp.intervals(groups, names)),
                Plot.of(MadeUp.estimate(groups, names)),
                Plot.of(MadeUpChanges.shuffled(groups, names, 1)))) {
            assertThat(collisions(plot.svg())).isEmpty();
        }
    }

    @Test
    void noTextOverlapsOrLeavesAPictureOfAverages() throws IOException {
        List<String> names = MadeUp.LONG_NAMES;
        IntervalGroup lettered = MadeUpAverages.with(
                MadeUpAverages.NPS.group(List.of("North"), names),
                Collections.nCopies(names.size(), "acegikmoqsuwyACEGIKMOQSUWY"),
                List.of(),
                OptionalDouble.empty());
        browser.open("<!DOCTYPE html><meta charset=\"utf-8\">", ".html");
        for (Plot plot : List.of(
                Plot.of(MadeUpAverages.STARS.result(names)),
                Plot.of(MadeUpAverages.RATE.result(MadeUp.names(60))),
                Plot.of(MadeUpAverages.NPS.result(MadeUpAverages.DATA.withGroupColumn("Region"), lettered, lettered)),
                AverageChangesTest.plot(
                        MadeUpAverages.RATE,
                        Best.LOWEST,
                        AverageChangesTest.change(names.get(0), 1, 0.012, 0.031, 0.008),
                        AverageChangesTest.change(names.get(2), 2, 0.12, 0.13, Double.POSITIVE_INFINITY)))) {
            assertThat(collisions(plot.svg())).isEmpty();
        }
    }

    @Test
    void thePageSqueezesTextThatAnUnusuallyWideFontWouldSpill() throws IOException {
        Plot plot = Plot.of(MadeUp.intervals(1, MadeUp.LONG_NAMES));
        String wideFont = "<meta charset=\"utf-8\"><style>text[font-size='13'] { font-size: 32px; }</style>";
        browser.open(wideFont + plot.svg(), ".html");
        assertThat(collisions()).isNotEmpty();
        browser.open(plot.html().replace("<meta charset=\"utf-8\">", wideFont), ".html");
        WebElement name = browser.all(".row text").get(1);
        assertThat(name.getText()).startsWith("How satisfied");
        assertThat(name.getRect().getX() + name.getRect().getWidth())
                .isLessThan(browser.one(".row rect[rx]").getRect().getX());
    }

    /** Puts the picture in the open page and removes it once measured, which spares a page load and the painting. */
    private static List<?> collisions(String svg) throws IOException {
        return (List<?>) browser.driver.executeScript(
                "document.body.innerHTML = arguments[0]; try {" + collisionScript()
                        + "} finally { document.body.innerHTML = ''; }",
                svg);
    }

    private static List<?> collisions() throws IOException {
        return (List<?>) browser.driver.executeScript(collisionScript());
    }

    private static String collisionScript() throws IOException {
        try (InputStream script = PageBrowserTest.class.getResourceAsStream("text-collisions.js")) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static void open(Plot plot) throws IOException {
        browser.open(plot.html(), ".html");
        hover(browser.one("h1"));
    }

    private static void hover(WebElement element) {
        new Actions(browser.driver, Duration.ZERO).moveToElement(element).perform();
    }

    private static void press(Keys... keys) {
        new Actions(browser.driver).sendKeys(keys).perform();
    }

    private static String signs() {
        return (String) browser.driver.executeScript(
                "return Array.from(document.querySelectorAll('.sign'), sign => sign.textContent).join('')");
    }

    private static String details() {
        return browser.one("#details").getText();
    }

    private static List<String> search(String text) {
        browser.one("#search").sendKeys(Keys.chord(Keys.SHIFT, Keys.HOME) + Keys.BACK_SPACE + text);
        return browser.all(".row.match").stream()
                .map(row -> row.getDomAttribute("data-entity"))
                .toList();
    }
}
