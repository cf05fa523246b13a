package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import periodica.testing.Api;
import tools.jackson.databind.json.JsonMapper;

/** What the page says and still does when an input or the service fails. */
class FailuresTest extends InBrowser {
    @Test
    void aMessageNamesTheFieldThatItMeans() throws IOException {
        page.open(api, "plan").drop(".inputs", example("programme/plan/two-parts.json"));
        page.settle();
        page.press("Items", "Add a row");
        page.pressKeys("spare part");
        for (String fact :
                List.of("affectsSafety", "redundant", "failureDetectable", "monitorable", "monitoringEconomical")) {
            page.choose("[data-pointer='/items/2/" + fact + "']", "no");
        }
        page.typeSlowly("/items/2/maxInterval", "1000");
        page.says("[aria-label='Items, tasks and reasons']", "the cost of its task is missing. Give “Cost”");
    }

    @Test
    void anErrorInAFieldThatIsNotShownHasNoRawPointer() throws IOException {
        page.open(api, "graph").drop(".inputs", file("seed.json", """
                {"model": {"transitions": [{"from": "A", "to": "D", "rate": 1}]}, "state": "D", "uncertainty": {"samples": 100, "seed": "x"}}"""));
        page.says(".problem", "Random samples, seed: ");
        assertThat(page.find(".panel").getText()).doesNotContain("/uncertainty");
    }

    @Test
    void aStoppedServiceIsNamedAndLosesNothing() throws IOException {
        String address;
        try (Api stopping = Api.start()) {
            address = stopping.url("");
            page.open(stopping, "poisson").settle();
        }
        assertThat(page.save("Poisson threshold", "Save report", "poisson-threshold-report.html"))
                .content()
                .contains("355.3 h", "@page");
        page.typeSlowly("/rate", "0.002");
        page.says(".problem", "The service cannot be reached");
        page.go("inspection").says(".notice", "The example could not be loaded", "cannot be reached");

        try (Api restarted = Api.start("server.port=" + address.replaceAll(".*:", ""))) {
            assertThat(restarted.url("")).isEqualTo(address);
            page.press("Example");
            page.says(".verdict", "185.4 h");
            page.go("poisson").says(".verdict", "177.6 h");
        }
        assertThat(page.errors()).allMatch(error -> error.contains("net::ERR_CONNECTION"));
    }

    @Test
    void aGalileoFileMayStartWithAComment() throws IOException {
        page.open(api, "start")
                .drop(".drop", Files.copy(sample("comment-before-toplevel.dft"), folder.resolve("tree.txt")));
        page.says(".verdict", "mean time to failure of 2000 h");
    }

    @Test
    void aPartWithoutLifeDataStillHasItsRateAndItsAlert() throws IOException {
        page.open(api, "fleet").drop(".inputs", sample("removals-nopos.csv"), sample("util.csv"), sample("parts.csv"));
        page.press("Parts, ranked by alert", "Fuel pump");
        page.shows("Life data analysis", "Rate in the last 3 months", "0.4296 per 1,000 unit hours");
        page.says(".problem", "do not show which unit was removed");
        page.find("[aria-label='Removals of Fuel pump'] canvas");
        page.typeSlowly("/onlyParts", "Pitot probe");
        page.says(".verdict", "had 0 unscheduled removals, and it is not in alert");
    }

    @Test
    void theTableOfAGraphOpensAgainWithAllItsDigitsAndItsUnit() throws IOException {
        page.open(api, "probabilities").drop(".inputs", file("arcs.csv", "from,to,rate (per day)\nA,D,0.123456789\n"));
        page.says(".inputs", "Rate, 1/day");
        page.type("/times", "1");
        for (String format : List.of("CSV", "XLSX")) {
            Path saved =
                    page.save("State graph diagram", "Save " + format, "state-graph-diagram." + format.toLowerCase());
            page.go(format.equals("CSV") ? "graph" : "sensitivity").drop(".inputs", saved);
            page.holds("/model/transitions/0/rate", "0.123456789");
            page.holds("/view/unit", "days");
            page.go("probabilities");
        }
    }

    @Test
    void theCommandForAnExampleRunsInAnEmptyFolder() throws IOException {
        page.open(api, "fleet").settle();
        page.press("Copy as curl");
        page.says(".command", "curl");
        Process curl = new ProcessBuilder("sh", "-c", page.find(".command").getText())
                .directory(folder.toFile())
                .start();
        assertThat(JsonMapper.shared().readTree(curl.getInputStream()).at("/alerts"))
                .hasSize(2);
        assertThat(folder).isEmptyDirectory();
        page.act("[aria-label='Save: Removals']", WebElement::click);
        assertThat(page.downloaded("removals.csv")).hasSameBinaryContentAs(example("airline/removals.csv"));
    }
}
