package periodica.fleet.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import periodica.testing.Api;
import periodica.testing.Example;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The synthetic airline in examples/airline. docs/fleet.md says what was planted in it. */
class AirlineTest {
    private static final String PLAN =
            "/programme/plan?annualHours=3000&step=250&maxInterval=12000&maxChecks=4&downtimeCost=400";

    private final Api api = Api.shared();

    private static byte[] file(String name) {
        return Example.of("airline/" + name + ".csv").bytes();
    }

    private static byte[] files(String... more) {
        return Api.multipart(Stream.concat(Stream.of("removals", "utilisation", "parts"), Stream.of(more))
                .flatMap(name -> Stream.of(name, file(name)))
                .toArray());
    }

    private Api.Reply send(String route, byte[] files, String... headers) {
        return api.post(route, "multipart/form-data; boundary=cut", files, headers);
    }

    private static List<String> names(JsonNode byName, Predicate<JsonNode> test) {
        return byName.propertyStream()
                .filter(each -> test.test(each.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    @Test
    void theReportFindsWhatWasPlantedAndNothingElse() {
        JsonNode report = send("/fleet/reliability", files()).ok();
        assertThat(report.at("/alerts").valueStream().map(JsonNode::asString))
                .containsExactly("brake temperature sensor", "bleed valve");
        assertThat(names(
                        report.at("/parts"),
                        part -> !part.at("/trend/direction").asString().equals("none")))
                .containsExactly("boost pump", "brake temperature sensor", "bleed valve");
        assertThat(names(
                        report.at("/parts"),
                        part -> part.at("/mtbf").asDouble(0)
                                > 2 * part.at("/mtbur").asDouble(0)))
                .containsExactly("air data computer");
        assertThat(names(
                        report.at("/chapters"),
                        chapter -> chapter.at("/alert/raised").booleanValue()))
                .contains("32", "36");
        assertThat(send("/fleet/reliability?asOf=2025-08", files())
                        .ok()
                        .at("/alerts")
                        .toString())
                .doesNotContain("brake");
    }

    @Test
    void everyRemovalCountsOnceByPartByChapterAndByAircraft() {
        JsonNode report = send("/fleet/reliability", files()).ok();
        long rows = new String(file("removals"), StandardCharsets.UTF_8).lines().count() - 1;
        for (String kind : List.of("parts", "chapters", "aircraft")) {
            assertThat(report.path(kind)
                            .valueStream()
                            .mapToLong(each -> each.at("/unscheduled").longValue()
                                    + each.at("/scheduled").longValue())
                            .sum())
                    .as(kind)
                    .isEqualTo(rows);
        }
    }

    @Test
    void theLivesShowThePumpsWearAndTheBatchsEarlyFailures() {
        String lives = send("/fleet/lives?newAtStart=true", files(), "Accept", "text/csv")
                .text();
        JsonNode fits = api.postCsv("/estimation/life?distributions=weibull", lives)
                .ok()
                .at("/parts");
        JsonNode pump = fits.at("/boost pump/fits/weibull/bounds");
        assertThat(2.5)
                .isBetween(
                        pump.at("/shape/lower").doubleValue(),
                        pump.at("/shape/upper").doubleValue());
        assertThat(7000.0)
                .isBetween(
                        pump.at("/scale/lower").doubleValue(),
                        pump.at("/scale/upper").doubleValue());
        assertThat(fits.at("/boost pump/ageRelated").booleanValue()).isTrue();
        assertThat(fits.at("/brake temperature sensor/fits/weibull/bounds/shape/upper")
                        .doubleValue())
                .isLessThan(1);
    }

    @Test
    void withAllUnitsNewTheLivesAddUpToTheUnitHours() {
        JsonNode report = send("/fleet/reliability", files()).ok();
        JsonNode lives = send("/fleet/lives?newAtStart=true", files()).ok();
        assertThat(lives.at("/parts").properties())
                .hasSize(25)
                .allSatisfy(part -> assertClose(
                        part.getValue().at("/exposure"),
                        report.at("/parts/" + part.getKey() + "/unitHours").doubleValue(),
                        1e-12));
    }

    @Test
    void thePlanFromTheFilesIsThePlanFromTheirLives() {
        JsonNode direct = send(PLAN + "&newAtStart=true", files("items")).ok();
        String lives = send("/fleet/lives?newAtStart=true", files(), "Accept", "text/csv")
                .text();
        assertThat(direct.at("/complete").booleanValue()).isTrue();
        JsonNode fromLives =
                api.upload(PLAN, "records", lives, "items", file("items")).ok();
        // Only the files show which units are installed now.
        Stream.of(direct, fromLives)
                .flatMap(plan -> plan.at("/items").valueStream())
                .forEach(item -> ((ObjectNode) item).remove(List.of("pastHardTime", "reasons")));
        assertThat(direct.at("/items")).isEqualTo(fromLives.at("/items"));
        assertThat(direct.at("/reading").propertyNames()).containsExactly("items", "removals", "utilisation", "parts");
        assertThat(direct.at("/assumptions").findValuesAsString("code"))
                .contains("completeRemovals", "hoursFlown", "newAtStart");
    }

    @Test
    void aPlanRefusesWhatItWouldNotUse() {
        String records = "part,time,status\nboost pump,5,F";
        send(PLAN + "&timeColumn=TSI", files("items"))
                .problem(400, "parameter timeColumn", "only together with the upload part 'records'");
        api.upload(PLAN + "&dateOrder=dmy", "records", records, "items", file("items"))
                .problem(400, "parameter dateOrder");
        api.upload(PLAN + "&newAtStart=true", "records", records, "items", file("items"))
                .problem(400, "parameter newAtStart");
        api.upload(PLAN, "records", records, "items", file("items"), "parts", file("parts"))
                .problem(400, "Do not upload both kinds");
        api.upload(PLAN, "items", file("items")).problem(400, "Upload either the part `records`");
    }

    @Test
    void removalsThatCoverOnlyAPartOfTheFlyingAreWarnedOf() {
        List<String> rows =
                new String(file("removals"), StandardCharsets.UTF_8).lines().toList();
        Map.of("2023-", "before 2024-01", "2025-", "after 2024-12", "XX-PAB", "flying of aircraft 'XX-PAB'")
                .forEach((leftOut, words) -> {
                    String some =
                            rows.stream().filter(row -> !row.contains(leftOut)).collect(Collectors.joining("\n"));
                    assertThat(api.upload("/fleet/reliability", "removals", some, "utilisation", file("utilisation"))
                                    .ok()
                                    .at("/warnings")
                                    .toString())
                            .contains("removalsMayBeMissing", words);
                });
    }

    @Test
    void aLastMonthGivesTheLivesAndThePlanOfFilesThatEndThere() {
        String removals = new String(file("removals"), StandardCharsets.UTF_8).replaceAll("(?m)^2025-.*\\R", "");
        // The grid has two columns of names, and then a column for each month from January 2023 on.
        String utilisation = new String(file("utilisation"), StandardCharsets.UTF_8)
                .replaceAll("(?m)^((?:[^,]*,){25}[^,]*),.*$", "$1");
        byte[] shorter = Api.multipart("removals", removals, "utilisation", utilisation, "parts", file("parts"));
        JsonNode lives = send("/fleet/lives?asOf=2024-12", files()).ok();
        assertThat(lives.at("/records"))
                .isEqualTo(send("/fleet/lives", shorter).ok().at("/records"))
                .isNotEqualTo(send("/fleet/lives", files()).ok().at("/records"));
        assertThat(lives.at("/assumptions").toString()).contains("to 2024-12");
        assertThat(send(PLAN + "&asOf=2024-12&onlyParts=boost+pump", files("items"))
                        .ok()
                        .at("/items/0/failures"))
                .isEqualTo(lives.at("/parts/boost pump/failures"));
        send("/fleet/lives?asOf=2031-01", files()).problem(400, "not one of the months");
    }
}
