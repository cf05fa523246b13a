package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InvestigationPageTest extends InBrowser {
    private static final String RATIOS = "figure[aria-label='Rate ratios']";
    private static final String SENSOR = "brake temperature sensor";

    @Test
    void anAlertLeadsToItsInvestigationAndItsConclusionGoesIntoTheMonthlyReport() throws IOException {
        page.open(api, "fleet")
                .act("[aria-label=\"Add the investigation's conclusion: " + SENSOR + "\"]", button -> button.click());
        Page.eventually(() -> assertThat(page.find("textarea[aria-label^='Comment:'][aria-label*='" + SENSOR + "']")
                        .getDomProperty("value"))
                .contains("changed over time", "from 2025-10 to 2025-12"));
        assertThat(Files.readString(page.save("The monthly report", "Save report", "fleet-reliability-report.html")))
                .contains("Investigation of '" + SENSOR + "'");

        page.press("Investigate “" + SENSOR + "”");
        page.holds("/part", SENSOR);
        page.says(".verdict", SENSOR, "changed over time");
        page.type("/from", "2025-09");
        page.says(".verdict", "from 2025-09");
        page.go("fleet").press("Investigate “" + SENSOR + "”");
        page.holds("/from", "2025-09");
    }

    @Test
    void ownFilesShowAdjustedRatiosAndRogueUnitsAndGoIntoAReport() throws IOException {
        page.open(api, "investigation");
        dropOperator("removals", "utilisation", "parts", "aircraft", "installed");
        page.type("/part", "bleed valve");
        page.says(RATIOS, "Part number (significant)", "1.06", "0.622 (0.434 to 0.886)");
        page.says("figure[aria-label='Not analysed']", "Shop No unit is known");
        page.photograph("investigation-valve", 1400);

        page.type("/part", "weather radar");
        page.says("figure[aria-label='History of the rogue units']", "WR123", "2024-01");
        assertThat(page.barriers()).isEmpty();
        page.photograph("investigation-radar", 1400);
        Path report = page.save("Why the part comes off", "Save report", "investigation-of-a-part-report.html");
        assertThat(Files.readString(report))
                .contains("3 rogue units", "History of the rogue units", "Rate ratios", "do not prove a cause");
        page.visit(report);
        assertThat(page.print("investigation")).contains("A4");
    }

    @Test
    void aRegressionGivesADistributionForAnInterval() throws IOException {
        page.open(api, "records").drop(".inputs", example("estimation/life/seal-conditions.csv"));
        page.says(".verdict", "failures");
        page.run(
                "[...document.querySelectorAll('.form summary')].find((each) => each.textContent === 'Covariates').click()");
        page.type("/covariateColumns", "Temperature, Supplier");
        page.type("/at", "Temperature = 60\nSupplier = B");
        page.says(
                ".verdict",
                "The life is associated with Temperature (shorter life) and Supplier=B",
                "At the given values");
        page.says("figure[aria-label='Effects of the covariates on the life']", "in place of A");
        page.photograph("regression", 1400);
        page.press("Removal records", "Use the distribution at the given covariates for an interval");
        page.says(".prompt", "Scheduled cost");
    }
}
