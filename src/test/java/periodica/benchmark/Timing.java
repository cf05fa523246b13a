package periodica.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Stopwatches for the benchmarks whose runs are too long for JMH, and the peers' side of each. */
final class Timing {
    private Timing() {}

    /** Returns the median seconds of some runs, after one that warms up. */
    static double median(int runs, Runnable work) {
        return medians(runs, work)[0];
    }

    /** Returns the median seconds of each job. They take turns, so that a slow spell of the machine hits them alike. */
    static double[] medians(int runs, Runnable... jobs) {
        Stream.of(jobs).forEach(Runnable::run);
        double[][] seconds = new double[jobs.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int job = 0; job < jobs.length; job++) {
                seconds[job][run] = once(jobs[job]);
            }
        }
        return Stream.of(seconds)
                .mapToDouble(times -> DoubleStream.of(times).sorted().toArray()[runs / 2])
                .toArray();
    }

    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Runs a task of src/test/python/peers.py, and returns the numbers that it prints. */
    static double[] python(Object... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(
                        Stream.of("python3", "src/test/python/peers.py"),
                        Stream.of(arguments).map(Object::toString))
                .toList());
        // Settings that pin OpenBLAS to an old processor would slow the peer.
        command.environment().keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
        return Stream.of(output(command).strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("exit status of %s", command.command()).isZero();
        return output;
    }

    static void report(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
