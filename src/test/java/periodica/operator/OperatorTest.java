package periodica.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static periodica.testing.Tolerance.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.operator.ComponentHistory.End;
import periodica.operator.ComponentHistory.TrueStay;
import periodica.testing.Answers;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** Compares the report, the lives and the plan with the truth of a simulated mixed fleet. */
class OperatorTest {
    private static final Path EXAMPLE = Path.of("examples/operator");
    private static final String PLAN =
            "/programme/plan?annualHours=3300&step=500&maxInterval=12000&maxChecks=3&downtimeCost=3000";

    private final Api api = Api.shared();

    private Api.Reply send(String route, Map<String, String> tables) {
        return api.upload(
                route,
                tables.entrySet().stream()
                        .flatMap(table -> Stream.of(table.getKey(), table.getValue()))
                        .toArray());
    }

    private JsonNode plan(String query) throws IOException {
        Map<String, String> tables = OperatorExample.tables();
        tables.put("items", Files.readString(EXAMPLE.resolve("items.csv")));
        return send(PLAN + "&type=narrowbody" + query, tables).ok();
    }

    private static JsonNode item(JsonNode plan, String name) {
        return plan.at("/items")
                .valueStream()
                .filter(item -> item.at("/name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String exactAge(TrueStay stay) {
        return String.format(Locale.ROOT, "%.6f", stay.age());
    }

    private static void assertLives(JsonNode answer, Stream<TrueStay> truth, Predicate<TrueStay> failed) {
        List<double[]> found = answer.at("/records")
                .valueStream()
                .map(life -> new double[] {
                    life.at("/time").doubleValue(),
                    life.at("/entry").doubleValue(),
                    life.at("/status").asString().equals("failure") ? 1 : 0
                })
                .toList();
        List<double[]> expected = truth.map(stay -> new double[] {stay.age(), stay.entry(), failed.test(stay) ? 1 : 0})
                .toList();
        List<ToDoubleFunction<double[]>> figures = List.of(life -> life[0], life -> life[1], life -> life[0] * life[2]);
        assertThat(expected).isNotEmpty();
        for (ToDoubleFunction<double[]> figure : figures) {
            assertThat(found.stream().mapToDouble(figure).sorted().toArray())
                    .containsExactly(
                            expected.stream().mapToDouble(figure).sorted().toArray(), within(0.02));
        }
    }

    /** With -Doperator.update=true, it writes the files first. */
    @Test
    void theExampleIsWhatItsGeneratorMakes() throws IOException {
        Map<String, String> tables = OperatorExample.tables();
        tables.putAll(OperatorExample.events().tables());
        tables.putAll(OperatorExample.tasks());
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Path file = EXAMPLE.resolve(table.getKey() + ".csv");
            if (Boolean.getBoolean("operator.update")) {
                Files.writeString(file, table.getValue());
            }
            assertThat(file).hasContent(table.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource({"1,", "2,narrowbody", "3,regional"})
    void eachPartNumberHasTheHoursAndTheRemovalsOfItsStays(long seed, String type) {
        SimulatedOperator operator =
                SimulatedOperator.of(OperatorExample.aircraft(true, seed), OperatorExample.parts(), seed);
        JsonNode report = send(
                        "/fleet/reliability" + (type == null ? "" : "?type=" + type), operator.tables(stay -> ""))
                .ok();
        Map<String, List<TrueStay>> byNumber = operator.stays().stream()
                .filter(stay -> type == null || stay.aircraft().type().equals(type))
                .collect(Collectors.groupingBy(TrueStay::partNumber));
        assertThat(report.at("/parts").propertyNames()).containsExactlyInAnyOrderElementsOf(byNumber.keySet());
        byNumber.forEach((number, stays) -> {
            JsonNode part = report.at("/parts").path(number);
            assertClose(
                    part.at("/unitHours"),
                    stays.stream()
                            .mapToDouble(stay -> stay.age() - stay.entry())
                            .sum(),
                    1e-10);
            assertThat(Stream.of("unscheduled", "convenience", "pending")
                            .map(field -> part.path(field).longValue()))
                    .containsExactly(
                            stays.stream()
                                    .filter(stay -> stay.end() == End.FAILURE || stay.end() == End.NO_FAULT_FOUND)
                                    .count(),
                            stays.stream()
                                    .filter(stay -> stay.end() == End.ROBBERY)
                                    .count(),
                            stays.stream().filter(operator::isPending).count());
        });
        for (int month = 0; month < 48; month++) {
            String hours = "/months/" + month + "/unitHours";
            assertClose(
                    report.at("/families/bleed valve" + hours),
                    report.at("/parts/bleed valve -01" + hours).doubleValue()
                            + report.at("/parts/bleed valve -02" + hours).doubleValue(),
                    1e-10);
        }
        assertThat(report.at("/warnings").findValuesAsString("code"))
                .isSubsetOf("utilisationEnds", "findingsPending", "sparesTooFew", "noAlertLevel");
    }

    @ParameterizedTest
    @CsvSource({"1,narrowbody,false", "2,regional,false", "3,narrowbody,true"})
    void aRepairedUnitKeepsItsAgeAcrossAircraftTypes(long seed, String type, boolean hasTimesSinceInstallation) {
        SimulatedOperator operator = SimulatedOperator.of(
                OperatorExample.aircraft(false, seed), OperatorExample.parts().subList(1, 2), seed);
        Map<String, String> tables = operator.tables(
                stay -> hasTimesSinceInstallation ? String.format(Locale.ROOT, "%.6f", stay.age() - stay.entry()) : "");
        JsonNode lives =
                send("/fleet/lives?newAtStart=true&type=" + type, tables).ok();
        assertLives(
                lives,
                operator.stays().stream().filter(stay -> stay.aircraft().type().equals(type)),
                stay -> stay.end() == End.FAILURE || operator.isPending(stay));
        assertThat(lives.at("/warnings").findValuesAsString("code").contains("agesSinceInstallation"))
                .isEqualTo(hasTimesSinceInstallation);
    }

    @Test
    void aMatureFleetWithAgesLosesNoLife() {
        SimulatedOperator operator = SimulatedOperator.of(
                OperatorExample.aircraft(true, 4), OperatorExample.parts().subList(5, 8), 4);
        assertLives(
                send("/fleet/lives", operator.tables(OperatorTest::exactAge)).ok(),
                operator.stays().stream(),
                stay -> stay.end() == End.FAILURE);
    }

    @Test
    void anEarlierMonthHasTheUnitsThatWereInstalledThen() {
        SimulatedOperator operator = SimulatedOperator.of(
                OperatorExample.aircraft(true, 5), OperatorExample.parts().subList(6, 7), 5);
        LocalDate end = LocalDate.of(2023, 6, 30);
        List<TrueStay> truth = new ArrayList<>();
        Set<List<?>> ended = new HashSet<>();
        for (TrueStay stay : operator.stays()) {
            if (!stay.day().isAfter(end)) {
                truth.add(stay);
            } else if (stay.aircraft().fliesOn(end)
                    && ended.add(List.of(stay.aircraft().name(), stay.position()))) {
                double later = end.plusDays(1)
                        .datesUntil(stay.day().plusDays(1))
                        .mapToDouble(stay.aircraft()::hoursOn)
                        .sum();
                truth.add(new TrueStay(
                        stay.part(),
                        stay.aircraft(),
                        0,
                        "",
                        "",
                        stay.entry(),
                        stay.age() - later,
                        end,
                        End.INSTALLED,
                        "",
                        "",
                        "",
                        ""));
            }
        }
        assertLives(
                send("/fleet/lives?asOf=2023-06", operator.tables(OperatorTest::exactAge))
                        .ok(),
                truth.stream(),
                stay -> stay.end() == End.FAILURE);
    }

    @Test
    void agesOfSurvivorsAloneDoNotMakeAPartLookBetter() {
        SimulatedOperator operator = SimulatedOperator.of(
                OperatorExample.aircraft(true, 6), OperatorExample.parts().subList(5, 6), 6);
        JsonNode without = send("/fleet/lives", operator.tables(stay -> "")).ok();
        JsonNode with = send("/fleet/lives", operator.tables(stay -> stay.end() == End.INSTALLED ? exactAge(stay) : ""))
                .ok();
        assertClose(
                with.at("/parts/fuel pump/exposure"),
                without.at("/parts/fuel pump/exposure").doubleValue(),
                1e-6);
        assertThat(with.at("/parts/fuel pump/unitsOfUnknownAge").intValue()).isZero();
        assertThat(Answers.warning(with, "removalAgesMissing").at("/subjects").toString())
                .contains("fuel pump");
        Answers.warning(
                send("/fleet/lives", operator.tables(stay -> stay.end() == End.INSTALLED ? "" : exactAge(stay)))
                        .ok(),
                "survivorAgesMissing");
    }

    @Test
    void thePlanFindsWhatWasPlanted() throws IOException {
        JsonNode plan = plan("&perAircraft=true");
        Map.of("generator", 3.0, "fuel nozzle", 3.0, "fuel pump", 1.0).forEach((name, shape) -> {
            JsonNode bounds = item(plan, name).at("/fit/bounds/shape");
            assertThat(shape)
                    .as(name)
                    .isBetween(
                            bounds.at("/lower").doubleValue(),
                            bounds.at("/upper").doubleValue());
        });
        assertThat(plan.at("/items")
                        .valueStream()
                        .filter(item -> item.at("/outcome").asString().equals("scheduled"))
                        .map(item -> item.at("/name").asString()))
                .containsExactly("generator", "fuel nozzle");
        assertThat(item(plan, "generator").at("/reasons").toString()).contains("failed units are repaired");
        assertClose(plan.at("/fleetAnnualCost"), 17 * plan.at("/annualCost").doubleValue(), 1e-15);
    }

    @Test
    void aTaskThatPaysOnEightUnitsIsDroppedOnlyForOneUnitAndWithAWarning() throws IOException {
        String nozzles = "&onlyParts=fuel+nozzle";
        JsonNode oneUnit = plan(nozzles);
        assertThat(item(oneUnit, "fuel nozzle").at("/outcome").asString()).isEqualTo("noTaskNeeded");
        assertThat(Answers.warning(oneUnit, "costsForOneUnit").at("/subjects").toString())
                .contains("fuel nozzle");
        assertThat(item(plan(nozzles + "&perAircraft=true"), "fuel nozzle")
                        .at("/outcome")
                        .asString())
                .isEqualTo("scheduled");
    }

    @Test
    void aHardTimeListsTheUnitsInServiceThatArePastIt() throws IOException {
        JsonNode generator = item(plan("&perAircraft=true"), "generator");
        List<String> past = OperatorExample.operator().stays().stream()
                .filter(stay -> stay.end() == End.INSTALLED
                        && stay.partNumber().equals("generator")
                        && stay.aircraft().type().equals("narrowbody"))
                .filter(stay -> stay.day().equals(LocalDate.of(2025, 12, 31))
                        && stay.age() > generator.at("/interval").doubleValue())
                .sorted(Comparator.comparingDouble(TrueStay::age).reversed())
                .map(TrueStay::serial)
                .toList();
        assertThat(generator.at("/pastHardTime").findValuesAsString("serial"))
                .isNotEmpty()
                .isEqualTo(past);
    }
}
