package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

/** A result is shown under its own name, in its own unit, and rounded to the safe side. */
class ShownResultTest extends InBrowser {
    @Test
    void ratesPerDayGiveDaysInEveryViewAndInTheReport() throws IOException {
        page.open(api, "graph").drop(".inputs", sample("arcs-per-day.csv"));
        page.says(".form th:nth-child(3)", "Rate, 1/day");
        page.typeSlowly("/state", "D");
        // The peak is at ln(0.12 / 0.024) / (0.12 - 0.024).
        page.says(".verdict", "Do maintenance 16.76 days");
        page.settle();
        String report = Files.readString(page.save("State graph", "Save report", "state-graph-report.html"));
        assertThat(report.replaceAll("<[^>]*>", "|")).contains("16.76 days").doesNotContainPattern("[ /]h\\b|per hour");
        page.press("Availability");
        page.typeSlowly("/down", "F");
        page.says(".verdict", "first failure of 50 days");
    }

    @Test
    void aFittedGraphTakesTheUnitOfItsRecordsWithIt() throws IOException {
        page.open(api, "inspections").drop(".inputs", sample("inspections-days.csv"));
        page.says(".inputs", "inspections-days.csv");
        page.choose("[data-pointer='/observed']", "at inspections");
        page.says("[aria-label='Rates']", "Rate, 1/day");
        page.press("Damage peak");
        page.typeSlowly("/state", "cracked");
        page.says(".verdict", " days after");
    }

    @Test
    void theBestDistributionIsTheOneThatIsShown() throws IOException {
        page.open(api, "records").drop(".inputs", sample("lives-lognormal.tsv"));
        page.choose(".doubt [aria-label='Every row is a failure']", "Yes");
        page.says(
                ".verdict",
                "the lognormal distribution fits",
                "276.1 h (90% confidence bounds",
                "Weibull distribution does not fit");
        assertThat(page.find(".figures").getText()).doesNotContain("Weibull");
        assertThat(
                        page.run(
                                "return Chart.getChart(document.querySelector('canvas')).data.datasets.map((each) => each.label).join()"))
                .asString()
                .contains("lognormal distribution (best fit)", "lower 90%")
                .doesNotContain("Weibull");

        page.run("document.querySelectorAll('.form details').forEach((part) => { part.open = true; })");
        page.act("[data-pointer='/distributions'] label:nth-child(2) input", WebElement::click);
        page.says(".verdict", "276.1 h", "was not selected");
        page.typeSlowly("/ages", "900");
        page.typeSlowly("/survived", "500");
        page.says(".outputs", "Conditional reliability of a unit that has already reached 500 h");
    }

    @Test
    void aFieldShowsItsWholeNumber() throws IOException {
        page.open(api, "graph").drop(".inputs", file("long.json", """
                {"model": {"transitions": [{"from": "A", "to": "D", "rate": 5.111559612345678e-4}]}, "state": "D"}"""));
        page.holds("/model/transitions/0/rate", "5.111559612345678e-4");
        assertThat(page.run(
                        "return arguments[0].scrollWidth <= arguments[0].clientWidth",
                        page.field("/model/transitions/0/rate")))
                .isEqualTo(true);
    }

    @Test
    void roundingHidesNoMissAndLoosensNoLimit() throws IOException {
        page.open(api, "safety").drop(".inputs", file("miss.json", """
                {"flightHours": 1, "events": [{"name": "a", "rate": 1.00004e-7}], "gates": [], "situations": [{"class": "R3", "top": "a"}]}"""));
        page.says(".verdict", "not met", "1.00004e-7 per flight hour against an objective of 1e-7");
        page.says("[aria-label='Results by failure condition']", "0.99996");
        // A limit of 300 cycles holds at a check of 400 hours if a flight takes 4/3 hours.
        page.drop(".inputs", file("cycles.json", """
                {"annualHours": 3000, "annualCycles": 1500, "tasks": [{"name": "t", "cost": 1, "maxCycles": 300}],
                 "checks": [{"name": "A", "interval": 400, "downtimeCost": 1}]}"""));
        page.says(".outputs", "at least 1.34 hours");
    }

    @Test
    void aTaskForARequiredReliabilityIsCalledThat() throws IOException {
        page.open(api, "plan");
        dropOwnFleet();
        page.drop(".inputs", file("items.csv", """
                Name,Affects safety,Redundant,Failure detectable,Monitorable,Monitoring economical,Cost,Required reliability
                Weather radar,no,yes,yes,no,no,100,0.7"""));
        page.says("[data-slot='items']", "items.csv");
        page.type("/onlyParts", "Weather radar");
        page.type("/annualHours", "3000");
        page.type("/design/downtimeCost", "50");
        page.says("[aria-label='Items, tasks and reasons']", "Weather radar scheduled for its required reliability");
    }

    @Test
    void availabilityIsShownWithItsDistanceFromOne() throws IOException {
        page.open(api, "availability").drop(".inputs", file("unit.json", """
                {"model": {"transitions": [{"from": "up", "to": "down", "rate": 1e-8}, {"from": "down", "to": "up", "rate": 0.3}]}, "down": "down"}"""));
        // It is 0.3 / (0.3 + 1e-8).
        page.shows("Availability", "Long-run availability", "0.9999999666");
    }
}
