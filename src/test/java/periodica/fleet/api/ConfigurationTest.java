package periodica.fleet.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Words;
import periodica.testing.Answers;
import periodica.testing.Api;
import periodica.testing.Workbooks;
import periodica.web.files.FileRoute;
import tools.jackson.databind.JsonNode;

/** Small mixed fleets whose figures can be worked out by hand. The cases are in src/test/resources/layouts. */
class ConfigurationTest {
    private static final Map<String, String> SHORT_FORMS = Map.of(
            "$U",
                    "Reg,Month,FH,FC / A1,2025-01,310,62 / A1,2025-02,280,56 / A1,2025-03,310,62 / B2,2025-01,620,620 / B2,2025-02,560,560 / B2,2025-03,620,620",
            "$A", "Reg,Type / A1,jet / B2,prop",
            "$F", "Part,QPA,Family / v1,1,valve / v2,1,valve",
            "$R", "Date,Reg,Part,Status / 2025-01-20,A1,pump,U",
            "$S", "Date,Reg,Part,S/N,Status,Workscope");

    private static final String ITEM =
            "'affectsSafety':true,'redundant':true,'failureDetectable':true,'monitorable':false,'monitoringEconomical':false,'cost':10";

    private final Api api = Api.shared();

    /** Takes tables in the form "name: row / row & name: row / row". The utilisation is $U unless it is given. */
    private static String[] tables(String given) {
        String all = given.contains("utilisation:") ? given : given + " & utilisation: $U";
        for (Map.Entry<String, String> each : SHORT_FORMS.entrySet()) {
            all = all.replace(each.getKey(), each.getValue());
        }
        return all.replace(" / ", "\n").split(" & |: ");
    }

    private static String brief(Api.Reply reply, Function<JsonNode, Stream<String>> figures) {
        return Answers.brief(reply, answer -> figures.apply(answer).collect(Collectors.joining(", ")))
                .replaceAll(" (quantityAssumed|noAlertLevel)", "");
    }

    private static Stream<String> report(JsonNode answer) {
        return Stream.of("parts", "families")
                .flatMap(kind -> answer.path(kind).propertyStream())
                .map(part -> {
                    JsonNode figures = part.getValue();
                    return part.getKey() + " "
                            + Stream.of("unscheduled", "scheduled", "convenience", "pending")
                                    .map(field -> figures.path(field).asString())
                                    .collect(Collectors.joining("/"))
                            + " in "
                            + (figures.at("/unitHours").isNull()
                                    ? "?"
                                    : Words.number(figures.at("/unitHours").doubleValue()));
                });
    }

    private static Stream<String> lives(JsonNode answer) {
        return answer.at("/records")
                .valueStream()
                .map(life -> (life.at("/part").asString().equals("pump")
                                ? ""
                                : life.at("/part").asString() + " ")
                        + (life.at("/entry").doubleValue() == 0
                                ? ""
                                : Words.number(life.at("/entry").doubleValue()) + "-")
                        + Words.number(life.at("/time").doubleValue())
                        + (life.at("/status").asString().equals("failure") ? "F" : "S")
                        + (life.at("/count").intValue() == 1 ? "" : "x" + life.at("/count")));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/layouts/configurations.txt", delimiter = '|', quoteCharacter = '~')
    void tablesGiveTheFiguresThatWereWorkedOutByHand(String route, String tables, String expected) {
        Api.Reply reply = api.upload("/fleet/" + route, (Object[]) tables(tables));
        Answers.assertBrief(
                brief(reply, route.startsWith("lives") ? ConfigurationTest::lives : ConfigurationTest::report),
                expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Fleet: $A & On wing: Reg,Part,S/N / A1,pump,7 | | pump 1/0/0/0 in 1800 installedIncomplete",
                "Aircraft: $A & Installed: Reg,Part / A1,pump / A1,pump | | pump 1/0/0/0 in 1800",
                "Sheet4: $A | ?aircraft.sheet=Sheet4 | pump 1/0/0/0 in 1800",
                "Sheet4: $A | | pump 1/0/0/0 in 5400 unreadSheets"
            })
    void aSheetIsUsedForAircraftOrInstalledUnitsOnlyIfItsNameOrAnOptionSaysSo(
            String sheets, String query, String expected) {
        byte[] book = Workbooks.of(tables("Removals: $R & Parts: Part,A/C type,QPA / pump,jet,2 & " + sheets));
        Answers.assertBrief(
                brief(
                        api.post("/fleet/reliability" + Objects.toString(query, ""), FileRoute.XLSX, book),
                        ConfigurationTest::report),
                expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Reg,Type,Base / A1,jet,home | [] [aircraft]",
                "Reg,P/N,ATA,S/N,TSO / A1,pump,28,7,100 | [] [installed]",
                "aircraft,part,position / A1,pump,1 | [] [installed]",
                "P/N,A/C type,Family / v1,jet,valve | [parts] []",
                "Reg,Type,2025-01,2025-02 / A1,jet,310,280 | [utilisation] []"
            })
    void aPreviewTellsTheTablesApart(String table, String expected) {
        JsonNode preview =
                api.postCsv("/tables/preview", table.replace(" / ", "\n")).ok();
        assertThat((preview.at("/holds") + " " + preview.at("/alsoHolds")).replace("\"", ""))
                .isEqualTo(expected);
    }

    @Test
    void aFamilyHasTheAlertAndTheSparesAndItsMembersHaveNone() {
        String removals = "Date,Reg,Part,Status,P/N on / 2025-01-20,A1,v1,U,v2"
                + IntStream.rangeClosed(1, 9)
                        .mapToObj(" / 2025-03-0%d,A1,v2,U,v2"::formatted)
                        .collect(Collectors.joining());
        JsonNode report = api.upload("/fleet/reliability?window=1&baseline=2", (Object[]) tables(
                        "removals: " + removals + " & parts: Part,QPA,Family,TAT / v1,1,valve,30 / v2,1,valve,30"))
                .ok();
        assertThat(report.at("/alerts").toString()).isEqualTo("[\"valve\"]");
        assertThat(report.at("/families/valve/spares").intValue()).isPositive();
        assertThat(Stream.of("spares", "alert/level", "trend/statistic", "mtbur", "months")
                        .map(field -> report.at("/parts/v2/" + field).isNull()))
                .containsOnly(true);
        assertThat(report.at("/parts/v2/family").asString()).isEqualTo("valve");
    }

    private Api.Reply plan(String fleet, String items) {
        String months = Stream.of("A1", "B2")
                .flatMap(name -> IntStream.rangeClosed(1, 12)
                        .mapToObj(m -> "{'aircraft':'%s','month':'2025-%02d','hours':300,'cycles':%d}"
                                .formatted(name, m, name.equals("A1") ? 100 : 300)))
                .collect(Collectors.joining(","));
        return api.post(
                "/programme/plan",
                "{'annualHours':3000,'newAtStart':true,'checks':[{'name':'A','interval':1000,'downtimeCost':0}],'utilisation':["
                        + months + "]," + fleet + ",'items':[" + items + "]}");
    }

    @Test
    void aPlanIsForOneTypeAndCountsCyclesFlownOnAnother() {
        String fleet = """
                'annualCycles':1000,'aircraft':[{'name':'A1','type':'jet'},{'name':'B2','type':'prop'}],'parts':[{'name':'pump','quantity':1}],
                'removals':[{'date':'2025-06-30','aircraft':'B2','part':'pump','serial':'7','status':'failure','workscope':'repair'},
                  {'date':'2025-09-30','aircraft':'A1','part':'pump','serial':'8','status':'convenience','serialOn':'7'}]
                """;
        String item = "{'name':'pump','clock':'cycles','maxInterval':1000," + ITEM + "}";
        plan(fleet, item).problem(400, "/type", "one aircraft type");
        // 1,800 cycles on B2 and 300 on A1, at the planned 3 hours each.
        assertClose(plan(fleet + ",'type':'JET'", item).ok().at("/items/0/pastHardTime/0/age"), 6300, 1e-12);
    }

    @Test
    void anItemMayNameAFamilyOrItsPartNumbers() {
        String fleet = """
                'perAircraft':true,'parts':[{'name':'v1','quantity':1,'family':'valve'},{'name':'v2','family':'valve'}],
                'installed':[{'aircraft':'A1','part':'v2'},{'aircraft':'B2','part':'v1'}],
                'removals':[{'date':'2025-06-30','aircraft':'A1','part':'v1','status':'failure'}]
                """;
        Function<String, String> planned =
                name -> plan(fleet, "{'name':'" + name + "','maxInterval':1000," + ITEM + "}")
                        .ok()
                        .at("/items")
                        .valueStream()
                        .map(item -> Stream.of("name", "failures", "suspensions", "annualCost")
                                .map(field -> item.path(field).asString())
                                .collect(Collectors.joining(" "))
                                .strip())
                        .collect(Collectors.joining(", "));
        assertThat(planned.apply("valve")).isEqualTo("valve 1 2 30.0");
        assertThat(planned.apply("v2")).isEqualTo("v2 0 1 15.0, v1 1 1");
        Function<String, List<String>> warnings =
                other -> plan(fleet, "{'name':'v2'," + ITEM + "},{'name':'" + other + "'," + ITEM + "}")
                        .ok()
                        .at("/warnings")
                        .findValuesAsString("code");
        assertThat(warnings.apply("v1")).doesNotContain("positionsCountedTwice");
        assertThat(warnings.apply("valve")).contains("positionsCountedTwice");
    }

    /** Both aircraft fly v1 until September without a failure. After that, v2 is removed every month. */
    private JsonNode plannedValve(String name, String fields, int lastMonth, boolean hidden) {
        String removals = Stream.of("A1", "B2")
                .flatMap(aircraft -> IntStream.rangeClosed(9, lastMonth)
                        .mapToObj(m -> "{'date':'2025-%02d-28','aircraft':'%s','part':'%s',%s}"
                                .formatted(
                                        m,
                                        aircraft,
                                        m == 9 ? "v1" : "v2",
                                        m == 9 ? "'status':'suspension','partOn':'v2'" : fields)))
                .collect(Collectors.joining(","));
        return plan(
                        "'parts':[{'name':'v1','quantity':1,'family':'valve'},{'name':'v2','family':'valve'}],'removals':["
                                + removals + "]",
                        "{'name':'" + name + "','requiredReliability':0.01,"
                                + (hidden
                                        ? "'testInterval':1000," + ITEM.replace("Detectable':true", "Detectable':false")
                                        : ITEM)
                                + "}")
                .ok()
                .at("/items/0");
    }

    @Test
    void aFamilyHasTheLimitOfItsWorstInstalledPartNumber() {
        String failure = "'status':'failure','partOn':'v2'";
        double own = plannedValve("v2", failure, 12, false).at("/limit").doubleValue();
        JsonNode family = plannedValve("valve", failure, 12, false);
        assertThat(own).isLessThan(1000);
        assertClose(family.at("/limit"), own, 1e-12);
        assertThat(family.at("/reasons").toString()).contains("The records of 'v2' alone");
        assertThat(plannedValve("valve", "'status':'failure'", 12, false)
                        .at("/limit")
                        .doubleValue())
                .isLessThanOrEqualTo(own);
    }

    @Test
    void aFamilyHasTheEventRateOfItsWorstInstalledPartNumber() {
        String fleet = """
                'parts':[{'name':'v1','quantity':1,'family':'valve'},{'name':'v2','family':'valve'}],
                'installed':[{'aircraft':'A1','part':'v2'},{'aircraft':'B2','part':'v1'}],
                'removals':[{'date':'2025-09-30','aircraft':'A1','part':'v1','status':'suspension'}],
                'safety':{'flightHours':2,'events':[{'name':'valve'},{'name':'other','rate':1e-7}],
                'gates':[{'name':'top','type':'and','inputs':['valve','other']}],'situations':[{'top':'top','class':'R2'}]}
                """;
        JsonNode item = plan(fleet, "{'name':'valve','clock':'hours'," + ITEM + "}")
                .ok()
                .at("/items/0");
        // The upper bound at 95% after no failure in the 900 hours of v2.
        assertClose(item.at("/eventRate"), -Math.log(0.05) / 900, 1e-9);
        assertThat(item.at("/reasons").toString()).contains("separately for 'v1', 'v2'");
    }

    @Test
    void aFamilyShowsNoRequiredReliabilityBeforeItsNewPartNumberHasBeenTested() {
        JsonNode item = plannedValve("valve", "", 9, true);
        assertThat(item.at("/requirement").asString()).isEqualTo("notShown");
        assertThat(item.at("/reasons").toString()).contains("the part number 'v2' is installed, but no unit");
    }

    @Test
    void aUnitThatIsNotTheOneThatWasInstalledShowsAMissingRemoval() {
        Function<String, String> reasons =
                next -> plan("""
                        'removals':[{'date':'2025-03-31','aircraft':'A1','part':'pump','serial':'1','serialOn':'2','status':'failure'},
                          {'date':'2025-09-30','aircraft':'A1','part':'pump','serial':'%s','status':'failure'}]
                        """.formatted(next), "{'name':'pump','requiredReliability':0.01," + ITEM + "}")
                        .ok()
                        .at("/items/0/reasons")
                        .toString();
        assertThat(reasons.apply("2")).doesNotContain("may be missing");
        assertThat(reasons.apply("3")).contains("may be missing 1 of this item's removals");
    }

    @Test
    void hiddenFailuresWithoutASerialNumberShowNoRequiredReliability() {
        String removals = IntStream.rangeClosed(1, 12)
                .mapToObj(m ->
                        "{'date':'2025-%02d-28','aircraft':'%s','part':'pump','status':'suspension','finding':'confirmed','workscope':'repair'}"
                                .formatted(m, m % 2 == 0 ? "A1" : "B2"))
                .collect(Collectors.joining(","));
        JsonNode item = plan(
                        "'removals':[" + removals + "]",
                        "{'name':'pump','requiredReliability':0.01,'testInterval':100,"
                                + ITEM.replace("Detectable':true", "Detectable':false") + "}")
                .ok()
                .at("/items/0");
        assertThat(item.at("/requirement").asString()).isEqualTo("notShown");
        assertThat(item.at("/reasons").toString()).contains("failed units without a serial number");
    }

    @Test
    void anItemThatOnlyAnotherTypeCarriesHasNoTaskAndNoPlaceInTheFaultTrees() {
        String fleet = """
                'type':'jet','aircraft':[{'name':'A1','type':'jet'},{'name':'B2','type':'prop'}],
                'parts':[{'name':'pump','quantity':1},{'name':'fan','quantity':1,'type':'prop'}],
                'removals':[{'date':'2025-06-30','aircraft':'A1','part':'pump','status':'failure'}]
                """;
        String items = "{'name':'Fan','maxInterval':1000," + ITEM + "},{'name':'pump','maxInterval':1000," + ITEM + "}";
        JsonNode plan = plan(fleet, items).ok();
        assertThat(plan.at("/items").findValuesAsString("outcome")).containsExactly("noTaskNeeded", "scheduled");
        assertClose(plan.at("/annualCost"), 30, 1e-12);
        assertThat(plan.at("/warnings").findValuesAsString("code"))
                .contains("itemsNotCarried")
                .doesNotContain("noRecords");
        String trees = """
                ,'safety':{'flightHours':2,'events':[{'name':'Fan','rate':1e-6},{'name':'pump','rate':1e-6}],
                'gates':[{'name':'top','type':'and','inputs':['Fan','pump']}],'situations':[{'top':'top','class':'R2'}]}
                """;
        assertThat(plan(fleet + trees, items).problem(422).at("/detail").asString())
                .contains("only for other aircraft types");
    }

    @Test
    void aTypeWithFewerRemovalsIsNotTakenForAGapButATypeWithNoneIs() {
        String removals = IntStream.range(0, 60)
                .mapToObj(day -> " / " + LocalDate.of(2025, 1, 1).plusDays(day * 3 / 2) + ",A1,pump,U")
                .collect(Collectors.joining());
        Function<String, List<String>> warnings =
                parts -> api.upload("/fleet/reliability", (Object[]) tables("removals: Date,Reg,Part,Status" + removals
                                + " & aircraft: $A & parts: Part,Type,QPA / " + parts))
                        .ok()
                        .at("/warnings")
                        .findValuesAsString("code");
        assertThat(warnings.apply("pump,jet,1")).doesNotContain("removalsMayBeMissing");
        assertThat(warnings.apply("pump,jet,1 / pump,prop,1")).contains("removalsMayBeMissing");
    }
}
