package periodica.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import periodica.safety.tree.FaultTree;
import periodica.testing.PublicData;
import periodica.testing.Trees;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The Aralia fault trees, renamed and shuffled, over HTTP, beside SCRAM's own analysis times on the original files. */
public final class TreesBenchmark {
    private static final int PASSES = 5;

    private TreesBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        List<Map<String, String>> rows =
                PublicData.rows(PublicData.folder("aralia").resolve("expected.csv"));
        try (FreshService service = new FreshService()) {
            compare(service, where(rows, row -> finishes(row, "prob_only_s")), "", PASSES);
            compare(service, where(rows, row -> finishes(row, "all_cut_sets_s")), "cutSets", 1);
            compare(service, where(rows, row -> row.get("file").equals("das9701.xml")), "", 1);
            // SCRAM does not finish counting these, so they are checked without a race.
            for (Map<String, String> row :
                    where(rows, row -> !row.get("cut_sets").isEmpty() && !finishes(row, "all_cut_sets_s"))) {
                check(
                        service.post("/safety/fault-tree?analyses=cutSets", "application/xml", shuffled(row, 1)),
                        row,
                        "cutSets");
            }
            for (Map<String, String> row :
                    where(rows, row -> row.get("probability").isEmpty())) {
                byte[] xml = shuffled(row, 1);
                long start = System.nanoTime();
                JsonNode bounds = JsonMapper.shared()
                        .readTree(service.post("/safety/fault-tree?bounds=true", "application/xml", xml))
                        .get("bounds");
                Timing.report("%s: %s in %.1f s", row.get("file"), bounds, (System.nanoTime() - start) / 1e9);
            }
        }
    }

    /** Each pass sends every tree once, shuffled anew. The service has the machine to itself meanwhile. */
    private static void compare(FreshService service, List<Map<String, String>> rows, String analyses, int passes)
            throws IOException {
        for (int pass = 1; pass <= passes; pass++) {
            List<byte[]> bodies = new ArrayList<>();
            double peer = 0;
            for (Map<String, String> row : rows) {
                bodies.add(shuffled(row, pass));
                peer += analyses.isEmpty()
                        ? scram(file(row), "--limit-order", "1")
                        : scram(file(row), "--limit-order", "10000", "--cut-off", "0");
            }
            List<byte[]> answers = new ArrayList<>();
            double own = Timing.once(() -> bodies.forEach(xml ->
                    answers.add(service.post("/safety/fault-tree?analyses=" + analyses, "application/xml", xml))));
            IntStream.range(0, rows.size()).forEach(tree -> check(answers.get(tree), rows.get(tree), analyses));
            Timing.report(
                    "%d trees, analyses [%s], pass %d: %.2f s; SCRAM %.2f s (%.1fx)",
                    rows.size(), analyses, pass, own, peer, peer / own);
        }
    }

    private static void check(byte[] json, Map<String, String> row, String analyses) {
        JsonNode answer = JsonMapper.shared().readTree(json);
        assertClose(answer.get("probability"), Double.parseDouble(row.get("probability")), 1e-5);
        if (!analyses.isEmpty()) {
            assertThat(answer.at("/cutSets/count").asString()).isEqualTo(row.get("cut_sets"));
        }
    }

    private static byte[] shuffled(Map<String, String> row, long seed) {
        FaultTree read = PublicData.tree(row.get("file"));
        return Trees.openPsa(Trees.shuffled(read, read.node(row.get("top_gate")), new Random(seed)));
    }

    private static Path file(Map<String, String> row) {
        return PublicData.folder("aralia").resolve(row.get("file"));
    }

    private static List<Map<String, String>> where(
            List<Map<String, String>> rows, Predicate<Map<String, String>> test) {
        return rows.stream().filter(test).toList();
    }

    private static boolean finishes(Map<String, String> row, String column) {
        return Character.isDigit(row.get(column).charAt(0));
    }

    private static double scram(Path file, String... options) throws IOException {
        return Scram.seconds(Scram.report(file, "</performance>", options));
    }
}
