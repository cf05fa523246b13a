package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** The example operator, from the start page and as the user's own files. */
class MixedFleetTest extends InBrowser {
    private static final String PARTS = "Parts, ranked by alert";
    private static final String PAST = "figure[aria-label='Installed units that are past their hard time']";

    @Test
    void theSecondExampleLeadsFromAFamilyToAProgrammeAndLeavesTheFirstAlone() {
        page.open(api, "start")
                .act(
                        ".start",
                        start -> start.findElement(By.xpath(".//button[.='Try the mixed fleet']"))
                                .click());
        page.says("figure[aria-label='Part numbers in families']", "bleed valve -02", "3216");
        page.says("figure[aria-label='Robberies and pending findings']", "air data computer", "98");
        assertThat(page.barriers()).isEmpty();
        page.press(PARTS, "bleed valve");
        page.says(".verdict", "“bleed valve” had 161 unscheduled removals");
        page.type("/onlyParts", "bleed valve -02");
        page.says(".verdict", "had 60 unscheduled removals, and its family “bleed valve”");
        page.press("Next: add costs and fault trees");
        page.says(".verdict", "The programme is for the aircraft type narrowbody");
        page.says(PAST, "G129", "11119");
        page.type("/type", "regional");
        page.says(".verdict", "The programme is for the aircraft type regional");
        page.reload();
        page.says("figure[aria-label='Items, tasks and reasons']", "this aircraft type does not carry the part");
        page.press("Example");
        page.holds("/type", "");
        page.says("[data-slot='installed']", "Drop a file here");
    }

    @Test
    void droppedFilesFindTheirPlacesAndASavedRequestKeepsThem() throws IOException {
        page.open(api, "fleet");
        dropOperator("removals", "utilisation", "parts", "aircraft");
        page.says("figure[aria-label='Part numbers in families']", "unknown");
        dropOperator("installed");
        page.says("figure[aria-label='Part numbers in families']", "3216");
        page.type("/type", "regional");
        page.shows("The monthly report", "Aircraft", "10");
        Path saved = page.save("Fleet reliability", "Save request", "fleet-reliability.json");
        page.press("Start empty");
        page.drop(".inputs", saved);
        page.says(".verdict", "on the aircraft type regional");
        page.says("[data-slot='installed']", "installed.csv");
    }
}
