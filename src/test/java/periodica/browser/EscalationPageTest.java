package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EscalationPageTest extends InBrowser {
    @Test
    void ownFilesGiveVerdictsAPlanAndAReportAndTheirIntervalsBecomeLimits() throws IOException {
        page.open(api, "escalation");
        dropOperator("tasks", "findings");
        page.says(".outputs", "Acceptable probability", "is required");
        page.type("/acceptable", "0.05");
        page.type("/annualHours", "3300");
        page.says(".verdict", "4 of 9 tasks", "too long for 32-104");
        page.says(".outputs", "The check B is held back by 2 tasks: 27-202 (sample) and 28-203 (mandatory)");
        page.says("figure[aria-label='Sampling plan']", "27-202 Check the cable tension B 2000 h 23");
        page.choose("[aria-label='Task to plot']", "27-202 Check the cable tension (sample)");
        page.find("canvas[aria-label='Upper bound for 27-202 Check the cable tension']");
        assertThat(page.barriers()).isEmpty();
        page.photograph("escalation", 1400);
        Path report = page.save("Verdicts", "Save report", "interval-escalation-report.html");
        assertThat(Files.readString(report))
                .contains(
                        "alt=\"Upper bound for 12-101",
                        "alt=\"Upper bound for 32-104",
                        "Sampling plan",
                        "Significant findings",
                        "It is not an approval",
                        "Provenance");

        page.press("Use the supported intervals as limits in Check packages");
        page.holds("/tasks/0/maxInterval", "850");
        page.holds("/tasks/3/maxInterval", "0");
        page.holds("/tasks/6/maxInterval", "1500");
        page.holds("/tasks/8/maxDays", "135");
        page.visit(report);
        assertThat(page.print("escalation")).contains("A4");
    }

    @Test
    void anUnknownWordIsSortedOnThePage(@TempDir Path folder) throws IOException {
        page.open(api, "escalation")
                .drop(
                        ".inputs",
                        Files.writeString(folder.resolve("list.csv"), "Task,Interval,Proposed\nlube,750,900\n"),
                        Files.writeString(
                                folder.resolve("history.csv"),
                                "Task,FH since last,Count,Finding\nlube,900,59,all good\n"));
        page.says("[data-slot='findings']", "history.csv");
        page.type("/acceptable", "0.05");
        page.choose("[aria-label='“all good” means']", "Nothing was found");
        page.says(".verdict", "1 of 1 task");
    }

    @Test
    void aSavedRequestShowsItsSafetyObjectives() throws IOException {
        page.open(api, "escalation").drop(".inputs", example("programme/escalation/a-check.json"));
        page.says(".verdict", "2 of 3 tasks", "All safety objectives are met");
        page.type("/safety/events/0/rate", "7.3e-6");
        page.says("figure[aria-label='Check A']", "test standby pump Hold", "no pressure");
        page.press("Use the supported intervals as limits in Check packages");
        page.holds("/tasks/1/maxInterval", "750");
        page.type("/design/downtimeCost", "500");
        page.says(".verdict", "The programme has", "All safety objectives are met");
    }
}
