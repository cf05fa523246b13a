package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import periodica.core.Words;
import periodica.life.LawType;

/** Each view on its example. The figures are those that the manual gives, or that the routes' own tests check. */
class ViewsTest extends InBrowser {
    private static final String NORMS = "Compliance with the safety objectives";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fleet         | brake temperature sensor and bleed valve
            part          | shape is 2.344
            investigation | rate has changed over time
        forecast      | 11.4 failures are expected among 24 units. The number is predicted to be from 8 to 15
            spares        | A protection of 95% needs
            plan          | costs 7760 per year
            programme     | costs 18828 per year
            escalation    | 4 of 9 tasks
            strategy      | hard time for 2
            records       | shape is 2.141 (1.57 to 2.8)
            repairs       | failure rate increases with age
            inspections   | 2 rates
            graph         | Do maintenance 253 h
            availability  | first failure of 17500 h
            sensitivity   | by about 3%
            probabilities | with a probability of 0.7212
            closed-form   | complex roots
            entropy       | 549.3 h
            double-root   | 333.333 h
            intervals     | 493 h
            development   | 571.3 h
            inspection    | 185.4 h
            poisson       | 355.3 h
            safety        | 1.08e-8 per flight hour
            tree          | 1.059e-8
            dynamic       | probability of 0.00513
            blocks        | probability of 0.061
            search        | Test the output of valve first
            compare       | 1.62e-7 per flight hour
            """)
    void aViewGivesItsVerdictAndSuitsAPhoneAndAScreenReader(String view, String verdict) throws IOException {
        page.open(api, view).says(".verdict", verdict);
        page.settle();
        assertThat(page.barriers()).isEmpty();
        assertThat(
                        page.run(
                                "return [...document.querySelectorAll('.field > .help')].filter((help) => !help.textContent).length"))
                .isEqualTo(0L);
        page.photograph(view, 1400);
        page.photograph(view + "-phone", 375);
        assertThat(page.run("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        assertThat(page.find(".inputs").getLocation().y)
                .isLessThan(page.find(".outputs").getLocation().y);
    }

    @Test
    void everyRouteButTheBatchIsCalledFromSomeView() throws IOException {
        page.open(api, "start").find("summary").click();
        page.says("[aria-label='Limits']", "Computing time, s 60");
        page.run("performance.setResourceTimingBufferSize(9999)");
        page.drop(".drop", example("markov/import/arcs.csv"), example("safety/fault-tree/two-pumps.xml"));
        page.says("[aria-label='Fault tree diagram']", "noFeed");
        for (Object view : (List<?>)
                page.run("return import('./workbench/catalogue.js').then(({SPECS}) => SPECS.map((spec) => spec.id))")) {
            page.go((String) view).find(".computation[data-state]");
            page.act(
                    ".inputs",
                    form -> form.findElement(By.xpath(".//button[.='Example']")).click());
            page.find(".inputs [aria-busy=false]");
            page.says(".origin", "This is a synthetic example.");
            page.settle();
        }
        Set<String> routes =
                Set.copyOf(api.get("/v3/api-docs").ok().at("/paths").propertyNames());
        List<Object> missed = new ArrayList<>(routes);
        missed.removeAll((List<?>)
                page.run("return performance.getEntriesByType('resource').map((call) => new URL(call.name).pathname)"));
        assertThat(missed).containsExactly("/api/v1/batch");
    }

    @Test
    void cutSetsCountHiddenFailuresAsTheAssessmentDoes() throws IOException {
        page.open(api, "safety").drop(".inputs", example("safety/assessment/hidden-standby.json"));
        // Nearly 1e-5 * 1.3e-6 * (500 + 2) / 2: the standby has been exposed for half its interval on average.
        page.says("[aria-label='Results by failure condition']", "3.262e-9");
        page.says("[aria-label='Most probable cut sets of loss']", "main and standby 3.262e-9");
        page.find("[aria-label='Fault tree of loss'] [data-symbol='and']");
    }

    @Test
    void aNormThatOnlyANewAircraftBreaksIsNotKept() throws IOException {
        page.open(api, "safety").drop(".inputs", example("safety/assessment/weak-batch.json"));
        page.says(".verdict", "not met", "4.94e-9 per flight hour on a new aircraft");
        page.says("[aria-label='Results by failure condition']", "Over the service life", "4.938e-9");
    }

    @Test
    void anOperatingConditionRevealsASingleFailure() throws IOException {
        page.open(api, "safety").drop(".inputs", example("safety/assessment/icing.json"));
        page.says(".verdict", "not met", "a single failure can cause it");
        page.choose("[data-pointer='/events/1/condition']", "no");
        page.says(".verdict", "All safety objectives are met");
    }

    @Test
    void aNameWithACommaStaysOneInput() throws IOException {
        page.open(api, "safety").drop(".inputs", example("safety/assessment/hidden-standby.json"));
        page.shows(NORMS, "Longest check interval", "150 h");
        page.shows(NORMS, "All intervals meet the objectives up to", "150 h");
        page.type("/events/0/name", "pump, main");
        page.type("/gates/0/inputs", "standby, pump, main");
        page.says("[aria-label='Most probable cut sets of loss']", "pump, main and standby");
        page.says(".inputs", "Draft stored");
        page.reload();
        assertThat(page.field("/gates/0/inputs").getDomProperty("value")).isEqualTo("standby, \"pump, main\"");
    }

    @Test
    void messagesUseTheFormsLabelsAndLeaveTheUsersNamesAlone() {
        page.open(api, "safety").type("/events/0/name", "rate");
        page.type("/events/0/probability", "0.1");
        page.says(
                ".problem",
                "Events, row 1: The event 'rate' needs exactly one of “probability”",
                "“Life distribution”");
    }

    @Test
    void aLawGoesOnToAnIntervalWithoutTheExamplesCosts() throws IOException {
        page.open(api, "intervals").shows("Economic interval", "Interval", "493.046 h");
        page.go("records").shows("Removal records", "Rate, upper 90% confidence bound", "0.199128 per 1,000 h");
        page.drop(".inputs", example("estimation/life/generator-modes.csv"));
        page.says("[aria-label='Fitted distributions, best first']", "mode bearing wear", "shape 6.82");
        page.press("Removal records", "Use the combined distribution for an interval");
        page.says(".prompt", "enter “Scheduled cost” and “Failure cost”");
        assertThat(page.find(".result").getText()).isEmpty();
        assertThat(page.field("/life/components/0/life/shape").getDomProperty("value"))
                .startsWith("6.8195");
        page.type("/scheduledCost", "1");
        page.type("/failureCost", "9");
        page.shows("Economic interval", "Outcome", "optimum");
    }

    @Test
    void theFormOffersEveryLifeDistribution() {
        List<WebElement> options =
                page.open(api, "intervals").field("/life/type").findElements(By.tagName("option"));
        assertThat(options)
                .extracting(option -> option.getDomProperty("value"))
                .containsAll(Arrays.stream(LawType.values()).map(Words::of).toList());
    }

    @Test
    void givenChecksTakeThePlaceOfADesignBesideATableOfTasks() {
        page.open(api, "programme").paste("[aria-label='Paste: Tasks']", "Task\tCost\tLimit (FH)\ndrain\t40\t310\n");
        page.says(".prompt", "Flight hours per year");
        page.type("/annualHours", "3000");
        page.press("Check packages", "Enter the checks yourself");
        page.paste("[data-pointer='/checks/0/name']", "A\t250\t800\n");
        // Twelve visits at 40 + 800.
        page.says(".verdict", "costs 10080 per year");
        // The form's own numbers keep their meaning under a decimal mark that was chosen for a file.
        page.type("/checks/0/downtimeCost", "1.125");
        page.settle();
        page.act(".reading summary", WebElement::click);
        page.choose("[aria-label='Decimal mark']", "A comma");
        page.says(".inputs", "Decimal mark: A comma");
        page.settle();
        page.says(".verdict", "costs 493.5 per year");
        page.type("/checks/0/interval", "-1");
        page.says(".problem", "Checks, row 1, Interval, h");
    }
}
