package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** From the month's exports to a report that can be handed in. */
class MonthlyPagesTest extends InBrowser {
    private static final String VIEW = "The monthly report";
    private static final String COMMENT = "textarea[aria-label='Comment: Pilot reports, ATA 32 Landing gear']";
    private static final String ALERTS = "figure[aria-label='In alert, or newly out of alert']";

    private static String textOfPage(String pdf, int number) throws IOException {
        Process reader = new ProcessBuilder(
                        "pdftotext",
                        "-layout",
                        "-f",
                        "" + number,
                        "-l",
                        "" + number,
                        "target/screenshots/" + pdf + ".pdf",
                        "-")
                .start();
        return new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void theReportKeepsTheCommentsAndCanBeSavedWithoutItsFiles() throws IOException {
        page.open(api, "fleet");
        dropOperator("removals", "utilisation", "parts", "aircraft", "installed", "pireps", "delays");
        page.says(".verdict", "7 rates are in alert", "The dispatch reliability in December 2025 was 99.69%");
        page.says(ALERTS, "Pilot reports, ATA 21 Air conditioning Cleared");
        page.act(COMMENT, box -> box.sendKeys("New <b>brake</b> units"));
        assertThat(page.barriers()).isEmpty();
        page.reload();
        page.settle();
        assertThat(page.find(COMMENT).getDomProperty("value")).isEqualTo("New <b>brake</b> units");

        Path whole = page.save(VIEW, "Save report", "fleet-reliability-report.html");
        Path handedIn =
                page.save(VIEW, "Save report without input files", "fleet-reliability-report-without-inputs.html");
        assertThat(Files.readString(whole)).contains("data:application/json", "How the files were read");
        assertThat(Files.readString(handedIn))
                .contains(
                        "New &lt;b&gt;brake&lt;/b&gt; units",
                        "Twelve months by ATA chapter",
                        "Repeat defects",
                        "Definitions",
                        "SHA-256")
                .doesNotContain("data:application/json", "How the files were read", "<script");

        page.type("/asOf", "2025-11");
        page.says(".verdict", "As of 2025-11");
        assertThat(page.find(COMMENT).getDomProperty("value")).isEmpty();
        page.act(COMMENT, box -> box.sendKeys("November"));
        page.type("/asOf", "2025-12");
        page.says(".verdict", "As of 2025-12");
        page.press("Add last month's text");
        assertThat(page.find(COMMENT).getDomProperty("value")).isEqualTo("New <b>brake</b> units\nNovember");
        page.press("Start empty");
        page.drop(".inputs", handedIn);
        page.says(".toolbar", "saved without its input files");
        page.drop(".inputs", whole);
        page.says(".verdict", "As of 2025-12");
        assertThat(page.find(COMMENT).getDomProperty("value")).isEqualTo("New <b>brake</b> units");

        page.visit(handedIn);
        assertThat(page.print("monthly-report")).contains("A4");
        assertThat(textOfPage("monthly-report", 1))
                .contains("The fleet in December 2025", "Cleared", "Approved by")
                .doesNotContain("General comment");
    }

    @Test
    void aReportWithoutItsFilesQuotesNoRowOfThem() throws IOException {
        page.open(api, "fleet");
        page.drop(
                ".inputs",
                file("hours.csv", "Reg,Month,FH\nA1,2025-01,250"),
                file(
                        "removals.csv",
                        "Date,Reg,P/N,S/N,Status,Remark\n" + "2025-01-05,A1,pump,7,U,private\n".repeat(2)));
        page.says(".result", "| private");
        assertThat(Files.readString(page.save(
                        VIEW, "Save report without input files", "fleet-reliability-report-without-inputs.html")))
                .contains("repeat an earlier row")
                .doesNotContain("private");
    }

    @Test
    void savedLevelsAreApprovedLevelsInTheViewsFleetAndPart() throws IOException {
        page.open(api, "fleet");
        dropOperator("utilisation", "aircraft", "pireps");
        page.type("/asOf", "2023-12");
        page.says(".verdict", "As of 2023-12");
        page.drop(".inputs", page.save("Alert levels for the coming year", "Save CSV", "alert-levels.csv"));
        page.says("[data-slot='alertLevels']", "alert-levels.csv");
        page.type("/asOf", "2025-12");
        page.says(ALERTS, "Pilot reports, ATA 25 Equipment and furnishings STILL IN ALERT 3.65 2.26");

        dropOperator("removals", "parts");
        page.drop(".inputs", file("levels.csv", "Subject,Name,Level\npart,generator,0.01\npireps,25,2"));
        page.says(".verdict", "an alert is raised for 1 of 8 parts: generator");
        page.press("Parts, ranked by alert", "generator");
        page.says(".verdict", "“generator” had 177 unscheduled removals, and it is in alert");
        page.says("section[aria-label='Removals by month']", "per 1,000 unit hours (approved)");
    }

    @Test
    void thePageAsksAboutUnknownKindsAndOtherCausesAndSendsTheRuleOfRepeats() throws IOException {
        page.open(api, "fleet");
        page.drop(
                ".inputs",
                file("hours.csv", "Reg,Month,FH,FC\nA1,2025-01,250,100"),
                file(
                        "log.csv",
                        "Date,Reg,Type,ATA,Defect\n2025-01-05,A1,P,36-11,Leak\n2025-01-09,A1,MAREP,36-11,Leak again"));
        page.choose("select[aria-label='“P” means']", "A pilot report");
        page.says("[aria-label='Repeat defects']", "No repeat defect was found");
        page.act(
                ".form",
                form -> form.findElement(By.xpath(".//summary[starts-with(., 'Delays, repeat')]"))
                        .click());
        page.type("/repeat/count", "2");
        page.says("[aria-label='Repeat defects']", "36-11", "2025-01-09");
        page.drop(
                ".inputs",
                file(
                        "ops.csv",
                        "Date,Reg,ATA,Delay,Cause\n2025-01-05,A1,36-11,0:40,Technical\n2025-01-06,A1,,0:50,Weather"));
        page.choose("select[aria-label='Rows with “Weather” under “Cause”']", "Leave them out");
        page.says(".verdict", "99.00%");
    }
}
