package periodica.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import periodica.formats.Sheets;
import periodica.testing.Api;
import periodica.testing.Example;
import periodica.web.files.FileRoute;

/** Seeded mutations of every example and of every file format. Raise fuzz.rounds, or change fuzz.seed, to search further. */
@Tag("slow")
class FuzzTest {
    private static final Api API = Api.start("periodica.limits.compute-seconds=1");
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 8);
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "1e-300",
            "1e300",
            "1e-30",
            "1e30",
            "1e-9",
            "1e9",
            "0.9999999999999999",
            "1.7e308",
            "3e-308",
            "2147483647");
    private static final List<String> SCRAPS = List.of(
            "null", "[]", "{}", "\"\"", "true", ",", ";", "\t", "\n", "\"", ":", "<", ">", "&", "\u0000", "\uFEFF", "é",
            "\\ud800", "-", ".");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w-]*");

    /** A body with the way to send it. */
    private record Seed(String name, byte[] bytes, Function<byte[], Api.Reply> send) {
        @Override
        public String toString() {
            return name;
        }
    }

    @AfterAll
    static void stop() {
        API.close();
    }

    static Stream<Seed> seeds() throws IOException {
        String design = "?annualHours=3000&step=50&maxInterval=6000&maxChecks=3&downtimeCost=400";
        String transitions = "3 3\n0 1 0.5 go\n1 2:2 0.25:0\n";
        String items =
                "name,safety,redundant,detectable,monitorable,economical,cost,failureCost,requiredReliability\nP,yes,no,no,no,no,5,50,0.9\n";
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(workbook, "test", "1.0")) {
            var sheet = book.newWorksheet("Pumps");
            sheet.value(0, 0, "time");
            sheet.value(0, 1, "status");
            sheet.value(1, 0, 51.5);
            sheet.style(1, 0).format("[h]:mm").set();
            sheet.value(1, 1, "F");
        }
        return Stream.concat(
                Example.all().stream()
                        .map(example -> new Seed(
                                example.file().toString(),
                                example.bytes(),
                                body -> API.post(example.route(), example.type(), body))),
                Stream.of(
                        text("tra", transitions, body -> API.upload("/markov/import", "transitions", body)),
                        text(
                                "lab",
                                "0=\"init\" 1=\"down\"\n0: 0\n2: 1\n",
                                body -> API.upload("/markov/import", "transitions", transitions, "labels", body)),
                        text(
                                "ages",
                                "age;status;qty;lastGood;entry\n1.234,5;F;2;100;50\n12:30;S;1;;0\n900;F;1;;\n2 000;S;4;;10\n",
                                body -> API.post("/estimation/life", "text/csv", body)),
                        text(
                                "log",
                                "unit,time,state\n1,0,A\n1,5,D\n1,9,A\n2,0,A\n2,7,A\n",
                                body -> API.post("/estimation/state-graph?observed=continuous", "text/csv", body)),
                        text(
                                "tasks",
                                "name,cost,maxInterval,failureCost,life,mu,sigma,costTable\nA,5,900\nB,5,,90,lognormal,7,0.5\nC,,,,,,,50=2 900=1\n",
                                body -> API.post("/programme/grouping" + design, "text/csv", body)),
                        text(
                                "items",
                                items,
                                body -> API.upload(
                                        "/programme/plan" + design,
                                        "records",
                                        "part,time,status\nP,700,F\nP,900,F\nP,1200,F\n",
                                        "items",
                                        body)),
                        text(
                                "expressions",
                                "<opsa-mef><define-parameter name='p'><mul><float value='1e-3'/><int value='2'/></mul></define-parameter><define-gate name='g'><atleast min='1'><event name='e'/></atleast></define-gate>"
                                        + "<define-basic-event name='e'><periodic-test><parameter name='p'/><float value='0.1'/><float value='100'/><float value='50'/><float value='480'/></periodic-test></define-basic-event></opsa-mef>",
                                body -> API.post("/safety/fault-tree", "application/xml", body)),
                        new Seed(
                                "multipart",
                                Api.multipart("transitions", transitions),
                                body -> API.post("/markov/import", "multipart/form-data; boundary=cut", body)),
                        new Seed(
                                "xlsx",
                                workbook.toByteArray(),
                                body -> API.post("/estimation/life", FileRoute.XLSX, body))));
    }

    static Stream<Seed> fleetSeeds() {
        String removals =
                "Date on,Date off,Reg,P/N,S/N,ATA,QPA,TSI,Type,NFF\n31/12/2024,20/01/2025,A,P,1,28,2,205,U,N\n"
                        + "20/01/2025,14 Feb 25,A,P,2,28,2,250,U,Y\n";
        String grid = "Reg,Unit,2025-01,Feb-25\nA,FH,310,280\nA,FC,62,56\nB,FH,,300\n";
        return Stream.of(
                text("removals", removals, body -> API.upload("/fleet/lives", "removals", body, "utilisation", grid)),
                text(
                        "grid",
                        grid,
                        body -> API.upload(
                                "/fleet/reliability?window=1&baseline=1", "removals", removals, "utilisation", body)));
    }

    /** The preview reads every cell, and also looks for each kind of table. */
    static Stream<Seed> formatSeeds() {
        Function<byte[], Api.Reply> preview = body -> API.post("/tables/preview", FileRoute.BYTES, body);
        Function<byte[], Api.Reply> life = body -> API.post("/estimation/life", FileRoute.BYTES, body);
        byte[] xls = Sheets.resource("cells.xls");
        return Stream.of(
                new Seed("xls", xls, preview),
                // A change of length would only ever break the container, so this keeps the length of the records.
                new Seed("xls records", xls, body -> preview.apply(overlaid(xls, body))),
                new Seed("ods", Sheets.resource("cells.ods"), preview),
                new Seed("ods content", Sheets.resource("content.xml"), body -> preview.apply(Sheets.ods(body))),
                new Seed("xml", Sheets.resource("excel-2003.xml"), preview),
                new Seed("html", Sheets.resource("report.html"), preview),
                text("ruled", "Hours Status\n----- ------\n  812 F\n12950 S\n\n(2 rows affected)\n", life),
                text(
                        "gaps",
                        "Pumps   Page 1\n\nS/N   Hours  Status\nA1      812  F\nA2    1 950  S\n\fA3      700  F\n",
                        life),
                text("words", "Hours Status\n812 F\n12950 S\n", life),
                text(
                        "phases",
                        "toplevel T; T pand<= G c; G spare a b; D fdep c a; Q seq a c; a lambda=1 phases=2; b lambda=2 phases=3 dorm=0.5; c lambda=1;",
                        body -> API.post("/safety/dynamic-fault-tree?times=1", "text/plain", body)));
    }

    /** Changes a few bytes of a file, at places that its mutation decides. */
    private static byte[] overlaid(byte[] original, byte[] mutated) {
        byte[] changed = original.clone();
        Random random = new Random(Arrays.hashCode(mutated));
        for (int left = Arrays.equals(original, mutated) ? 0 : 4; left > 0; left--) {
            changed[random.nextInt(changed.length)] = (byte) random.nextInt(256);
        }
        return changed;
    }

    private static Seed text(String name, String text, Function<byte[], Api.Reply> send) {
        return new Seed(name, text.getBytes(StandardCharsets.UTF_8), send);
    }

    @ParameterizedTest
    @MethodSource({"seeds", "fleetSeeds", "formatSeeds"})
    void noMutationCausesAFailureOrANumberThatIsNone(Seed seed) {
        assertThat(seed.send().apply(seed.bytes()).status()).isIn(200, 422);
        Random random = new Random(Long.getLong("fuzz.seed", 1) + seed.name().hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            String text = new String(seed.bytes(), StandardCharsets.ISO_8859_1);
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                text = mutated(text, random);
            }
            Api.Reply reply = seed.send().apply(text.getBytes(StandardCharsets.ISO_8859_1));
            assertThat(reply.status()).as("%s%n%s", reply.text(), text).isIn(200, 400, 413, 422);
            assertThat(reply.text()).as(text).doesNotContainPattern("\"status\":500|[:,\\[]\"?-?(NaN|Infinity)");
        }
    }

    /** Mostly swaps numbers and words, which gets past the parser and into the solvers. */
    private static String mutated(String text, Random random) {
        int kind = random.nextInt(10);
        List<MatchResult> found =
                (kind < 6 ? NUMBER : WORD).matcher(text).results().toList();
        if (kind < 8 && !found.isEmpty()) {
            var chosen = found.get(random.nextInt(found.size()));
            String other = kind < 6
                    ? NUMBERS.get(random.nextInt(NUMBERS.size()))
                    : found.get(random.nextInt(found.size())).group();
            return text.substring(0, chosen.start()) + other + text.substring(chosen.end());
        }
        int at = random.nextInt(text.length() + 1);
        String scrap = new String(
                SCRAPS.get(random.nextInt(SCRAPS.size())).getBytes(StandardCharsets.UTF_8),
                StandardCharsets.ISO_8859_1);
        return text.substring(0, at)
                + (kind == 8 ? scrap : String.valueOf((char) random.nextInt(256)))
                + text.substring(Math.min(text.length(), at + random.nextInt(6)));
    }
}
