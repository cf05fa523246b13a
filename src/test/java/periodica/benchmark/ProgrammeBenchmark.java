package periodica.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import periodica.life.LifeLaw;
import periodica.life.Weibull;
import periodica.testing.Api;
import periodica.testing.Programmes;
import tools.jackson.databind.JsonNode;

/** Check design beside an integer programme, and a whole plan. All times are HTTP round trips. */
public final class ProgrammeBenchmark {
    private ProgrammeBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (Api api = Api.start()) {
            for (boolean nested : new boolean[] {true, false}) {
                byte[] request = Programmes.grouping(2000, 6, 8, nested);
                Timing.report(
                        "2,000 tasks, 1,000 steps, 8 checks, nested %s: %.2f s",
                        nested,
                        Timing.median(
                                3,
                                () -> assertThat(group(api, request)
                                                .at("/provenOptimal")
                                                .booleanValue())
                                        .isTrue()));
            }
            plan(api);
            byte[] request = Programmes.grouping(200, 50, 5, true);
            double[] peer = Timing.python("grouping", Files.write(Path.of("target/grouping.json"), request));
            double own = Timing.median(21, () -> assertClose(group(api, request).at("/annualCost"), peer[1], 1e-9));
            Timing.report(
                    "200 tasks, 120 steps, 5 nested checks: milp %.2f s; service %.4f s (%.0fx), with the same optimum",
                    peer[0], own, peer[0] / own);
        }
    }

    private static JsonNode group(Api api, byte[] request) {
        return api.post("/programme/grouping", "application/json", request).ok();
    }

    private static void plan(Api api) {
        Random random = new Random(1);
        StringBuilder items = new StringBuilder(
                "name,safety,redundant,detectable,monitorable,economical,cost,failureCost,requiredReliability\n");
        StringBuilder records = new StringBuilder("part,time,status\n");
        for (int part = 0; part < 500; part++) {
            items.append("P")
                    .append(part)
                    .append(part % 2 == 0 ? ",yes" : ",no")
                    .append(",no,yes,no,no,200,4000,0.9\n");
            LifeLaw life = new Weibull(random.nextDouble(1.5, 4), random.nextDouble(2000, 9000));
            for (int unit = 0; unit < 200; unit++) {
                double age = life.timeAtHazard(random.nextExponential());
                double end = random.nextDouble(1000, 8000);
                records.append("P")
                        .append(part)
                        .append(',')
                        .append(Math.min(age, end))
                        .append(age < end ? ",F\n" : ",S\n");
            }
        }
        String route = "/programme/plan?annualHours=3000&step=50&maxInterval=6000&maxChecks=5&downtimeCost=400";
        Timing.report(
                "A plan for 500 parts and 100,000 records: %.2f s",
                Timing.median(
                        3,
                        () -> assertThat(api.upload(route, "records", records, "items", items)
                                        .ok()
                                        .at("/complete")
                                        .booleanValue())
                                .isTrue()));
    }
}
