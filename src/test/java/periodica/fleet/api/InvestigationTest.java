package periodica.fleet.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Answers.warning;
import static periodica.testing.Tolerance.assertClose;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** Small fleets whose figures have closed forms. Every aircraft flies 10 hours a day in 2024 and 2025. */
class InvestigationTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);
    private static final int DAYS = 731;
    private static final double HOURS = 10.0 * DAYS;

    /** Half of the 95% quantile of chi-square with one degree of freedom. */
    private static final double DROP = 3.841458820694124 / 2;

    private final StringBuilder aircraft = new StringBuilder("name,type,base\n");
    private final StringBuilder utilisation = new StringBuilder("aircraft,month,hours\n");
    private final StringBuilder removals = new StringBuilder("date,aircraft,part,status,position,serial,shop\n");
    private final Random random = new Random(4);
    private String parts = "name,quantity\npump,1\n";
    private int serials;

    /** Adds an aircraft with some removals on random days. */
    private void fly(String name, String type, String base, int count) {
        aircraft.append("%s,%s,%s\n".formatted(name, type, base));
        for (int m = 0; m < 24; m++) {
            YearMonth month = YearMonth.from(START).plusMonths(m);
            utilisation.append("%s,%s,%d\n".formatted(name, month, 10 * month.lengthOfMonth()));
        }
        random.ints(0, DAYS).distinct().limit(count).forEach(day -> remove(day, name, "", "S" + serials++, ""));
    }

    private void remove(int day, String from, String position, String serial, String shop) {
        removals.append("%s,%s,pump,failure,%s,%s,%s\n".formatted(START.plusDays(day), from, position, serial, shop));
    }

    private Api.Reply ask(String query) {
        return Api.shared()
                .upload(
                        "/fleet/investigation?part=pump&newAtStart=true" + query,
                        "removals",
                        removals,
                        "utilisation",
                        utilisation,
                        "parts",
                        parts,
                        "aircraft",
                        aircraft);
    }

    private static List<String> causes(JsonNode answer) {
        return answer.at("/causes").valueStream().map(JsonNode::asString).toList();
    }

    @Test
    void theBoundsOfTwoGroupsAreThoseOfABinomialShare() {
        fly("A", "t", "coast", 4);
        fly("B", "t", "coast", 6);
        fly("C", "t", "desert", 20);
        fly("D", "t", "desert", 20);
        fly("E", "t", "coast", 5);
        fly("F", "t", "coast", 5);
        JsonNode answer = ask("&by=base").ok();
        JsonNode desert = answer.at("/factors/base/groups/desert");
        assertClose(desert.at("/unitHours"), 2 * HOURS, 1e-12);
        assertClose(desert.at("/rawRatio"), 4, 1e-12);
        assertClose(desert.at("/rateRatio"), 4, 1e-7);
        for (String side : List.of("/lower", "/upper")) {
            double share = desert.at(side).doubleValue() / (2 + desert.at(side).doubleValue());
            assertClose(40 * Math.log(2.0 / 3 / share) + 20 * Math.log(1.0 / 3 / (1 - share)), DROP, 1e-6);
        }
        assertThat(answer.at("/conclusion").asString())
                .isEqualTo("The removal rate is associated with the base ('desert' has 4 times the rate of 'coast').");
    }

    @Test
    void aFactorIsAdjustedForAnother() {
        // The desert triples the rate, and the new type halves it. Most new aircraft are in the desert.
        IntStream.range(0, 3).forEach(i -> fly("A" + i, "old", "coast", 16));
        fly("B", "new", "coast", 8);
        fly("C", "old", "desert", 48);
        IntStream.range(0, 2).forEach(i -> fly("D" + i, "new", "desert", 24));
        JsonNode answer = ask("&by=type,base").ok();
        assertThat(answer.at("/adjustedFor")).isEmpty();
        JsonNode factors = answer.at("/factors");
        assertClose(factors.at("/type/groups/new/rawRatio"), 28.0 / 3 / 12, 1e-12);
        assertClose(factors.at("/type/groups/new/rateRatio"), 0.5, 1e-7);
        assertClose(factors.at("/base/groups/desert/rateRatio"), 3, 1e-7);

        JsonNode partial = ask("&by=type").ok();
        assertThat(warning(partial, "factorLeftOut").at("/subjects").toString()).isEqualTo("[\"base\"]");
        assertThat(partial.at("/conclusion").asString()).contains("however, the rate is associated with the base");
    }

    @Test
    void aGroupWithoutRemovalsHasABoundOnOneSide() {
        fly("A", "t", "a", 12);
        fly("B", "t", "b", 0);
        JsonNode answer = ask("&by=base").ok();
        assertThat(answer.at("/factors/base/groups/b/rateRatio").doubleValue()).isZero();
        assertClose(answer.at("/factors/base/groups/b/upper"), Math.expm1(DROP / 12), 1e-6);
        assertThat(warning(answer, "groupWithoutRemovals").at("/message").asString())
                .contains("the base 'b'");

        fly("C", "t", "b", 0);
        JsonNode againstNone = ask("&by=base").ok().at("/factors/base/groups/a");
        assertClose(againstNone.at("/lower"), 2 / Math.expm1(DROP / 12), 1e-6);
        assertThat(List.of("/rawRatio", "/rateRatio", "/upper"))
                .allMatch(field -> againstNone.at(field).isNull());
    }

    @Test
    void factorsThatAlwaysGoTogetherGetNoRatioAndAreNoCause() {
        IntStream.range(0, 3).forEach(i -> fly("A" + i, "old", "coast", 5));
        IntStream.range(0, 2).forEach(i -> fly("B" + i, "new", "desert", 20));
        JsonNode answer = ask("").ok();
        assertThat(causes(answer)).isEmpty();
        assertThat(answer.at("/factors/base/confoundedWith").toString()).isEqualTo("[\"type\"]");
        assertThat(List.of("/pValue", "/groups/desert/rateRatio", "/groups/desert/upper"))
                .allMatch(field -> answer.at("/factors/base" + field).isNull());
        assertClose(answer.at("/factors/base/groups/desert/rawRatio"), 4, 1e-12);
        assertThat(answer.at("/conclusion").asString())
                .isEqualTo(
                        "The raw rate differs with the aircraft type ('new' has 4 times the rate of 'old'), but the records cannot tell this from the base.");
        assertThat(answer.at("/warnings").findValuesAsString("code")).contains("factorsConfounded");
    }

    @Test
    void oneBadAircraftDoesNotMakeABadBase() {
        IntStream.range(0, 10).forEach(i -> fly("A" + i, "t", i < 8 ? "coast" : "desert", 4));
        fly("B", "t", "desert", 40);
        JsonNode answer = ask("").ok();
        assertThat(causes(answer)).containsExactly("aircraft");
        assertThat(answer.at("/conclusion").asString()).contains("'B' had 40 removals");
        warning(answer, "aircraftDiffer");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aSmallBaseDoesNotHideItsOneBadAircraft(int others) {
        IntStream.range(0, 8 + others).forEach(i -> fly("A" + i, "t", i < 8 ? "coast" : "desert", 6));
        fly("B", "t", "desert", 35);
        JsonNode answer = ask("").ok();
        assertThat(causes(answer)).containsExactly("aircraft");
        assertThat(answer.at("/factors/base/confoundedWith").toString()).isEqualTo("[\"aircraft\"]");
        assertThat(answer.at("/conclusion").asString()).endsWith("but a single aircraft may explain this.");
    }

    @Test
    void oneBadQuarterDoesNotMakeASeason() {
        IntStream.range(0, 12).forEach(i -> {
            fly("A" + i, "t", "coast", 5);
            IntStream.range(0, 3).forEach(k -> remove(DAYS - 1 - 29 * k - 2 * i, "A" + i, "", "S" + serials++, ""));
        });
        JsonNode answer = ask("").ok();
        assertThat(causes(answer)).isEmpty();
        assertThat(answer.at("/conclusion").asString()).startsWith("The rate has changed over time (2025 Q4 had");
        warning(answer, "rateChangedOverTime");

        JsonNode recent = ask("&from=2025-10").ok();
        assertClose(recent.at("/unitHours"), 12 * 920, 1e-12);
        assertThat(recent.at("/notAnalysed/season").asString()).contains("two years");
        ask("&from=2025-10&asOf=2025-09").problem(400, "must not be after the last month");
    }

    @Test
    void aRogueUnitHasTheBinomialProbabilityOfItsShare() {
        IntStream.range(0, 6).forEach(i -> fly("A" + i, "t", "coast", 0));
        // It stays for two days on each aircraft. The units that follow it are not known, so its last removal does not
        // count.
        for (int i = 0; i < 6; i++) {
            remove(20 + 10 * i, "A" + i, "", "S" + i, "");
            remove(22 + 10 * i, "A" + i, "", i % 2 == 0 ? "R 1" : "r1", "");
        }
        JsonNode answer = ask("&asOf=2024-03").ok();
        JsonNode rogue = answer.at("/rogues/0");
        assertThat(answer.at("/rogues")).hasSize(1);
        assertClose(rogue.at("/unitHours"), 120, 1e-12);
        assertClose(
                rogue.at("/pValue"),
                new BinomialDistribution(null, 12, 1 - 120.0 / (6 * 910)).cumulativeProbability(12 - 5),
                1e-6);
        assertClose(rogue.at("/expected"), 120 * 6.0 / (6 * 910 - 120), 1e-7);
        assertThat(rogue.at("/history/1").toString())
                .contains("\"aircraft\":\"A1\"", "\"from\":\"2024-01-31\",\"to\":\"2024-02-02\"");
        assertThat(answer.at("/factors/aircraft/groups/A0/unscheduled").intValue())
                .isOne();
    }

    @Test
    void aPositionHasTheHoursOfTheAircraftOnWhichItHadNoRemoval() {
        parts = "name,quantity\npump,3\n";
        IntStream.range(0, 4).forEach(i -> fly("A" + i, "t", "coast", 0));
        remove(100, "A0", "LH", "S1", "");
        remove(600, "A1", "RH", "S2", "");
        JsonNode groups = ask("&by=position").ok().at("/factors/position/groups");
        assertThat(groups.propertyNames()).containsExactly("LH", "other", "RH");
        groups.forEach(group -> assertClose(group.at("/unitHours"), 4 * HOURS, 1e-12));
    }

    @Test
    void withoutPositionsTheAircraftAndTheBasesAreStillCompared() {
        parts = "name,quantity\npump,2\n";
        fly("A", "t", "coast", 5);
        fly("B", "t", "desert", 25);
        JsonNode answer = ask("&by=base,position").ok();
        assertClose(answer.at("/unitHours"), 4 * HOURS, 1e-12);
        assertClose(answer.at("/factors/base/groups/desert/rateRatio"), 5, 1e-7);
        assertThat(answer.at("/notAnalysed").propertyNames()).containsExactly("position", "rogues");
        assertThat(warning(answer, "factorNotAnalysed").at("/message").asString())
                .contains("Give the `quantity`");
    }

    @Test
    void shopsAreNotComparedIfOnlyRemovedUnitsHaveSerialNumbers() {
        fly("A", "t", "coast", 0);
        IntStream.range(0, 6).forEach(k -> remove(60 * k, "A", "", "S" + k % 2, k % 2 == 0 ? "east" : "west"));
        assertThat(warning(ask("&by=shop").ok(), "factorNotAnalysed")
                        .at("/message")
                        .asString())
                .contains("last shop is not known");
    }

    @Test
    void aPartWithoutRemovalsAndBadOptionsGetClearAnswers() {
        fly("A", "t", "coast", 1);
        assertThat(ask("&from=2025-12").ok().at("/conclusion").asString())
                .startsWith("There is nothing to investigate");
        ask("&by=weather").problem(400, "is not one of aircraft, type, base");
        ask("&confidence=0.05").problem(400, "give 0.95");
        Api.shared()
                .upload("/fleet/investigation?part=pumps", "removals", removals, "utilisation", utilisation)
                .problem(400, "Did you mean 'pump'");
        utilisation.append("A,1970-01,100\n");
        ask("").problem(422, "50 years");
    }
}
