package periodica.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.operator.SimulatedEvents.TrueEvent;
import periodica.testing.Answers;
import periodica.testing.Api;
import periodica.web.files.FileRoute;
import tools.jackson.databind.JsonNode;

/** Compares the events of the monthly report with counts of the simulated operator's true events. */
class MonthlyReportTest {
    private static final Map<String, String> FLEET = OperatorExample.tables();
    private static final SimulatedEvents EVENTS = OperatorExample.events();

    private final Api api = Api.shared();

    private static Object[] parts(SimulatedEvents events, Object... more) {
        return Stream.concat(
                        Stream.concat(FLEET.entrySet().stream(), events.tables().entrySet().stream())
                                .flatMap(table -> Stream.of(table.getKey(), table.getValue())),
                        Stream.of(more))
                .toArray();
    }

    private JsonNode report(String query, SimulatedEvents events, Object... more) {
        return api.upload("/fleet/reliability?" + query, parts(events, more)).ok();
    }

    private static SimulatedEvents without(Predicate<TrueEvent> lost) {
        return new SimulatedEvents(
                EVENTS.events().stream().filter(lost.negate()).toList());
    }

    private static List<String> statuses(JsonNode report, String state) {
        return report.at("/alertStatus")
                .valueStream()
                .filter(each -> each.at("/state").asString().matches(state))
                .map(each ->
                        each.at("/subject").asString() + " " + each.at("/name").asString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "1,2025-12,,month,1",
        "2,2024-06,regional,quarter,3",
        "3,2025-03,narrowbody,year,12",
        "4,2022-05,,year,5"
    })
    void thePeriodsHaveTheTrueCountsAndRates(long seed, YearMonth asOf, String type, String period, int length) {
        List<Airframe> fleet = OperatorExample.operator().aircraft();
        SimulatedEvents events = SimulatedEvents.of(fleet, seed);
        Predicate<YearMonth> inPeriod = month -> !month.isAfter(asOf) && month.isAfter(asOf.minusMonths(length));
        Predicate<Airframe> inGroup = each -> type == null || each.type().equals(type);
        ToDoubleFunction<Boolean> flown = cycles -> fleet.stream()
                .filter(inGroup)
                .flatMapToInt(each -> IntStream.range(0, each.hours().length)
                        .filter(m -> inPeriod.test(each.first().plusMonths(m)))
                        .map(m -> (cycles ? each.cycles() : each.hours())[m]))
                .sum();
        ToDoubleFunction<String> count = kinds -> events.events().stream()
                .filter(each -> inGroup.test(each.aircraft()) && inPeriod.test(YearMonth.from(each.day())))
                .filter(each -> each.kind().matches(kinds) && (each.minutes() == 0 || each.minutes() > 15))
                .count();
        JsonNode whole = report("asOf=" + asOf, events);
        JsonNode found = (type == null ? whole.at("/operations") : whole.at("/types/" + type)).path(period);
        assertClose(found.at("/hours"), flown.applyAsDouble(false), 1e-12);
        assertClose(found.at("/mareps"), count.applyAsDouble("MAREP"), 0);
        assertClose(found.at("/pirepRate"), 1000 * count.applyAsDouble("PIREP") / flown.applyAsDouble(false), 1e-12);
        assertClose(
                found.at("/interruptionRate"),
                100 * count.applyAsDouble("(?!.*REP).*") / flown.applyAsDouble(true),
                1e-12);
        assertClose(
                found.at("/dispatchReliability"),
                1 - count.applyAsDouble("Delay|Cancellation") / flown.applyAsDouble(true),
                1e-12);
        if (type != null) {
            assertThat(report("asOf=" + asOf + "&type=" + type, events).at("/operations"))
                    .isEqualTo(whole.at("/types/" + type));
        }
    }

    /** Marks every pair of days that some short enough run contains, and joins the marked pairs. */
    @ParameterizedTest
    @CsvSource({"3,15", "2,3", "4,60"})
    void theRepeatDefectsAreThoseThatBruteForceFinds(int count, int days) {
        List<String> expected = new ArrayList<>();
        EVENTS.events().stream()
                .filter(TrueEvent::isReport)
                .collect(Collectors.groupingBy(
                        each -> each.aircraft().name() + " " + each.ata(),
                        Collectors.mapping(TrueEvent::day, Collectors.toCollection(TreeSet::new))))
                .forEach((key, dates) -> {
                    List<LocalDate> run = new ArrayList<>();
                    for (LocalDate day : dates) {
                        run.add(day);
                        LocalDate next = dates.higher(day);
                        boolean isLinked = next != null
                                && dates.headSet(day, true).stream()
                                        .map(start -> dates.subSet(start, true, start.plusDays(days), true))
                                        .anyMatch(near -> near.size() >= count && near.contains(next));
                        if (!isLinked) {
                            expected.addAll(
                                    run.size() > 1
                                            ? List.of(run.get(0) + " " + key + " " + day + " " + run.size())
                                            : List.of());
                            run.clear();
                        }
                    }
                });
        assertThat(report("repeatCount=" + count + "&repeatDays=" + days, EVENTS)
                        .at("/repeatDefects")
                        .valueStream()
                        .map(each -> Stream.of("first", "aircraft", "ata", "last", "count")
                                .map(field -> each.path(field).asString())
                                .collect(Collectors.joining(" "))))
                .isNotEmpty()
                .containsExactlyElementsOf(expected.stream().sorted().toList());
    }

    @Test
    void thePlantedChangesAreFoundAndTheStatesFollowFromTheReportOfTheMonthBefore() {
        JsonNode now = report("", EVENTS);
        List<String> before = statuses(report("asOf=2025-11", EVENTS), "new|continued");
        List<String> raised = statuses(now, "new|continued");
        assertThat(raised).contains("pireps 32", "interruptions 32");
        assertThat(statuses(now, "continued"))
                .containsExactlyInAnyOrderElementsOf(
                        raised.stream().filter(before::contains).toList());
        assertThat(statuses(now, "cleared"))
                .contains("pireps 21")
                .containsExactlyInAnyOrderElementsOf(
                        before.stream().filter(each -> !raised.contains(each)).toList());
        assertThat(now.at("/pireps/25/trend/direction").asString()).isEqualTo("rising");
        assertThat(now.at("/pireps/32/title").asString()).isEqualTo("Landing gear");
        assertThat(Answers.warning(now, "clusteredEvents").at("/subjects").toString())
                .contains("the trend of pilot reports in ATA 29");
        JsonNode corrected = report("allowForClusters=true", EVENTS);
        assertThat(statuses(corrected, "new|continued")).contains("pireps 32");
        assertThat(corrected.at("/pireps/29/trend/direction").asString()).isEqualTo("none");
    }

    @Test
    void aLogThatStartsLateGivesNoYearAndNoAlertLevel() {
        JsonNode late = report("", without(each -> each.day().isBefore(LocalDate.of(2025, 7, 1))));
        assertThat(late.at("/operations/quarter")).isEqualTo(report("", EVENTS).at("/operations/quarter"));
        assertThat(Stream.of(
                                "/operations/year/dispatchReliability",
                                "/types/regional/year/pirepRate",
                                "/pireps/32/alert/level")
                        .map(late::at))
                .allMatch(JsonNode::isNull);
        assertThat(statuses(late, ".*")).allMatch(each -> each.startsWith("aircraft"));
        assertThat(late.at("/warnings").toString()).contains("no pilot reports before 2025-07");
    }

    @ParameterizedTest
    @CsvSource({"2025-11-30", "2025-12-03", "2025-12-20"})
    void aLogThatEndsEarlyClearsNoAlert(LocalDate end) {
        JsonNode early =
                report("", without(each -> each.isReport() && each.day().isAfter(end)));
        assertThat(early.at("/operations/month/pirepRate").isNull()).isTrue();
        assertThat(statuses(early, "undecided")).contains("pireps 32", "pireps 21");
        assertThat(statuses(early, "cleared|continued"))
                .contains("interruptions 32")
                .noneMatch(each -> each.startsWith("pireps"));
    }

    @Test
    void aShortSilenceAtTheEndClearsNoAlert() {
        JsonNode found =
                report("", without(each -> !each.isReport() && each.day().isAfter(LocalDate.of(2025, 12, 10))));
        assertThat(Answers.warning(found, "recordsEndEarly").at("/message").asString())
                .contains("no delays after 2025-12-");
        assertThat(statuses(found, "undecided")).contains("interruptions 23");
    }

    @Test
    void theDelaysOfTheMonthBeforeGiveNoDispatchReliability() {
        JsonNode found =
                report("", without(each -> !each.isReport() && each.day().isAfter(LocalDate.of(2025, 11, 30))));
        assertThat(found.at("/operations/month/dispatchReliability").isNull()).isTrue();
    }

    @Test
    void theRemovalsOfTheMonthBeforeClearNoAlert() {
        JsonNode found = api.upload(
                        "/fleet/reliability",
                        "removals",
                        FLEET.get("removals").replaceAll("(?m)^2025-12.*\n", ""),
                        "utilisation",
                        FLEET.get("utilisation"))
                .ok();
        assertThat(Answers.warning(found, "recordsEndEarly").at("/message").asString())
                .contains("no removals after 2025-11-");
        assertThat(statuses(found, "cleared")).isEmpty();
        assertThat(statuses(found, "undecided")).isNotEmpty();
        assertThat(found.at("/records/0/last").asString()).startsWith("2025-11-");
    }

    @Test
    void cancellationsDoNotStandForMissingDelays() {
        JsonNode found =
                report("", without(each -> each.minutes() > 0 && each.day().isAfter(LocalDate.of(2025, 6, 30))));
        assertThat(found.at("/operations/quarter/cancellations").intValue()).isPositive();
        assertThat(found.at("/operations/quarter/dispatchReliability").isNull()).isTrue();
    }

    @Test
    void monthsWithoutCodesClearNoAlertOfAChapter() {
        JsonNode found = report(
                "",
                new SimulatedEvents(EVENTS.events().stream()
                        .map(each -> each.day().isBefore(LocalDate.of(2025, 12, 1))
                                ? each
                                : new TrueEvent(each.day(), each.aircraft(), each.kind(), "", each.minutes()))
                        .toList()));
        assertThat(found.at("/operations")).isEqualTo(report("", EVENTS).at("/operations"));
        assertThat(statuses(found, "cleared|continued"))
                .noneMatch(each -> each.startsWith("pireps") || each.startsWith("interruptions"));
    }

    @Test
    void overlappingExportsAreNoticedAndCanBeMerged() {
        SimulatedEvents twice = new SimulatedEvents(Stream.concat(
                        EVENTS.events().stream(),
                        EVENTS.events().stream()
                                .filter(each -> !each.isReport() && each.day().isAfter(LocalDate.of(2025, 10, 31))))
                .toList());
        api.upload("/fleet/reliability", parts(twice))
                .problem(400, "`delays.mergeEvents=true`", "'2025-11', '2025-12'");
        assertThat(report("delays.mergeEvents=true", twice).at("/operations/quarter"))
                .isEqualTo(report("", EVENTS).at("/operations/quarter"));
    }

    @Test
    void aLogWithRepeatsInEveryMonthGetsAWarning() {
        SimulatedEvents twice = new SimulatedEvents(EVENTS.events().stream()
                .flatMap(each -> each.isReport() ? Stream.of(each, each) : Stream.of(each))
                .toList());
        assertThat(Answers.warning(report("", twice), "repeatedRows").at("/subjects"))
                .hasSize(48);
    }

    @Test
    void aLogOfOneTypeSaysNothingAboutTheOther() {
        JsonNode found = report(
                "", without(each -> !each.isReport() && each.aircraft().type().equals("regional")));
        assertThat(found.at("/types/narrowbody")).isEqualTo(report("", EVENTS).at("/types/narrowbody"));
        assertThat(Stream.of("/operations", "/types/regional")
                        .map(group -> found.at(group + "/year/dispatchReliability")))
                .allMatch(JsonNode::isNull);
    }

    @Test
    void anAircraftWithoutReportsIsNamed() {
        JsonNode found = report(
                "", without(each -> each.isReport() && each.aircraft().name().equals("XX-NBC")));
        assertThat(Answers.warning(found, "eventsMayBeMissing").at("/subjects").toString())
                .isEqualTo("[\"XX-NBC\"]");
    }

    @Test
    void theWorkbookHasEveryTableAndItsLevelsCanBeSentBack() {
        byte[] book = api.download(
                "/fleet/reliability?asOf=2023-12",
                "multipart/form-data; boundary=cut",
                Api.multipart(parts(EVENTS)),
                FileRoute.XLSX);
        JsonNode then = report("asOf=2023-12", EVENTS);
        Map<String, Integer> rows = Map.of(
                "Alerts",
                then.at("/alertStatus").size(),
                "Operations",
                9,
                "Operations+by+month",
                36,
                "Repeat+defects",
                then.at("/repeatDefects").size(),
                "Definitions",
                then.at("/definitions").size());
        rows.forEach((sheet, count) -> {
            JsonNode preview = api.post("/tables/preview?sheet=" + sheet, FileRoute.XLSX, book)
                    .ok();
            assertThat(preview.at("/rowCount").intValue()).as(sheet).isEqualTo(1 + count);
            assertThat(preview.at("/sheets").valueStream().map(JsonNode::asString))
                    .startsWith("Answer", "Caveats")
                    .endsWith("Provenance");
        });
        JsonNode now = report("", EVENTS, "alertLevels", book);
        assertThat(now.at("/reading/alertLevels/rowsUsed").intValue())
                .isEqualTo(then.at("/proposedLevels").size());
        assertThat(now.at("/warnings").findValuesAsString("code")).doesNotContain("unusedAlertLevels");
        assertThat(now.at("/families/bleed valve/alert/approved").booleanValue())
                .isTrue();
        assertThat(statuses(now, "new|continued")).contains("pireps 25");
        assertThat(report("type=regional", EVENTS, "alertLevels", book)
                        .at("/pireps/25/alert/approved")
                        .booleanValue())
                .isFalse();
        api.upload("/fleet/reliability?window=1", parts(EVENTS, "alertLevels", book))
                .problem(400, "for an alert window of 3 months");
    }
}
