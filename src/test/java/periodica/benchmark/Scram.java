package periodica.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs SCRAM's analysis by binary decision diagrams. */
final class Scram {
    private static final Pattern TIME = Pattern.compile("<(?:products|probability|uncertainty)>([^<]+)<");

    private Scram() {}

    /** Returns the report up to a line, and stops SCRAM before it lists the cut sets. */
    static String report(Path file, String upTo, String... options) throws IOException {
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of("scram", file.toString(), "--bdd", "--probability", "true"),
                                Stream.of(options))
                        .toList())
                .start();
        try (BufferedReader report = process.inputReader()) {
            return report.lines().takeWhile(line -> !line.contains(upTo)).collect(Collectors.joining());
        } finally {
            process.destroyForcibly();
        }
    }

    /** Returns the analysis time in a report, which leaves out reading and writing. */
    static double seconds(String report) {
        assertThat(report).containsPattern(TIME);
        return TIME.matcher(report)
                .results()
                .mapToDouble(time -> Double.parseDouble(time.group(1)))
                .sum();
    }
}
