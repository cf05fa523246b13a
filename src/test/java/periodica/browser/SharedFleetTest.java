package periodica.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The views of a fleet have one set of files, and the example never mixes with them. */
class SharedFleetTest extends InBrowser {
    private static final String LIFE = "Life data analysis";
    private static final String PARTS = "Parts, ranked by alert";

    private Path newerRemovals() throws IOException {
        return file(
                "newer.csv",
                Files.readString(sample("removals.csv")) + "2025-12-30,XX-ABA,Pitot probe,,UNSCH,confirmed\n");
    }

    @Test
    void anEditedExampleGivesNothingToTheUsersFleet() throws IOException {
        page.open(api, "plan").typeSlowly("/annualHours", "2900");
        dropOwnFleet();
        page.holds("/newAtStart", "no");
        page.holds("/onlyParts", "");
        page.holds("/annualHours", "");
        page.says(".inputs", "There are no fault trees");
        page.go("fleet").press(PARTS, "Starter generator");
        page.shows(LIFE, "Failures", "20");
        assertThat(page.find(".inputs").getText()).doesNotContain("synthetic");

        page.go("plan").press("Example");
        page.holds("/annualHours", "2900");
        page.says("[data-slot='removals']", "synthetic");
    }

    @Test
    void aNewerFileAndASettingReachEveryViewAndOutlastAReload() throws IOException {
        page.open(api, "fleet");
        dropOwnFleet();
        page.press("Next: add costs and fault trees");
        page.choose("[data-pointer='/newAtStart']", "yes");
        page.go("fleet").drop(".inputs", newerRemovals());
        page.says("[data-slot='removals']", "newer.csv");
        page.press("Next: add costs and fault trees");
        page.says("#view-plan [data-slot='removals']", "newer.csv");
        page.holds("/newAtStart", "yes");
        page.press("Add a row for each part of the fleet");
        page.holds("/items/0/name", "Starter generator");

        // Undo in one view takes back that view's own step, and not the newer file from another.
        page.press("Undo");
        page.says(".outputs .prompt", "Items and costs");
        page.reload();
        page.says("[data-slot='removals']", "newer.csv");
        page.go("fleet").holds("/view/newAtStart", "yes");
    }

    @Test
    void theAlertAndTheFitEndInTheSameMonth() throws IOException {
        page.open(api, "fleet");
        dropOwnFleet();
        page.choose("[data-pointer='/view/newAtStart']", "yes");
        page.typeSlowly("/asOf", "2025-09");
        page.says(".verdict", "As of 2025-09");
        page.press(PARTS, "Weather radar");
        page.says(".verdict", "From 2024-01 to 2025-09", "is not in alert");
        long failures = Files.readAllLines(sample("removals.csv")).stream()
                .filter(row -> row.contains("Weather radar,,UNSCH,confirmed") && row.compareTo("2025-10") < 0)
                .count();
        page.shows(LIFE, "Failures", String.valueOf(failures));
    }

    @Test
    void aChoiceForTheRemovalsOutlastsAnotherUtilisationFile() throws IOException {
        Path hours = file("hours.csv", "Reg,Month,FH\nA1,2025-01,100\nA1,2025-02,100\n");
        page.open(api, "fleet").drop(".inputs", file("off.csv", "Date,Reg,Part,Type\n01/02/2025,A1,pump,U\n"), hours);
        page.choose(".doubt [aria-label='Date order']", "Day");
        page.settle();
        // Release 1.1.0 saved one date order for all files.
        String saved = Files.readString(page.save("Fleet reliability", "Save request", "fleet-reliability.json"));
        for (String request : List.of(saved, saved.replace("removals.dateOrder", "dateOrder"))) {
            page.open(api, "fleet").drop(".inputs", file("saved.json", request));
            page.says("[data-slot='utilisation']", "hours.csv");
            page.drop("[data-slot='utilisation']", Files.copy(hours, folder.resolve(request.length() + ".csv")));
            page.says("[data-slot='utilisation']", request.length() + ".csv");
            page.says("[data-slot='removals']", "Date order: Day, month, year");
            page.settle();
        }
    }

    @Test
    void aProgrammeFromLifeDataLeavesTheFleetsFilesAlone() throws IOException {
        page.open(api, "plan");
        dropOwnFleet();
        page.drop(".inputs", example("programme/plan/two-parts.json"));
        page.says(".verdict", "The programme has 2 checks");
        page.go("fleet").shows("Fleet reliability", "Parts", "6");
        page.go("plan").press("Use the fleet's files instead");
        page.says("[data-slot='utilisation']", "util.csv");
    }

    @Test
    void filesThatWereDroppedTogetherAreUndoneTogether() throws IOException {
        page.open(api, "fleet");
        dropOwnFleet();
        page.drop(".inputs", newerRemovals(), Files.copy(sample("util.csv"), folder.resolve("hours.csv")));
        page.says("[data-slot='utilisation']", "hours.csv");
        page.press("Undo");
        page.says(".notice", "Undo has made these changes", "newer.csv was replaced by removals.csv");
        page.says("[data-slot='utilisation']", "util.csv");
    }

    @Test
    void anotherTabShowsTheSameWork() throws IOException {
        page.open(api, "plan");
        dropOwnFleet();
        page.inAnotherTab(api.url("/#plan"), () -> {
            page.typeSlowly("/annualHours", "2777");
            page.choose("[data-pointer='/newAtStart']", "yes");
            page.find(".inputs [aria-busy=false]");
        });
        page.holds("/annualHours", "2777");
        page.holds("/newAtStart", "yes");
    }
}
