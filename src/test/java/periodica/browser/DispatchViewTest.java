package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class DispatchViewTest extends InBrowser {
    private static final String NORMS = "Compliance with the safety objectives";

    @Test
    void eachDispatchStateStandsBesideTheObjective() throws IOException {
        page.open(api, "safety").drop(".inputs", example("safety/assessment/deferred-generator.json"));
        // With one generator deferred, the other two fail in a flight with about 4e-4 x 1e-3.
        page.says(
                "[aria-label='Dispatch states of no main power']",
                "Nothing deferred",
                "left generator deferred 1.835 1.999e-7 1e-7");
        page.find("[aria-label='Dispatch states of no main power beside the objective'] canvas");
        page.shows(NORMS, "Longest deferral of APU generator", "5940 h");
        assertThat(page.barriers()).isEmpty();
        page.photograph("dispatch", 1400);

        page.type("/deferredTogether", "left generator, right generator, APU generator");
        page.run("arguments[0].closest('details').open = true", page.field("/norms/R4"));
        page.type("/norms/R4", "1");
        page.type("/norms/R3", "1");
        page.says(
                ".verdict",
                "not met for 2 of 2",
                "its class does not allow flights with left generator and right generator and APU generator deferred");
        page.says("[aria-label='Dispatch states of no main power']", "already present at dispatch");
        page.says(
                "[aria-label='Dispatch states of no electrical power']",
                "Each of these failures alone then causes the failure condition: ram air turbine");
    }

    @Test
    void theMeanOfTheSamplesDecidesAndTheInputsAreRanked() throws IOException {
        page.open(api, "safety").drop(".inputs", example("safety/assessment/uncertain-pumps.json"));
        page.says(".verdict", "All safety objectives are met", "as the mean of the samples");
        page.find("[aria-label='Distribution of the probability of no pressure'] canvas");
        page.find("[aria-label='Inputs that cause the spread of no pressure'] canvas");
        page.says(
                "[aria-label='Hidden failures close to a hazardous or catastrophic condition']",
                "standby pump 2 0.02372");
        assertThat(page.barriers()).isEmpty();
        page.photograph("uncertainty", 1400);

        page.type("/events/0/exposure", "23000");
        page.says(".verdict", "not met", "1.11e-9 per flight hour as the mean of the samples");
        page.says("[aria-label='Results by failure condition']", "Highest", "1.11");

        page.drop(".inputs", file("revised.xml", """
        <opsa-mef><define-fault-tree name="t">
        <define-gate name="top"><and><event name="left pump"/><event name="right pump"/></and></define-gate>
        <define-basic-event name="left pump"><float value="1e-4"/></define-basic-event>
        <define-basic-event name="right pump"><float value="1e-4"/></define-basic-event>
        </define-fault-tree></opsa-mef>"""));
        page.says(".inputs", "The uncertain rates of 'left pump' and 'standby pump' were not kept");
    }

    @Test
    void theVerdictSaysThatUncertainRatesWereNotSampled() throws IOException {
        page.open(api, "safety").drop(".inputs", file("unsampled.json", """
                {"flightHours":2,"events":[{"name":"pump","rate":1e-6,"errorFactor":3}],"gates":[],"situations":[{"class":"R2","top":"pump"}]}"""));
        page.says(".verdict", "met at the mean rates, but the uncertain rates were not sampled");
    }

    @Test
    void theDeviatesOfAFileAreSampled() throws IOException {
        page.open(api, "tree").drop(".inputs", file("shared.xml", """
                <opsa-mef><define-fault-tree name="t">
                <define-gate name="top"><and><event name="a"/><event name="b"/></and></define-gate>
                <define-basic-event name="a"><parameter name="p"/></define-basic-event>
                <define-basic-event name="b"><parameter name="p"/></define-basic-event>
                <define-parameter name="p"><uniform-deviate><int value="0"/><int value="1"/></uniform-deviate></define-parameter>
                </define-fault-tree></opsa-mef>"""));
        page.says(".outputs", "taken at their means");
        page.run("arguments[0].closest('details').open = true", page.field("/uncertainty/samples"));
        page.type("/uncertainty/samples", "1000000");
        page.says(".verdict", "0.25 at the mean rates, and of 0.333 as the mean of the samples");
    }
}
