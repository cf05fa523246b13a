package periodica.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import periodica.testing.Answers;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** Text whose columns are separated by spaces, and the quotation marks that make CSV lose rows. */
class SpacedTextTest {
    private static final String ROUTE = "/estimation/life?distributions=exponential";

    private final Api api = Api.shared();

    /** Returns the cells of each row as spaces split them; none if they do not. */
    private static List<String> split(String text) {
        return Sheets.of(text.getBytes(UTF_8)).stream()
                .filter(sheet -> sheet.describe(null, null, Map.of(), List.of(), 0)
                        .format()
                        .equals("text"))
                .flatMap(sheet -> Sheets.rows(sheet).stream())
                .map(row -> row.replaceAll("^\\d+: |'", ""))
                .toList();
    }

    @Test
    void aRuleGivesTheColumnsAndAFooterStaysWhole() {
        assertThat(split("""
                Part name Hours Status
                --------- ----- ------
                Fuel pump   812 U
                Valve     12950
                          1 200 S

                (3 rows affected)
                """))
                .containsExactly(
                        "Part name|Hours|Status",
                        "---------|-----|------",
                        "Fuel pump|812|U",
                        "Valve|12950",
                        "|1 200|S",
                        "(3 rows affected)");
    }

    @Test
    void titlesPageHeadersAndTheRuleAboveTotalsDoNotHideTheGaps() {
        String page = """
                \fComponent removals of the fleet     Page 1
                Part name     Hours       Qty   Remark
                Fuel pump           812     1
                Fuel  valve       12950     2   leak at the seal
                Fan                         1
                """;
        assertThat(split(page + page + "                  -----   ---\n"))
                .startsWith(
                        "Component removals of the fleet|||Page 1",
                        "Part name|Hours|Qty|Remark",
                        "Fuel pump|812|1",
                        "Fuel  valve|12950|2|leak at the seal",
                        "Fan||1",
                        "Component removals of the fleet|||Page 1")
                .endsWith("|-----|---");
    }

    @Test
    void widerValuesFarDownTheFileStayWholeAndInTheirColumns() {
        String text = "Part            Hours  Status\n" + "Pump              812  U\n".repeat(5000)
                + "Fuel pump   1 234 567  S\nHydraulic pump AB 812  S\nHydraulic pump no 12 A\n";
        assertThat(split(text)).endsWith("Fuel pump|1 234 567|S", "Hydraulic pump AB 812||S", "Hydraulic pump no 12 A");
    }

    @Test
    void aValueThatFillsItsColumnIsStillApartFromTheNext() {
        assertThat(split("Part      Reg\n" + "Pump      XX-AAA\n".repeat(5) + "PU-100-AB XX-AAB\n"))
                .endsWith("PU-100-AB|XX-AAB");
    }

    @Test
    void aUnitWithoutAHeaderStaysWithItsNumber() {
        assertThat(split("S/N  Age\nA1   812  days\nA2   900  days\n"))
                .containsExactly("S/N|Age", "A1|812  days", "A2|900  days");
    }

    @Test
    void equallyManyWordsAreCellsAndALaterLineThatDiffersIsRefused() {
        String text = "Hours Status\n812 F\n12950 S\n";
        JsonNode answer = api.postCsv(ROUTE, text).ok();
        assertThat(answer.findValue("format").asString()).isEqualTo("text");
        assertThat(answer.findValue("delimiter").asString()).isEqualTo(" ");
        assertThat(Answers.life(api.postCsv(ROUTE, text))).isEqualTo("1/1/13762");
        api.postCsv(ROUTE, text + "812 F\n".repeat(10_000) + "1 200 F\n").problem(400, "row 10004", "as many words");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Flight hours\n1 200\n12 950",
                "Age (days)\n812 d\n900 d",
                "Flight time\n12h 30m\n9h 15m",
                "Hours Status\n812 F\n1 200 S",
                "Hours  Status\n812    F\n900\tS",
                "Part name,Hours\nFuel pump,812",
                "Hours  ,  Status\n812    ,  F",
                "| Hours | Status |\n| ----- | ------ |\n| 812   | F      |"
            })
    void spacesDoNotSplitWhatMayBeOneValueOrHasADelimiter(String text) {
        assertThat(split(text)).isEmpty();
    }

    @Test
    void thePreviewPrefersARealDelimiterUnlessItIsAskedForSpaces() {
        String both = "Fleet  report\nPart   name,Hours\nFuel   pump,812\nOil    pump,900\n";
        assertThat(api.postCsv("/tables/preview", both).ok().at("/delimiter").asString())
                .isEqualTo(",");
        assertThat(api.postCsv("/tables/preview?delimiter=%20", both)
                        .ok()
                        .at("/delimiter")
                        .asString())
                .isEqualTo(" ");
        assertThat(api.postCsv("/tables/preview", "Hours  Status\n812    F\n")
                        .ok()
                        .at("/delimiter")
                        .asString())
                .isEqualTo(" ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Hours,Part\n812,PUMP\n1725,\"\n2280,\"\n4190,PUMP",
                "Hours\tPart\r\n812\tPUMP\r\n1725\t\"\r\n2280\t\"\r\n",
                "Hours,Part\n812,PUMP\n1725,\"\n2280,PUMP\n"
            })
    void aLoneQuotationMarkLosesNoRow(String text) {
        api.postCsv(ROUTE + "&allFailed=true", text).problem(400, "row 3", "quotation mark");
    }
}
