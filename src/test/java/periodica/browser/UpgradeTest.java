package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens what the workbenches of the earlier releases wrote. The expected figures are those that they showed, except for the programme, whose verdict docs/upgrading.md lists as corrected. */
class UpgradeTest extends InBrowser {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.0.0/graph.json     | Do maintenance 253 h
            1.0.0/programme.json | costs 18828 per year
            1.0.0/records.json   | shape is 2.141
            1.0.0/safety.json    | objectives are not met
            1.1.0/plan.json      | not shown to be met for 2 of 2 failure conditions
            1.1.0/part.json      | From 2024-01 to 2025-09, “Weather radar”
            """)
    void aSavedRequestOpensWhole(String name, String verdict) throws IOException {
        page.open(api, "start").drop(".drop", sample(name));
        page.says(".verdict", verdict);
        assertThat(page.find(".form").getText()).doesNotContain("are not shown");
    }

    @Test
    void aReportOpensWithItsSubjectAndItsComparison() throws IOException {
        page.open(api, "start").drop(".drop", sample("1.1.0/report.html"));
        page.says(".changes", "Damage rate, 1/h: from 0.001 to 0.002", "Interval, h 355.361 177.68 0.5");
        assertThat(page.find(".subject").getDomProperty("value")).isEqualTo("Synthetic cracks");
    }

    @Test
    void draftsSurviveTheUpgrade() throws IOException {
        page.open(api, "start").run("""
                const {entries, files} = JSON.parse(arguments[0]);
                const restored = JSON.parse(JSON.stringify(entries), (_, value) => {
                  const file = files[value?.file];
                  return file ? new File([file.text], file.name, file) : value;
                });
                return import('./workbench/lib/storage.js').then(({keepStored}) => keepStored(restored));""", Files.readString(sample("1.1.0/drafts.json")));
        page.run("location.hash = 'graph'; location.reload()");
        page.says(".verdict", "16.76 days");
        page.go("poisson").says(".changes", "from 0.001 to 0.002", "Time for this number or more");
        page.says(".origin", "began as a synthetic example");
        page.go("fleet").says(".verdict", "As of 2025-09");
        page.says("[data-slot='removals']", "newer.csv");

        // The programme still had the older removals.
        page.go("plan").says(".notice", "had its own copy");
        page.says("[data-slot='removals']", "newer.csv");
        page.press("Undo");
        page.says(".verdict", "costs 25516 per year");
        page.reload();
        page.says("[data-slot='removals']", "removals.csv");
        page.says(".verdict", "costs 25516 per year");
    }
}
