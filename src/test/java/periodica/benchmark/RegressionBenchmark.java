package periodica.benchmark;

import static periodica.testing.Tolerance.assertClose;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** A Weibull regression of many rows, beside R's survreg. */
public final class RegressionBenchmark {
    private static final int ROWS = 100_000;
    private static final int ROUNDS = 5;

    private RegressionBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path file = Files.writeString(Files.createTempFile("regression", ".csv"), records());
        byte[] csv = Files.readAllBytes(file);
        try (FreshService service = new FreshService()) {
            String route = "/estimation/life?covariateColumns=temperature,load,humidity,supplier,base";
            Supplier<byte[]> fit = () -> service.post(route, "text/csv", csv);
            Timing.report("First request: %.2f s", Timing.once(fit::get));
            Timing.median(20, fit::get);
            for (int round = 0; round < ROUNDS; round++) {
                String printed = Timing.output(new ProcessBuilder("Rscript", "src/test/r/survreg.R", file.toString()));
                double[] peer = Stream.of(printed.strip().split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                assertClose(JsonMapper.shared().readTree(fit.get()).at("/regression/logLikelihood"), peer[2], 1e-10);
                double own = Timing.median(15, fit::get);
                Timing.report(
                        "survreg %.3f s, and read.csv %.3f s; from CSV over HTTP %.3f s (%.1fx of the fit alone, %.1fx of both)",
                        peer[1], peer[0], own, peer[1] / own, (peer[0] + peer[1]) / own);
            }
            Timing.report(
                    "With five distributions beside the regression: %.3f s",
                    Timing.median(
                            15,
                            () -> service.post(
                                    route + "&distributions=exponential,weibull,lognormal,normal,gamma",
                                    "text/csv",
                                    csv)));
        } finally {
            Files.delete(file);
        }
    }

    private static String records() {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("time,status,temperature,load,humidity,supplier,base\n");
        for (int i = 0; i < ROWS; i++) {
            double temperature = random.nextGaussian(60, 10);
            double load = random.nextDouble(1, 4);
            int humidity = random.nextInt(10, 100);
            boolean second = random.nextBoolean();
            boolean desert = random.nextInt(3) == 0;
            double scale = Math.exp(
                    9.5 - 0.02 * temperature - 0.1 * load - 0.003 * humidity + (second ? 0.3 : 0) - (desert ? 0.5 : 0));
            double life = scale * Math.sqrt(random.nextExponential());
            double end = random.nextDouble(8000);
            csv.append(String.format(
                    Locale.ROOT,
                    "%.1f,%s,%.1f,%.2f,%d,%s,%s\n",
                    1 + Math.min(life, end),
                    life < end ? "failure" : "suspension",
                    temperature,
                    load,
                    humidity,
                    second ? "B" : "A",
                    desert ? "desert" : "coast"));
        }
        return csv.toString();
    }
}
