package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Typing and pasting never lose or change data silently. */
class TypingTest extends InBrowser {
    private static final String FIRST_RATE = "/model/transitions/0/rate";

    @Test
    void severalNumbersNeverBecomeOne() {
        page.open(api, "probabilities").typeSlowly("/times", "100 200 300");
        page.says(".problem", "Separate the numbers with semicolons");
        page.field("/times").sendKeys(Keys.chord(Keys.CONTROL, "a"));
        page.paste("[data-pointer='/times']", "100\r\n200\r\n300\r\n");
        page.holds("/times", "100; 200; 300");
        page.says(".verdict", "At 300 h");
        page.go("graph").paste("[data-pointer='/horizon']", "100\n200\n");
        page.says(".notice", "takes one value and not 2");
    }

    @Test
    void aSpaceAfterANameMakesNoSecondState() {
        page.open(api, "graph").typeSlowly("/model/transitions/1/from", "D ");
        page.shows("When to maintain", "Interval", "253.04 h");
    }

    @Test
    void aRemovedRowComesBackAndPastedRowsCanJoinTheTypedOnes() {
        page.open(api, "graph").typeSlowly(FIRST_RATE, "0.007");
        page.find("[aria-label='Remove row 1']").click();
        page.holds(FIRST_RATE, "0.001");
        page.press("Undo");
        page.holds(FIRST_RATE, "0.007");
        page.press("Redo");
        page.holds(FIRST_RATE, "0.001");
        page.paste("[aria-label='Paste rows for Transitions']", "A\tD\t0.002\n");
        page.press("Add to the list");
        page.holds("/model/transitions/1/rate", "0.002");
        page.holds(FIRST_RATE, "0.001");
    }

    @Test
    void arrowKeysOnAListEraseNothing() {
        page.open(api, "compare").typeSlowly("/after/flightHours", "2.5");
        page.field("/path").sendKeys(Keys.ARROW_DOWN);
        page.pressKeys(Keys.ARROW_DOWN, Keys.ARROW_UP, Keys.ARROW_UP);
        page.holds("/after/flightHours", "2.5");
        page.go("intervals").typeSlowly("/life/shape", "3.5");
        page.field("/life/type").sendKeys(Keys.ARROW_DOWN);
        page.pressKeys(Keys.ARROW_UP);
        page.holds("/life/shape", "3.5");
    }

    @Test
    void aRevisedFileKeepsTheFailureConditionsAndTheHiddenFailures() throws IOException {
        page.open(api, "safety").drop(".inputs", file("tree.xml", tree(2, "1e-5")));
        page.says(".inputs", "does not say which failures are hidden");
        page.typeSlowly("/flightHours", "1");
        page.paste("[aria-label='Paste rows for Failure conditions']", "R2\ttop");
        page.typeSlowly("/events/1/inspectionInterval", "99");
        // The hidden failure has been exposed for 50 flights on average.
        page.says(".verdict", "5.1e-4");
        page.drop(".inputs", file("tree.xml", tree(2, "1e-6")));
        page.says(".verdict", "5.1e-5");
        page.says(".inputs", "were kept for 'e2'");
    }

    @Test
    void theEmptyCellsOfAPastedColumnKeepTheirRows() throws IOException {
        page.open(api, "safety").drop(".inputs", file("tree.xml", tree(4, "1e-5")));
        page.holds("/events/3/name", "e4");
        page.paste("[data-pointer='/events/0/inspectionInterval']", "\r\n\r\n500\r\n\r\n\r\n");
        page.holds("/events/2/inspectionInterval", "500");
        page.holds("/events/0/inspectionInterval", "");
        assertThat(page.find("[data-holder='/events'] tbody").getDomProperty("childElementCount"))
                .isEqualTo("4");
    }

    @Test
    void theFormIsLockedWhileAFileIsBeingOpened() throws IOException {
        page.open(api, "safety").settle();
        page.run("""
                const real = fetch;
                const held = new Promise((go) => { window.release = go; });
                window.fetch = (...call) => held.then(() => real(...call));""");
        page.drop(".inputs", file("tree.xml", tree(2, "1e-5")));
        page.find(".form[inert]");
        page.run("release()");
        page.holds("/events/1/name", "e2");
    }

    @Test
    void aLongListCanBeSearchedEditedAndExtended() throws IOException {
        page.open(api, "safety").drop(".inputs", file("tree.xml", tree(350, "1e-9")));
        page.says("[data-holder='/events']", "350 rows");
        page.type("/flightHours", "1");
        page.paste("[aria-label='Paste rows for Failure conditions']", "R2\ttop");
        page.says(".verdict", "3.5e-7");
        page.find("[aria-label='Find in Events']").sendKeys("e345");
        page.find("[aria-label^='Check interval']").sendKeys("99");
        page.says(".verdict", "3.99e-7");
        page.press("Events", "Add a row");
        page.pressKeys("new");
        page.holds("/events/350/name", "new");
        page.says(".problem", "Events, row 351");
    }

    @Test
    void aGraphFromCountsCanBeEdited() throws IOException {
        openFittedGraph("every-change.csv", "at every change", "D");
        page.holds("/model/transitions/0/events", "3");
        page.typeSlowly(FIRST_RATE, "0.01");
        page.holds(FIRST_RATE, "0.01");
        page.says(".inputs .warning + .warning", "'A->D' was changed");
        // The peak is at ln(0.01 / (2 / 3000)) / (0.01 - 2 / 3000).
        page.shows("When to maintain", "Peak", "290.148 h");
        page.typeSlowly("/model/transitions/1/to", "scrapped");
        page.says("figure[aria-label='State graph diagram']", "scrapped");
    }

    @Test
    void anOvertypedRateLosesItsCovariance() throws IOException {
        openFittedGraph("inspections-days.csv", "at inspections", "cracked");
        page.typeSlowly(FIRST_RATE, "0.002");
        JsonNode saved = JsonMapper.shared().readTree(page.save("State graph", "Save request", "state-graph.json"));
        assertThat(saved.at("/request/model/covariance/transitions")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactly("cracked->failed", "sound->failed");
        page.settle();
    }

    @Test
    void effectivenessValuesTakeThePlaceOfTheExamplesGraph() {
        page.open(api, "entropy").typeSlowly("/effectiveness", "0.005; 0.001");
        page.says(".verdict", "402.3 h");
        page.says(".notice", "the state graph had to be removed");
    }

    private void openFittedGraph(String records, String observed, String damaged) throws IOException {
        page.open(api, "inspections").drop(".inputs", sample(records));
        page.says(".inputs", records);
        page.choose("[data-pointer='/observed']", observed);
        page.press("Damage peak");
        page.typeSlowly("/state", damaged);
        page.settle();
    }

    /** Returns an Open-PSA tree whose top occurs if any of some events with the same rate does. */
    private static String tree(int events, String rate) {
        String[] parts = {
            "<basic-event name='e%d'/>",
            "<define-basic-event name='e%d'><exponential><float value='" + rate
                    + "'/><system-mission-time/></exponential></define-basic-event>"
        };
        return "<opsa-mef><define-fault-tree name='t'><define-gate name='top'><or>%s</or></define-gate>%s</define-fault-tree></opsa-mef>"
                .formatted(Stream.of(parts)
                        .map(part -> IntStream.rangeClosed(1, events)
                                .mapToObj(part::formatted)
                                .collect(Collectors.joining()))
                        .toArray());
    }
}
