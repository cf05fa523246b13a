package periodica.programme.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Words;
import periodica.testing.Api;
import periodica.testing.Workbooks;
import tools.jackson.databind.JsonNode;

/** In these tables, a bar separates the rows. */
class EscalationTablesTest {
    private static final String ROUTE = "/programme/escalation?acceptable=0.05";
    private static final String TASKS = "Task,Interval,Proposed|a,750,900";
    private static final String HISTORY = "Task,Since last,Finding|a,100,none";

    private static Api.Reply send(String query, String tasks, String findings) {
        return Api.shared()
                .upload(
                        ROUTE + Objects.toString(query, ""),
                        "tasks",
                        tasks.replace('|', '\n'),
                        "findings",
                        findings.replace('|', '\n'));
    }

    /** {@code expected} is either the values of some fields of the first task, or 400 and a part of the error. */
    private static void assertAnswer(Api.Reply reply, String expected, String... fields) {
        if (expected.startsWith("400 ")) {
            reply.problem(400, expected.substring(4));
        } else {
            JsonNode task = reply.ok().at("/tasks/0");
            assertThat(Stream.of(fields)
                            .map(task::path)
                            .map(value -> value.isNumber() ? Words.number(value.doubleValue()) : value.asString())
                            .collect(Collectors.joining(" ")))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        Task,Interval (FH),Proposed interval (FH)|a,100,120                  ; 100 120 hours sample
        Task,Current interval,New interval|a,100 FC,120 FC                   ; 100 120 cycles sample
        Task,Interval,Unit,Proposed|a,3,MO,4                                 ; 91.25 121.667 days sample
        Unit,Task,Proposed,Interval|DY,a,120,100                             ; 100 120 days sample
        Task,Interval,Proposed|a,3 M,4                                       ; 91.25 121.667 days sample
        Task,Interval FH,Interval DY,Proposed FH,Proposed DY|a,,100,,120|b,750,,900, ; 100 120 days sample
        Task no,Task name,Interval,Proposed|a,Lubricate,100,120              ; 100 120 hours sample
        Task,Interval,Proposed,Source|a,100,120,ALI                          ; 100 120 hours mandatory
        Task,Interval,Proposed,CMR|a,100,120,X                               ; 100 120 hours mandatory
        Task,Interval,Proposed,CMR|a,100,120,No                              ; 100 120 hours sample
        Task,Interval,Proposed,Remarks|a,100,120,not mandatory               ; 100 120 hours sample
        Task,Interval,Proposed,Mandatory,Remarks|a,100,120,no,AD cancelled   ; 100 120 hours sample
        Task,Interval,Proposed,Mandatory|a,100,120,perhaps                   ; 400 yes or no
        Task,Interval,Proposed|a,100 FH,120 FC                               ; 400 the same unit
        Task,Interval,Proposed|a,100 FH / 30 DY,120 FH                       ; 400 several units
        Task,Interval,Proposed,Unit|a,100,120,furlongs                       ; 400 not recognised
        Task,Interval,Proposed|a,100, ; 100 100 hours hold
            Task,Interval,Proposed|a,,120 ; 400 interval is missing
            Task,Interval,Proposed,Escalation allowed|a,100,120,No ; 100 120 hours mandatory
            CMR tasks (ALS Part 3)|Task,Interval,Proposed|a,100,120 ; 400 mentions mandatory tasks
            Task,Interval,Proposed,Calendar limit|a,100,120,4 MO ; 400 further limit
        Task,Interval,Proposed,Acceptable|a,100,120,5                        ; 400 Acceptable
        Task,Interval,MPD interval,Existing interval,Proposed|a,100,90,80,120 ; 400 intervalColumn
        """)
    void aTableOfTasksIsReadOrRefused(String tasks, String expected) {
        assertAnswer(send("", tasks, HISTORY), expected, "interval", "proposed", "unit", "verdict");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        Finding|NIL|No findings|minor|Major|FAILED          ;                            ; 5 2 1
        Result|Sat|Unsat|OK|Pass|Fail                       ;                            ; 5 2 0
        Finding|Y|N|No                                      ;                            ; 3 1 0
        Findings|0|2|0                                      ;                            ; 3 1 0
        Finding,Severity|none,|crack,significant|dirt,minor|yes, ;                       ; 4 2 1
        Finding,Significant|yes,no|yes,yes|no,no|no,        ;                            ; 4 1 1
        Finding|none|Cat 2|Cat 1|done                       ; &significantValues=cat 2&minorValues=Cat 1&noneValues=done ; 4 1 1
        Finding|none||-|major                               ; &blankIsNone=true          ; 4 1 0
        Finding|none||major                                 ;                            ; 400 blankIsNone
        Finding|none|N/A                                    ; &blankIsNone=true          ; 400 'N/A' is not recognised
        Finding|none|S                                      ;                            ; 400 'S' is not recognised
        Result|Y|N                                          ;                            ; 400 'Y' is not recognised
        Result,Finding|OK,crack|OK, ; ; 400 'crack' is not recognised
            Result,Finding|OK,major|OK,|Fail,nil|OK,minor ; ; 4 2 1
            Result,NRC no|Pass,|Pass,N-17|Pass,N/A ; ; 3 1 0
            Finding,Remarks|nil,Crack out of limits|nil,No cracks or leaks|nil,Checked for leaks|minor,Worn ; ; 4 1 1
            Finding,WO status|nil,Closed|nil,Deferred ; ; 400 not done
            Finding,WO status|nil,Closed|nil,Open ; &findings.leaveOutRows=WO status=Open ; 1 0 0
            Finding,Performed|nil,Y|nil,N ; ; 400 not done
        Finding,Severity|none,major                         ;                            ; 400 contradicts
        Count,Findings|100,3                                ;                            ; 400 several accomplishments
        Remarks|none                                        ;                            ; 400 finding
        """)
    void theWordsForFindingsAreReadOrRefused(String columns, String query, String expected) {
        String history = "Task,FH since last," + columns.replace("|", "|a,700,");
        assertAnswer(
                send(query == null ? "" : query.replace(' ', '+'), TASKS, history),
                expected,
                "accomplishments",
                "significant",
                "minor");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        750 FH ; Reg,A/C hours|X,1000|Y,500|X,1700:30|Y,1100                   ; 2 700.5
        750 FC ; Reg,TAH,TAC|X,1000,500|X,2400,1210                            ; 1 710
        4 MO   ; Tail,Completed|X,14/03/2025|x,02/07/2025                      ; 1 110
        120    ; Tail,Date|X,2025-03-14|X,2025-07-02                           ; 1 110
        750 FC ; FH since last,FC since last|1400,700                          ; 1 700
        4 MO   ; Since last,Unit|3,MO|100,DY|2,MO                              ; 3 100
        750 FH ; Reg,Date,FH since last|X,2025-01-01,|X,2025-04-01,700|X,2025-04-01,700 ; 1 700
        750 FH ; Tail,Date|X,2025-03-14|X,2025-07-02                           ; 400 Units are not converted
        750    ; Tail,Date|X,2025-03-14|X,2025-07-02                           ; 400 another unit
        750 FH ; Reg,WO,FH since last|X,17,700|X,18,700|X,17,700 ; 2 700
            750 FH ; Reg,Date,FH since last|X,2025-01-01,700|X,2025-01-02,700 ; 1 700
            750 FH ; Reg,A/C hours|G-ABA,1000|GABA,1700 ; 1 700
            750 FH ; Reg,A/C hours,FH since last|X,1000,|X,1400,750 ; 1 400
            120 DY ; Reg,Perf. date,Next due|X,2025-03-14,2025-07-12|X,2025-07-02,2025-10-30 ; 1 110
            750 FH ; Reg,A/C hours|X,60000|X,84000 ; 400 another unit
            750 FH ; FH since last|10000|10700 ; 400 totals
            400    ; Reg,TAH,TAC|X,1000,500|X,1730,890 ; 400 several units
            750 FH ; Cycles since last|700                                         ; 400 Units are not converted
        750 FH ; Since last|700 FH|100 DY                                      ; 400 Units are not converted
        750 FH ; Since last|700|-700                                           ; 400 negative
        750 FH ; Reg,Date,A/C hours|X,2025-01-01,1700|X,2025-04-01,1000        ; 400 on an earlier date
        """)
    void intervalsAreGivenOrDerivedInTheUnitOfTheirTask(String interval, String columns, String expected) {
        String tasks = "Task,Interval,Proposed|a,%1$s,%1$s".formatted(interval);
        assertAnswer(
                send("", tasks, "Task,Finding," + columns.replace("|", "|a,none,")),
                expected,
                "accomplishments",
                "longestFlown");
    }

    @Test
    void whatIsTakenForGrantedIsWarnedOf() {
        JsonNode answer = send(
                        "&ignoreOtherTasks=true",
                        "Task,Interval,Proposed|28-AWL-01,100,120",
                        "Task,Days since last,Finding|28-awl-01,100,defect|other,100,none")
                .ok();
        assertThat(answer.at("/warnings").findValuesAsString("code"))
                .containsExactlyInAnyOrder(
                        "mandatoryAssumed",
                        "unitFromFindings",
                        "findingsNotClassified",
                        "otherTasksIgnored",
                        "namesMatched");
    }

    @Test
    void repeatedRowsCanBeKeptApart() {
        String history = "Task,Reg,Date,Since last,Finding|a,X,2025-01-01,700,none|a,X,2025-01-01,700,major";
        assertAnswer(send("", TASKS, history), "1 1", "accomplishments", "significant");
        assertAnswer(send("&mergeRows=false", TASKS, history), "2 1", "accomplishments", "significant");
    }

    @Test
    void oneWorkbookCanHoldBothTables() {
        byte[] workbook = Workbooks.of(
                "History", "Task,FH since last,Count,Finding\na,900,59,none", "Tasks", TASKS.replace('|', '\n'));
        JsonNode answer = Api.shared().upload(ROUTE, "findings", workbook).ok();
        assertClose(answer.at("/tasks/0/upper"), 1 - Math.pow(0.05, 1.0 / 59), 1e-9);
        assertThat(answer.at("/warnings")).isEmpty();
    }

    @Test
    void aSecondHistoryDoesNotSilentlyReplaceThatOfAWorkbook() {
        byte[] workbook =
                Workbooks.of("History", "Task,FH since last,Finding\na,700,major", "CMR", TASKS.replace('|', '\n'));
        Function<String, Api.Reply> send = query -> Api.shared()
                .upload(ROUTE + query, "tasks", workbook, "findings", "Task,FH since last,Finding\na,700,none");
        send.apply("").problem(400, "second history");
        assertAnswer(send.apply("&tasks.sheet=CMR"), "0 mandatory", "significant", "verdict");
    }
}
