package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** From an airline's files to the report on a programme. The figures are those of the study in the manual. */
class MainPathTest extends InBrowser {
    private static final String FLEET = "Fleet reliability";
    private static final String PLAN = "Maintenance programme";
    private static final String PARTS = "Parts, ranked by alert";

    @Test
    void oneClickLeadsFromTheStartPageToTheExampleAirlineAndOnToItsProgramme() throws IOException {
        page.open(api, "").says(".lead", "when to maintain it");
        assertThat(page.barriers()).isEmpty();
        page.photograph("start", 1400);
        page.find(".start")
                .findElement(By.xpath(".//button[.='Try the example airline']"))
                .click();
        page.says(".window .raised", "brake temperature sensor ALERT 0.8828 0.3132");
        page.find("[aria-label='Removals of bleed valve'] canvas");
        page.press(FLEET, "Next: add costs and fault trees");
        page.says(".verdict", "costs 7760 per year", "All safety objectives are met");
        page.says(".origin", "synthetic");
    }

    @Test
    void anOperatorsOwnFilesLeadToAProgrammeAndAReportThatReproducesIt() throws Exception {
        page.open(api, "start")
                .drop(
                        ".drop",
                        example("airline/removals.csv"),
                        example("airline/parts.csv"),
                        example("airline/utilisation.csv"));
        page.shows(FLEET, "Parts in alert", "2");
        page.choose("[data-pointer='/view/newAtStart']", "yes");
        page.settle();
        page.press(PARTS, "boost pump");
        page.shows("Life data analysis", "Rate, upper 90% confidence bound", "0.181521 per 1,000 h");
        page.says("[aria-label='Forecast']", "11.2 failures are expected", "predicted to be from 7 to 16");
        page.find("[aria-label='Weibull plot'] canvas");

        page.go("fleet").press(FLEET, "Next: add costs and fault trees");
        page.says(".prompt", "Items and costs", "Downtime cost of a check");
        page.drop(".inputs", example("study/items.csv"), example("study/safety.json"));
        page.field("/safety/flightHours");
        page.type("/onlyParts", "boost pump, check valve, fuel filter, quantity sensor, crossfeed valve");
        page.type("/annualHours", "3000");
        page.type("/annualCycles", "1000");
        page.type("/design/step", "30");
        page.type("/design/downtimeCost", "50");
        page.says(".verdict", "costs 7760 per year", "9.6e-8 per flight hour");
        page.says(
                "[aria-label='Items, tasks and reasons']",
                "At 840 h, the task would save 107.14 per year, but a safety objective would not be met");
        page.shows(PLAN, "Smallest margin", "1.042");

        page.press(PLAN, "Keep as “before”");
        page.overtype("[aria-label='crossfeed valve: Cost']", "31");
        // It is inspected about 7 times a year.
        page.says(".changes", "“crossfeed valve”, Cost: from 30 to 31", "7760.4 7767.6");
        assertThat(page.barriers()).isEmpty();
        page.find(".subject").sendKeys("<b>fuel</b> system");
        page.press(PLAN, "Save report");
        assertIsTheReport(page.downloaded("maintenance-programme-report.html"));
    }

    private void assertIsTheReport(Path report) throws Exception {
        page.visit(report);
        assertThat((String) page.run("return document.body.innerText"))
                .containsSubsequence(
                        "Maintenance programme: <b>fuel</b> system",
                        Year.now() + ". Periodica "
                                + api.get("/actuator/info")
                                        .ok()
                                        .at("/build/version")
                                        .stringValue(),
                        "costs 7768 per year",
                        "Warnings",
                        "Warning: These parts have too little data to fit a life distribution: 'crossfeed valve'",
                        "Results",
                        "from 30 to 31",
                        "Inputs",
                        "Flight hours per year",
                        "Name: crossfeed valve",
                        "391 rows",
                        "Method and assumptions",
                        "Scheduled maintenance is assumed to make a part as good as new",
                        "all check intervals start at the same time",
                        "The request")
                .doesNotContain("synthetic");
        assertThat(
                        page.run(
                                "return [document.querySelectorAll('script, link, input, button, [src]:not([src^=data])').length, [...document.images].filter((image) => image.naturalWidth > 1000).length]"))
                .isEqualTo(List.of(0L, 5L));
        assertThat(page.run("""
                return [...document.querySelectorAll('td.number')].every((cell) =>
                  getComputedStyle(cell.closest('table').rows[0].cells[cell.cellIndex]).textAlign === 'right')""")).isEqualTo(true);
        assertThat(page.barriers()).isEmpty();
        assertThat(page.print("report-" + browser())).containsPattern("Page size: +59[456]\\S* x 84[12]");

        String command = (String) page.run("return document.querySelector('.command').textContent");
        Process curl = new ProcessBuilder("sh", "-c", command)
                .directory(example("airline").toFile())
                .start();
        assertThat(JsonMapper.shared()
                        .readTree(curl.getInputStream())
                        .at("/annualCost")
                        .doubleValue())
                .isBetween(7767.0, 7768.0);
        page.open(api, "start").drop(".drop", report);
        page.says(".verdict", "costs 7768 per year");
    }

    @Test
    void thereIsNoReportOnAResultThatIsOutOfDate() {
        page.open(api, "poisson").settle();
        page.type("/rate", "-1");
        page.says(".problem", "Damage rate");
        page.press("Poisson threshold", "Save report");
        page.says(".notice", "The report cannot be saved yet");
    }

    @Test
    void aLargeFleetKeepsFewRowsInThePageAndSavesThemAll() throws IOException {
        page.open(api, "fleet").drop(".inputs", LargeFleet.write(folder, 5000, 12));
        page.shows(FLEET, "Parts", "5000");
        page.run("document.querySelector('.window').scrollTop = 1e9");
        page.find(".window [aria-rowindex='5001']");
        assertThat((Long) page.run("return document.querySelectorAll('.window tr').length"))
                .isLessThan(50);
        page.find("[type=search]").sendKeys("4321 PART");
        page.says("[aria-label='" + PARTS + "']", "1 of 5,000 parts", "=part <4321> & co");

        page.press(PARTS, "Save XLSX");
        byte[] workbook = Files.readAllBytes(page.downloaded("parts-ranked-by-alert.xlsx"));
        JsonNode read =
                api.upload("/tables/preview?rows=10000", "file", workbook).ok();
        assertThat(read.at("/rowCount").intValue()).isEqualTo(5001);
        assertThat(read.at("/rows").toString()).contains("[\"=part <4321> & co\",");
    }
}
