package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import periodica.core.Words;
import periodica.testing.Api;
import periodica.testing.Example;
import periodica.testing.Issuer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class WorkbenchTest {
    private static final String PEAK = "When to maintain";
    private static final String FIRST_RATE = "/model/transitions/0/rate";
    private static Page page;

    private final Api api = Api.shared();

    @BeforeAll
    static void openBrowser() throws IOException {
        page = new Page();
    }

    @AfterAll
    static void closeBrowser() {
        page.close();
    }

    @AfterEach
    void noScriptFailedAndNoPolicyWasBroken() {
        assertThat(page.errors()).isEmpty();
    }

    private static void looksRightAtEveryWidth(String name) throws IOException {
        page.photograph(name, 1400);
        page.photograph(name + "-phone", 375);
        assertThat(page.run("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        page.resize(1400, 900);
    }

    @Test
    void theGraphOpensOnThePublishedFiguresAndFollowsARate() throws IOException {
        page.open(api, "").shows(PEAK, "Interval", "253.041 h");
        page.shows(PEAK, "Peak", "402.359 h");
        page.shows("Entropy doctrine", "Interval", "402.359 h");
        page.shows("Approach to a double root", "Interval there", "200 h");
        page.find(".formula .katex");
        page.says("[aria-label='Closed form']", "1.25");
        looksRightAtEveryWidth("graph");

        page.type(FIRST_RATE, "0,0025");
        page.shows(PEAK, "Peak", "610.86 h");
        page.shows("Entropy doctrine", "Interval", "610.86 h");
        page.says("figure[aria-label='The graph']", "0.0025");

        page.emulate("print");
        assertThat(List.of(
                        page.find("canvas").isDisplayed(), page.find("button").isDisplayed()))
                .containsExactly(true, false);
        page.photograph("graph-print", 760);
        page.emulate("");
    }

    @Test
    void aProblemMarksItsFieldAndAWarningIsShown() {
        page.open(api, "graph").type(FIRST_RATE, "-1");
        page.says(".computation .problem", "Rate, 1/h, row 1: Must be at least 0, not -1.");
        assertThat(page.field(FIRST_RATE).getDomAttribute("aria-invalid")).isEqualTo("true");
        page.type(FIRST_RATE, "1,200");
        page.says(".computation .problem", "Write 1200 or 1.200");
        page.type(FIRST_RATE, "5e-3");
        page.find("[data-holder='/limits'] [aria-label='Remove row 1']").click();
        page.says(".warning", "chance of an end state is 0.197512");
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
        page.says(".status", "Computing");
        page.press(PEAK, "Cancel");
        page.says(".status", "Cancelled");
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
    void aSavedRequestOpensAgainAndKeepsWhatTheFormDoesNotShow() {
        page.open(api, "graph").type("/horizon", "77");
        page.press("State graph", "Save request");
        Path saved = page.downloaded("state-graph.json");
        page.open(api, "graph").find("[aria-label='Open request']").sendKeys(saved.toString());
        page.shows(PEAK, "Interval", "77 h");

        page.find("[aria-label='Open request']")
                .sendKeys(Example.of("intervals/damage-peak/rates-from-few-events.json")
                        .file()
                        .toAbsolutePath()
                        .toString());
        page.shows(PEAK, "Interval", "402.359 h");
        page.says(".form .note", "/uncertainty", "/model/transitions/0/events");
    }

    @Test
    void aRequestWithASourceInPlaceOfTransitionsOpensToo() throws IOException {
        Path file = Files.writeString(Path.of("target", "described.json").toAbsolutePath(), """
                {"model": {"prism": "ctmc module m s : [0..2]; [] s<2 -> 0.01 : (s'=s+1); endmodule"}, "state": "(s=1)"}""");
        page.open(api, "graph");
        page.find("[aria-label='Open request']").sendKeys(file.toString());
        page.shows(PEAK, "Interval", "100 h");
        page.says(".form .note", "/model/prism");
    }

    @Test
    void theIntervalsShowTheirOptima() throws IOException {
        page.open(api, "intervals").shows("Economic interval", "Interval", "493.047 h");
        page.shows("Damage development", "Interval", "571.306 h");
        page.shows("Inspection interval", "Interval", "185.469 h");
        page.shows("Poisson threshold", "Interval", "355.362 h");
        looksRightAtEveryWidth("intervals");
        page.field("/policy").sendKeys("minimal");
        page.shows("Economic interval", "Interval", "446.658 h");
    }

    @Test
    void aFileIsReadFittedAndCarriedToAnInterval(@TempDir Path folder) throws IOException {
        page.open(api, "records").says(".reading", "60 rows", "time from “TSO (h)”");
        looksRightAtEveryWidth("records");
        Path file = Files.writeString(folder.resolve("valves.csv"), "Hours;Status\n1000;1\n2000;1\n");
        page.find("[aria-label='Choose a file']").sendKeys(file.toString());
        page.says(".computation .problem", "ambiguous");
        page.type("/failureValues", "1");
        // For two failures the shape is 2x / ln(ratio of the ages), where x tanh x = 1.
        page.shows("Removal records", "Weibull shape", "3.46154");
        page.press("Removal records", "Use the weibull law for an interval");
        Page.eventually(() ->
                assertThat(page.field("/life/shape").getDomProperty("value")).startsWith("3.46154"));
        page.shows("Economic interval", "Outcome", "optimum");
    }

    @Test
    void failureModesArePlottedAndTheirLawGoesOnToAnInterval() throws IOException {
        page.open(api, "records").says(".reading", "60 rows");
        page.find("[aria-label='Choose a file']")
                .sendKeys(Path.of("examples/estimation/life/generator-modes.csv")
                        .toAbsolutePath()
                        .toString());
        page.type("/distributions", "weibull,weibullMixture");
        page.type("/ages", "3000");
        page.says("[aria-label='Laws, the best first']", "mode bearing wear", "shape 6.82", "share1");
        page.says("[aria-label='Reliability']", "weibullMixture");
        looksRightAtEveryWidth("modes");
        page.press("Removal records", "Use the combined law for an interval");
        Page.eventually(
                () -> assertThat(page.field("/life/components/0/life/shape").getDomProperty("value"))
                        .startsWith("6.8195"));
        page.shows("Economic interval", "Outcome", "optimum");
        page.photograph("competing", 1400);
    }

    @Test
    void theSafetyViewShowsNormsCutSetsAndTheTree() throws IOException {
        page.open(api, "safety").shows("Compliance with the norms", "All norms kept", "no");
        page.says("[aria-label='Situations']", "2.401e-5", "1.08e-8");
        page.press("Compliance with the norms", "Show the tree of twoEngines");
        page.shows("Fault tree", "Minimal cut sets", "14");
        page.says("[aria-label='Likeliest cut sets']", "bus 2e-8", "pumpA and pumpB 1.6e-9");
        page.says("figure[aria-label='The tree']", "AT LEAST 2");
        looksRightAtEveryWidth("safety");
    }

    @Test
    void theProgrammeShowsEachTaskInItsCheck() throws IOException {
        page.open(api, "programme").shows("Check packages", "Proven optimal", "yes");
        page.shows(
                "Check packages",
                "Annual cost",
                Words.number(Example.of("programme/grouping/designed-checks.json")
                        .post(api)
                        .ok()
                        .at("/annualCost")
                        .doubleValue()));
        looksRightAtEveryWidth("programme");
        page.press("Maintenance programme", "Give the checks instead");
        page.says("[aria-label='Which task falls in which check']", "A: 250 h", "Drain the tank sumps ● 310 480");
    }

    @Test
    void aTokenIsAskedForWhenSignInIsOn(@TempDir Path folder) throws Exception {
        Issuer issuer = Issuer.create();
        try (Api guarded = issuer.startService(folder)) {
            page.open(guarded, "graph").says(".computation .problem", "Sign-in is on");
            page.find("#token").sendKeys(issuer.token(Issuer.NAME, Issuer.AUDIENCE, 300) + "\n");
            page.shows(PEAK, "Interval", "253.041 h");
            page.shows("Approach to a double root", "Interval there", "200 h");
            page.find(".formula .katex");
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
