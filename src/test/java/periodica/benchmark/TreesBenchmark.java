package periodica.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import periodica.formats.openpsa.OpenPsa;
import periodica.safety.diagram.CutSets;
import periodica.safety.diagram.TopEvent;
import periodica.safety.tree.FaultTree;
import periodica.testing.PublicData;

/** The Aralia fault trees, beside SCRAM's own analysis times. */
public final class TreesBenchmark {
    private static final Pattern TIME = Pattern.compile("<(?:products|probability)>([^<]+)<");

    private TreesBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = PublicData.folder("aralia");

        double[] totals = new double[4];
        for (Map<String, String> row : PublicData.rows(folder.resolve("expected.csv"))) {
            if (row.get("probability").isEmpty()) {
                continue;
            }
            Path file = folder.resolve(row.get("file"));
            FaultTree tree = OpenPsa.read(List.of(PublicData.upload(file)), 1, gates -> {})
                    .tree();
            int top = tree.node(row.get("top_gate"));
            double probability = Timing.median(
                    1,
                    () -> assertClose(
                            TopEvent.compile(tree, top)
                                    .evaluate(tree.chancesAfter(1))
                                    .probability(),
                            Double.parseDouble(row.get("probability")),
                            1e-5));
            double counted = Timing.once(() -> assertThat(
                            CutSets.of(TopEvent.compile(tree, top)).countByOrder().values().stream()
                                    .reduce(BigInteger::add))
                    .contains(new BigInteger(row.get("cut_sets"))));
            double peerProbability = scram(file, "--limit-order", "1");
            double peerCounted =
                    finishes(row, "all_cut_sets_s") ? scram(file, "--limit-order", "10000", "--cut-off", "0") : 0;
            Timing.report(
                    "%-13s probability %.3f s (SCRAM %.3f); with counts %.3f s (SCRAM %.3f)",
                    row.get("file"), probability, peerProbability, counted, peerCounted);
            totals[0] += finishes(row, "prob_only_s") ? probability : 0;
            totals[1] += finishes(row, "prob_only_s") ? peerProbability : 0;
            totals[2] += finishes(row, "all_cut_sets_s") ? counted : 0;
            totals[3] += peerCounted;
        }
        Timing.report(
                "Over the trees that SCRAM finishes: probability %.2f s (SCRAM %.2f); with counts %.2f s (SCRAM %.2f)",
                totals[0], totals[1], totals[2], totals[3]);
    }

    private static boolean finishes(Map<String, String> row, String column) {
        return Character.isDigit(row.get(column).charAt(0));
    }

    /** Returns the analysis time in SCRAM's report, and stops it before it lists the cut sets. */
    private static double scram(Path file, String... options) throws IOException {
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of("scram", file.toString(), "--bdd", "--probability", "true"),
                                Stream.of(options))
                        .toList())
                .start();
        try (BufferedReader report = process.inputReader()) {
            String head = report.lines()
                    .takeWhile(line -> !line.contains("</performance>"))
                    .collect(Collectors.joining());
            assertThat(head).containsPattern(TIME);
            return TIME.matcher(head)
                    .results()
                    .mapToDouble(time -> Double.parseDouble(time.group(1)))
                    .sum();
        } finally {
            process.destroyForcibly();
        }
    }
}
