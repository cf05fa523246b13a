package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The page can be read on a laptop and on paper, and used with the keyboard. */
class ReadabilityTest extends InBrowser {
    /** The width of the text on an A4 page, which is 180 mm. */
    private static final int PRINTED_WIDTH = 680;

    private static final String SMALLEST_TEXT = """
            return Math.min(...[...document.querySelectorAll('.diagram text')].filter((text) => text.checkVisibility())
              .map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a));""";

    private void dropLongNames() throws IOException {
        page.open(api, "fleet")
                .drop(".inputs", sample("removals-long.csv"), sample("util.csv"), sample("parts-long.csv"));
        page.says(".inputs", "parts-long.csv");
        page.settle();
    }

    /** Checks the page as it is printed, and then its report. */
    private void assertFitsOnA4(String view, String report) throws IOException {
        Path saved = page.save(view, "Save report", report);
        page.emulate("print");
        page.resize(PRINTED_WIDTH, 900);
        page.run("dispatchEvent(new Event('beforeprint'))");
        assertNoCellIsCutOff();
        page.visit(saved);
        assertNoCellIsCutOff();
        assertThat(page.print(report)).containsPattern("Page size: +59[456]\\S* x 84[12]");
    }

    @AfterEach
    void leaveThePrintedView() {
        page.emulate("");
    }

    private void assertNoCellIsCutOff() {
        assertThat((List<?>) page.run("""
                return [...document.querySelectorAll('th, td')].filter((cell) => cell.checkVisibility())
                  .map((cell) => cell.getBoundingClientRect().right <= innerWidth + 1 && cell.scrollWidth <= cell.clientWidth + 1 || cell.textContent)""")).isNotEmpty().allMatch(Boolean.TRUE::equals);
    }

    @Test
    void longNamesFitOnA4() throws IOException {
        dropLongNames();
        assertFitsOnA4("Fleet reliability", "fleet-reliability-report.html");
    }

    @Test
    void tenChecksFitOnA4() throws IOException {
        page.open(api, "programme").drop("[data-slot='tasks']", sample("tasks-10.csv"));
        page.says("[data-slot='tasks']", "tasks-10.csv");
        page.press("Enter the checks yourself");
        page.drop("[data-slot='checks']", sample("checks-10.csv"));
        page.says("[data-slot='checks']", "checks-10.csv");
        page.type("/annualHours", "3000");
        page.says(".verdict", "10 checks");
        assertFitsOnA4("Check packages", "check-packages-report.html");
    }

    @Test
    void theWideListOfItemsFitsOnA4() throws IOException {
        page.open(api, "plan").drop(".inputs", example("programme/plan/two-parts.json"));
        page.says(".verdict", "2 checks");
        assertFitsOnA4("Maintenance programme", "maintenance-programme-report.html");
    }

    @Test
    void aLaptopShowsTheLatestMonthsAndKeepsTheNamesInSight() throws IOException {
        dropLongNames();
        page.resize(1280, 800);
        String edge = "return document.querySelector(arguments[0]).getBoundingClientRect()[arguments[1]] + 1e-9";
        assertThat((Double) page.run(edge, ".spark", "right")).isLessThan((Double) page.run(edge, ".window", "right"));
        page.says(".window", "windshear, mod 7", "windshear, mod 8");
        // The form has ended above the last tables, so they have the whole width.
        assertThat((Double) page.run(edge, ".below", "width")).isGreaterThan(1150);
        page.press("Hide the inputs");
        assertThat((Double) page.run(edge, ".window", "width")).isGreaterThan(1150);
        page.resize(600, 800);
        page.run("document.querySelector('.window').scrollLeft = 1e4");
        assertThat((Double) page.run(edge, ".window .link", "left")).isPositive();
    }

    @Test
    void aWideDrawingScrollsZoomsAndIsPrintedInParts() throws IOException {
        page.open(api, "blocks").drop(".inputs", sample("blocks-10-in-series.json"));
        page.says(".diagram", "component 10");
        page.settle();
        double size = ((Number) page.run(SMALLEST_TEXT)).doubleValue();
        assertThat(size).isGreaterThan(10);
        page.press("Zoom in");
        assertThat(((Number) page.run(SMALLEST_TEXT)).doubleValue()).isGreaterThan(1.3 * size);
        page.visit(page.save("Block diagram", "Save report", "block-diagram-report.html"));
        assertThat(((Number) page.run(SMALLEST_TEXT)).doubleValue()).isGreaterThan(9);
    }

    @Test
    void aTreeShowsWholeNamesAndItsCommonCauses() throws IOException {
        page.open(api, "tree").drop(".inputs", file("pumps.json", """
                {"top": "top", "events": [{"name": "%1$s left", "rate": 1e-4}, {"name": "%1$s right", "rate": 1e-4}],
                 "gates": [{"name": "top", "type": "and", "inputs": ["%1$s left", "%1$s right"]}],
                 "commonCauseGroups": [{"name": "dirt", "model": "betaFactor", "members": ["%1$s left", "%1$s right"], "factors": [0.1]}]}
                """.formatted(
                        "Engine-driven hydraulic pump of the green system on the")));
        page.find("[aria-label='Common-cause failure CCF 1: dirt, beta factor 0.1'] [data-symbol='common cause']");
        assertThat(
                        page.run(
                                "return [...document.querySelector('.diagram').querySelectorAll('text')].map((text) => text.textContent).join(' ')"))
                .asString()
                .contains("the left", "the right", "CCF 1");
    }

    @Test
    void theKeyboardFocusIsNeverLost() {
        String focused =
                "return document.activeElement === document.body ? 'lost' : document.activeElement.textContent";
        page.open(api, "start").find("#subjects [href='#fleet']").sendKeys(Keys.ENTER);
        page.settle();
        assertThat(page.run(focused)).isEqualTo("Fleet");
        for (String label : List.of(
                "Reset the example",
                "Undo",
                "Keep as “before”",
                "Stop comparing",
                "Next: add costs and fault trees",
                "Remove the fault trees",
                "Enter the checks yourself",
                "Your work")) {
            page.press(label);
            page.find(".computation:not([data-state=running])");
            assertThat(page.run(focused)).as(label).isNotEqualTo("lost");
            assertThat(page.run("return document.activeElement.checkVisibility()"))
                    .as(label)
                    .isEqualTo(true);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"XLSX", "CSV"})
    void libreOfficeReadsTheNumbersAndTheNamesOfASavedTable(String format) throws Exception {
        page.open(api, "probabilities").drop(".inputs", file("decay.json", """
                {"model": {"transitions": [{"from": "=1+1", "to": "Зношений; \\"b\\"", "rate": 1.23e-9}]}, "times": [1]}"""));
        page.says(".verdict", "=1+1");
        Path saved = page.save("Probabilities", "Save " + format, "probabilities." + format.toLowerCase());
        Process office = new ProcessBuilder(
                        Browser.onPath("soffice").toString(),
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        format.equals("CSV") ? "--infilter=CSV:44,34,76" : "--infilter=Calc MS Excel 2007 XML",
                        "--convert-to",
                        "fods",
                        "--outdir",
                        folder.toString(),
                        saved.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(office.waitFor()).isZero();
        assertThat(folder.resolve("probabilities.fods"))
                .content(StandardCharsets.UTF_8)
                .contains("=1+1</text:p>", "Зношений; &quot;b&quot;")
                .contains("\"float\" office:value=\"0.00000000122999999")
                .doesNotContain("table:formula");
    }
}
