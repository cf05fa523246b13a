package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import periodica.testing.Api;
import periodica.testing.Issuer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class WorkbenchTest extends InBrowser {
    private static final String PEAK = "When to maintain";
    private static final String FIRST_RATE = "/model/transitions/0/rate";

    @Test
    void theGraphOpensOnThePublishedFiguresAndFollowsARate() throws IOException {
        page.open(api, "graph").shows(PEAK, "Interval", "253.04 h");
        page.shows(PEAK, "Peak", "402.359 h");
        page.shows("Entropy doctrine", "Interval", "402.359 h");
        page.shows("Approach to a double root", "Interval at the limit", "200 h");
        page.find(".formula .katex");
        page.says("[aria-label='Closed form']", "1.25");

        page.type(FIRST_RATE, "0,0025");
        page.shows(PEAK, "Peak", "610.86 h");
        page.shows("Entropy doctrine", "Interval", "610.86 h");
        page.says("figure[aria-label='State graph diagram']", "0.0025");

        page.emulate("print");
        assertThat(List.of(
                        page.find("canvas").isDisplayed(),
                        page.find(".tools button").isDisplayed()))
                .containsExactly(true, false);
        page.photograph("graph-print", 760);
        page.emulate("");
    }

    @Test
    void theStartIsShownAndCanBeChosen() {
        page.open(api, "graph").shows(PEAK, "Initial state", "A");
        page.find("[data-holder='/limits'] [aria-label='Remove row 1']").click();
        page.paste("[aria-label='Paste rows for Transitions']", "D\tF\t0.001\nA\tD\t0.005\n");
        page.press("Replace the list");
        page.shows(PEAK, "Initial state", "D");
        page.shows(PEAK, "Decided by", "no peak");
        page.choose("[data-pointer='/model/initial']", "A");
        page.shows(PEAK, "Interval", "402.359 h");
    }

    @Test
    void aChartFitsItsAnswerAndFailureIsRed() {
        String chart = "const chart = Chart.getChart(document.querySelector('.view:not([hidden]) canvas')); return ";
        page.open(api, "graph").type(FIRST_RATE, "5e-6");
        page.type("/model/transitions/1/rate", "1e-6");
        page.shows(PEAK, "Peak", "402359 h");
        assertThat((Long) page.run(chart + "chart.scales.x.max")).isBetween(500_000L, 2_000_000L);
        assertThat(page.run(chart + "chart.data.datasets.find((each) => each.label === 'F').borderColor"))
                .isEqualTo("#c0392b");
        page.type("/limits/0/atMost", "1e-9");
        // For small times, P(F) is half the product of the rates and the time squared.
        page.says(".verdict", "Do maintenance 20 h");
        assertThat((Long) page.run(chart + "chart.scales.x.max")).isBetween(25L, 100L);
        assertThat(page.run(chart + "chart.scales.y.type")).isEqualTo("logarithmic");
    }

    @Test
    void aProblemMarksItsFieldAndAWarningIsShown() {
        page.open(api, "graph").type(FIRST_RATE, "-1");
        page.says(
                ".computation .problem", "Transitions, row 1, Rate, 1/h: The value must be at least 0, but it is -1.");
        assertThat(page.field(FIRST_RATE).getDomAttribute("aria-invalid")).isEqualTo("true");
        page.type(FIRST_RATE, "1,200");
        page.says(".computation .problem", "Write 1200 or 1.200");
        page.type(FIRST_RATE, "5e-3");
        page.find("[data-holder='/limits'] [aria-label='Remove row 1']").click();
        page.says(".warning", "Warning: ", "absorbing state (a state that is never left) is 0.197512");
        assertThat(page.field(FIRST_RATE).getDomAttribute("aria-invalid")).isNull();
    }

    @Test
    void aSlowCallCanBeCancelledAndALateAnswerIsIgnored() {
        page.open(api, "graph").shows(PEAK, "Peak", "402.359 h");
        // The next call is held back until it is released, and takes no notice of being aborted.
        page.run("""
                const real = fetch;
                window.fetch = (url, options) => {
                  if (!options.body.includes('"horizon":1')) return real(url, options);
                  return new Promise((go) => { window.release = go; }).then(() => real(url, {...options, signal: null}))
                    .finally(() => setTimeout(() => { window.landed = true; }, 200));
                };""");
        page.type("/horizon", "1");
        page.says(".computation .status", "Computing");
        page.press(PEAK, "Cancel");
        page.says(".computation .status", "Cancelled");
        page.type("/horizon", "9");
        page.shows(PEAK, "Interval", "9 h");
        page.run("release()");
        Page.eventually(() -> assertThat(page.run("return window.landed")).isEqualTo(true));
        page.shows(PEAK, "Interval", "9 h");
    }

    @Test
    void namesStayTextInThePageTheCsvAndTheCommand() throws Exception {
        String name = "=<img src=x onerror=alert(1)>'$(id)\\";
        page.open(api, "graph").type("/model/transitions/0/from", name);
        page.says("[aria-label='Closed form']", "<img src=x onerror=alert(1)>");
        assertThat(page.run("return document.images.length")).isEqualTo(0L);

        String curves = "Probabilities, with the allowed range shaded";
        page.press(curves, "Save CSV");
        assertThat(page.downloaded("probabilities-with-the-allowed-range-shaded.csv"))
                .content()
                .contains("'" + name + ",0,1");
        page.press(curves, "Save image");
        assertThat(ImageIO.read(page.downloaded("probabilities-with-the-allowed-range-shaded.png")
                                .toFile())
                        .getWidth())
                .isGreaterThan(1000);

        page.press(PEAK, "Copy as curl");
        JsonNode answer = JsonMapper.shared()
                .readTree(new ProcessBuilder("sh", "-c", page.find(".command").getText())
                        .start()
                        .getInputStream());
        assertThat(answer.at("/probabilities").propertyNames()).containsExactly(name, "D", "F");
    }

    @Test
    void aTokenIsAskedForWhenSignInIsOn() throws Exception {
        Issuer issuer = Issuer.create();
        try (Api guarded = issuer.startService(folder)) {
            page.open(guarded, "graph").says(".computation .problem", "This service requires sign-in");
            page.find("#token").sendKeys(issuer.token(Issuer.NAME, Issuer.AUDIENCE, 300) + "\n");
            page.shows(PEAK, "Interval", "253.04 h");
            page.shows("Approach to a double root", "Interval at the limit", "200 h");
            page.find(".formula .katex");

            page.open(guarded, "records").drop(".inputs", file("lives.csv", "Hours;Status\n1000;F\n2000;F\n"));
            page.says(".notice", "will be opened when you have entered an access token");
            page.find("#token").sendKeys(issuer.token(Issuer.NAME, Issuer.AUDIENCE, 300) + "\n");
            page.shows("Removal records", "Failures", "2");
            page.settle();
            assertThat(page.save("Removal records", "Save report", "removal-records-report.html"))
                    .content()
                    .contains("lives.csv", "$TOKEN");
        }
    }

    @Test
    void swaggerUiIsOneClickAwayAndItsExampleRuns() {
        page.open(api, "graph").find(".aside").click();
        // Execute is drawn before the example is, and sends nothing until then.
        for (String css : List.of(
                "#operations-Intervals-damagePeak .opblock-summary-control", ".opblock:has(textarea) button.execute")) {
            Page.eventually(() -> page.run("document.querySelector(arguments[0]).click()", css));
        }
        Page.eventually(
                () -> assertThat((String) page.run("return document.querySelector('.live-responses-table').innerText"))
                        .contains("253.04"));
    }
}
