package periodica.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.operator.OperatorExample.NARROWBODY;
import static periodica.operator.OperatorExample.REGIONAL;
import static periodica.testing.Answers.warning;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** Compares investigations with the truth of simulated operators. The slow trials print the figures of docs/investigation.md. */
class InvestigationTrialsTest {
    private static final int FLEETS = Integer.getInteger("investigation.fleets", 100);
    private static final Map<String, LocalDate> DESERT_FIRST =
            Map.of("desert", LocalDate.of(2023, 1, 1), "coast", LocalDate.of(2024, 7, 1));

    private static JsonNode investigate(String part, Map<String, String> tables) {
        return Api.shared()
                .upload(
                        "/fleet/investigation?part=" + part.replace(' ', '+'),
                        tables.entrySet().stream()
                                .flatMap(table -> Stream.of(table.getKey(), table.getValue()))
                                .toArray())
                .ok();
    }

    private static boolean names(JsonNode answer, String factor) {
        return answer.at("/causes").valueStream().map(JsonNode::asString).anyMatch(factor::equals);
    }

    private static boolean covers(JsonNode factor, String group, String other, double ratio) {
        boolean isReference = factor.at("/reference").asString().equals(group);
        JsonNode bounds = factor.get("groups").get(isReference ? other : group);
        double truth = isReference ? 1 / ratio : ratio;
        return bounds.at("/lower").doubleValue() <= truth
                && (bounds.at("/upper").isNull() || truth <= bounds.at("/upper").doubleValue());
    }

    @Test
    void whatIsPlantedInTheExampleIsFound() {
        SimulatedOperator operator = OperatorExample.operator();
        Map<String, String> tables = OperatorExample.tables();
        JsonNode valve = investigate("bleed valve", tables);
        assertThat(names(valve, "base") && covers(valve.at("/factors/base"), "desert", "coast", 3))
                .isTrue();
        assertThat(names(valve, "partNumber")
                        && covers(valve.at("/factors/partNumber"), "bleed valve -02", "bleed valve -01", 0.5))
                .isTrue();

        JsonNode pump = investigate("hydraulic pump", tables);
        assertThat(names(pump, "shop") && covers(pump.at("/factors/shop"), "west", "east", 3))
                .isTrue();

        Set<String> rogues = operator.stays().stream()
                .filter(stay -> stay.part().rogues > 0 && stay.end() == ComponentHistory.End.NO_FAULT_FOUND)
                .map(ComponentHistory.TrueStay::serial)
                .collect(Collectors.toSet());
        assertThat(investigate("weather radar", tables).at("/rogues").findValuesAsString("serial"))
                .hasSize(3)
                .containsAll(rogues);

        for (String sound :
                List.of("generator", "air data computer", "fuel pump", "fuel nozzle", "propeller de-icer")) {
            assertThat(investigate(sound, tables).at("/conclusion").asString()).startsWith("Nothing stands out");
        }
    }

    @Test
    void aUselessModificationOfAPartThatWearsLooksGoodOnlyInTheRawFigures() {
        Component part = part(4, 1);
        part.on(NARROWBODY, 8).modifiedFrom =
                Map.of("desert", LocalDate.of(2024, 9, 1), "coast", LocalDate.of(2024, 9, 1));
        JsonNode answer = investigate("unit", tables(part, 1, true));
        assertThat(answer.at("/factors/partNumber/groups/unit -02/rawRatio").doubleValue())
                .isLessThan(0.3);
        assertThat(covers(answer.at("/factors/partNumber"), "unit -02", "unit -01", 1))
                .isTrue();
        assertThat(answer.at("/conclusion").asString())
                .startsWith("The raw rate differs with the part number")
                .endsWith("but the age of the units may explain this.");
        assertThat(answer.at("/warnings").findValuesAsString("code"))
                .contains("rateDependsOnAge")
                .doesNotContain("agesIncomplete");
        warning(investigate("unit", tables(part, 1, false)), "agesIncomplete");
    }

    @Test
    void withoutAgesAPartNumberIsNoCauseEvenIfItsTestIsClear() {
        Component part = part(1, 0.2).on(NARROWBODY, 8);
        assertThat(names(investigate("unit", tables(part, 1, true)), "partNumber"))
                .isTrue();
        JsonNode answer = investigate("unit", tables(part, 1, false));
        assertThat(answer.at("/factors/partNumber/pValue").doubleValue()).isLessThan(1e-4);
        assertThat(names(answer, "partNumber")).isFalse();
        assertThat(answer.at("/factors/partNumber/confoundedWith").toString()).contains("age");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "1, 1, true, 0",
        "1, 0.5, true, 0.3",
        "1, 0.5, false, 0",
        "1.3, 1, true, 0",
        "3, 1, true, 0",
        "3, 1, false, 0",
        "3, 0.5, true, 0.2"
    })
    void aModificationIsNamedOnlyIfItHasAnEffect(double shape, double hazard, boolean withAges, double power) {
        Component part = part(shape, hazard);
        List<JsonNode> answers = LongStream.range(0, FLEETS)
                .mapToObj(seed -> investigate("unit", tables(part, seed, withAges)))
                .toList();
        double named = share(answers, answer -> names(answer, "partNumber"));
        double covered =
                share(answers, answer -> covers(answer.at("/factors/partNumber"), "unit -02", "unit -01", hazard));
        double falseCause = share(
                answers, answer -> answer.at("/causes").size() > (hazard < 1 && names(answer, "partNumber") ? 1 : 0));
        double falseRogue = share(answers, answer -> !answer.at("/rogues").isEmpty());
        double raw = answers.stream()
                .map(answer -> answer.at("/factors/partNumber/groups"))
                .mapToDouble(groups -> groups.at("/unit -02/rawRatio").doubleValue()
                        / groups.at("/unit -01/rawRatio").doubleValue())
                .sorted()
                .toArray()[FLEETS / 2];
        System.out.printf(
                Locale.ROOT,
                "shape %.1f, ratio %.1f, ages %b: removals %.0f, median raw ratio %.2f, named %.3f, covered %.3f, false cause %.3f, false rogue %.3f%n",
                shape,
                hazard,
                withAges,
                answers.stream()
                        .mapToInt(answer -> answer.at("/unscheduled").intValue())
                        .average()
                        .orElseThrow(),
                raw,
                named,
                covered,
                falseCause,
                falseRogue);
        assertThat(named).isGreaterThanOrEqualTo(power);
        assertThat(covered).isGreaterThan(shape > 1 && shape < 2 ? 0.8 : 0.88);
        assertThat(List.of(falseCause, falseRogue)).allMatch(share -> share <= 0.11);
    }

    private static Component part(double shape, double modifiedHazard) {
        return new Component("unit", 36, shape, 5000)
                .on(NARROWBODY, 2)
                .on(REGIONAL, 2)
                .with(part -> {
                    part.modifiedFrom = DESERT_FIRST;
                    part.modifiedHazard = modifiedHazard;
                });
    }

    private static Map<String, String> tables(Component part, long seed, boolean withAges) {
        return SimulatedOperator.of(OperatorExample.aircraft(true, seed), List.of(part), seed)
                .tables(stay -> withAges ? Long.toString(Math.round(stay.age())) : "");
    }

    private static double share(List<JsonNode> answers, Predicate<JsonNode> test) {
        return (double) answers.stream().filter(test).count() / answers.size();
    }
}
