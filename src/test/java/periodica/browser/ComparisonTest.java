package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a result is compared with, and how the entries of two results are paired. */
class ComparisonTest extends InBrowser {
    private static final String DIFFERENCES = "[aria-label='All differences']";

    @Test
    void aRemovedFailureConditionIsListedAndChangesNoOther() throws IOException {
        page.open(api, "start").drop(".drop", sample("compare-situation-removed.json"));
        page.says(DIFFERENCES, "present absent removed");
        assertThat(page.find(".outputs").getText()).doesNotContain("10.96");
    }

    @Test
    void cutSetsThatChangePlacesAreComparedWithThemselves() throws IOException {
        page.open(api, "start").drop(".drop", sample("compare-cutsets-swap.json"));
        page.says(DIFFERENCES, "pump A and pump B, probability 1.97e-4 1.979e-5");
        assertThat(page.find(DIFFERENCES).getText()).doesNotContain("likeliest, valve");
    }

    @Test
    void aCopyOfTheEarlierRequestKeepsItsCovariance() throws IOException {
        page.open(api, "start").drop(".drop", file("two-graphs.json", """
                {"path": "/compare", "request": {"path": "/intervals/damage-peak",
                  "before": {"state": "D", "model": {
                    "transitions": [{"from": "A", "to": "D", "rate": 1}, {"from": "D", "to": "F", "rate": 2}],
                    "covariance": {"transitions": ["A->D"], "matrix": [[0.04]]}}},
                  "after": {"state": "D", "model": {
                    "transitions": [{"from": "A", "to": "D", "rate": 3}, {"from": "D", "to": "F", "rate": 2}]}}}}
                """));
        page.holds("/after/model/transitions/0/rate", "3");
        page.press("Copy “before” to “after”");
        page.holds("/after/model/transitions/0/rate", "1");
        page.settle();
        JsonNode saved = JsonMapper.shared().readTree(page.save("Comparison", "Save request", "comparison.json"));
        assertThat(saved.at("/request/after/model/covariance/matrix/0/0").asDouble(0))
                .isEqualTo(0.04);
    }

    @Test
    void aRemovedRowIsOneChangeOfTheInputs() {
        page.open(api, "safety").settle();
        page.press("Keep as “before”");
        page.find("[data-holder='/situations'] [aria-label='Remove row 1']").click();
        page.says(".changes ul", "Failure conditions, “", "”: removed");
        assertThat(page.find(".changes ul").getText()).hasLineCount(1);
    }

    @Test
    void aHalfTypedNumberIsNeverTheEarlierInput() throws IOException {
        page.open(api, "plan");
        dropOwnFleet();
        page.drop(".inputs", sample("items.csv"));
        page.says("[data-slot='items']", "items.csv");
        page.drop(".inputs", sample("trees.json"));
        page.field("/safety/flightHours");
        page.typeSlowly("/annualHours", "3000");
        page.typeSlowly("/design/downtimeCost", "200");
        page.settle();
        page.overtype("[aria-label='Fuel pump: Cost']", "450");
        page.says(".changes ul", "Cost: from 400 to 450");
        assertThat(page.find(".changes ul").getText()).hasLineCount(1);
        page.typeSlowly("/design/downtimeCost", "300");
        page.says(".changes ul", "Downtime cost of a check: from 200 to 300");
    }

    @Test
    void aKeptResultOutlastsTheNextFileASavedRequestAndAReport() throws IOException {
        // The mean time to failure of a pump with a spare is 1 / (rate + standby rate) + 1 / rate.
        String change = "Mean time to failure, h 20000 16667";
        page.open(api, "dynamic").drop(".inputs", sample("before.dft"));
        page.says(".verdict", "20000 h");
        page.press("Keep as “before”");
        page.drop(".inputs", sample("after.dft"));
        page.says(".changes", change);
        page.settle();
        for (Path saved : List.of(
                page.save("Dynamic fault tree", "Save request", "dynamic-fault-tree.json"),
                page.save("Dynamic fault tree", "Save report", "dynamic-fault-tree-report.html"))) {
            page.open(api, "start").drop(".drop", saved);
            page.says(".changes", change);
        }
        page.press("Stop comparing");
        assertThat(page.find(".changes").isDisplayed()).isFalse();
    }
}
