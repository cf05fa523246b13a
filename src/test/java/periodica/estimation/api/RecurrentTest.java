package periodica.estimation.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import periodica.numerics.Vectors;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

class RecurrentTest {

    private static final String ROUTE = "/estimation/recurrent";

    private final Api api = Api.shared();

    @Test
    void oneUnitHasCrowsClosedForm() {
        double[] ages = {30, 110, 110, 170, 190};
        JsonNode timed = api.postCsv(ROUTE, "unit,time,status\na,30,F\na,110,F\na,110,F\na,170,F\na,190,F\na,200,end")
                .ok();
        double shape = 5 / Arrays.stream(ages).map(age -> Math.log(200 / age)).sum();
        assertClose(timed.at("/powerLaw/shape"), shape, 1e-9);
        assertClose(timed.at("/powerLaw/scale"), 200 / Math.pow(5, 1 / shape), 1e-9);
        assertClose(timed.at("/laplace"), (610 - 500) / (200 * Math.sqrt(5 / 12.0)), 1e-12);
        double ratio = timed.at("/powerLaw/bounds/shape/upper").doubleValue() / shape;
        assertClose(5 * (ratio - 1 - Math.log(ratio)), 2.705543454095404 / 2, 1e-8);
        assertThat(timed.at("/trend").asString()).isEqualTo("notShown");
        assertThat(timed.at("/meanCumulative/1").toString())
                .isEqualTo("{\"time\":110.0,\"atRisk\":1,\"mean\":3.0,\"standardError\":null}");

        JsonNode endless = api.postCsv(ROUTE + "?allFailed=true", "S/N,TSN\na,30\na,170\na,110\na,110\na,190")
                .ok();
        assertClose(
                endless.at("/powerLaw/shape"),
                5 / Arrays.stream(ages).map(age -> Math.log(190 / age)).sum(),
                1e-9);
        assertClose(endless.at("/laplace"), (420 - 380) / (190 * Math.sqrt(4 / 12.0)), 1e-12);
        assertThat(endless.at("/warnings").toString()).contains("noEnd", "agesOutOfOrder");
    }

    @Test
    void theMeanAndItsErrorAreThoseOfTheSumsOverUnits() {
        Random random = new Random(5);
        double[] ends = random.ints(12, 10, 30).asDoubleStream().toArray();
        int[][] failures = new int[ends.length][31];
        StringBuilder csv = new StringBuilder("unit,time,status\n");
        for (int unit = 0; unit < ends.length; unit++) {
            for (int age = 1; age <= ends[unit]; age++) {
                failures[unit][age] = random.nextInt(1 + age / 8);
                csv.append("u%d,%d,failure\n".formatted(unit, age).repeat(failures[unit][age]));
            }
            csv.append("u%d,%s,end\n".formatted(unit, ends[unit]));
        }
        JsonNode answer = api.postCsv(ROUTE, csv.toString()).ok();
        double[] excess = new double[ends.length];
        double mean = 0;
        for (JsonNode step : answer.at("/meanCumulative")) {
            int age = step.at("/time").intValue();
            int[] watched = IntStream.range(0, ends.length)
                    .filter(unit -> ends[unit] >= age)
                    .toArray();
            double rise = Arrays.stream(watched)
                    .map(unit -> failures[unit][age])
                    .average()
                    .orElseThrow();
            Arrays.stream(watched).forEach(unit -> excess[unit] += (failures[unit][age] - rise) / watched.length);
            mean += rise;
            assertClose(step.at("/mean"), mean, 1e-12);
            if (watched.length > 1) {
                assertClose(step.at("/standardError"), Math.sqrt(Vectors.dot(excess, excess)), 1e-12);
            }
        }
        assertThat(mean).isGreaterThan(10);
        assertThat(answer.at("/trend").asString()).isEqualTo("increasing");
    }

    @Test
    void contradictionsAreRefusedAndNoFailureIsAnAnswer() {
        api.postCsv(ROUTE, "unit,time,status\na,50,end\na,70,failure")
                .problem(400, "\"row\":3", "after its observation ended");
        api.post(ROUTE, "{'records':[{'unit':'a','time':5,'status':'end'},{'unit':'a','time':7,'status':'end'}]}")
                .problem(400, "/records/1", "more than one end-of-observation record");
        api.postCsv(ROUTE, "S/N,TSO,status\na,50,failure").problem(400, "No column for 'time'");
        JsonNode sound =
                api.postCsv(ROUTE, "unit,time,status\na,50,end\nb,70,end").ok();
        assertThat(sound.at("/powerLaw").isNull() && sound.at("/laplace").isNull())
                .isTrue();
        assertThat(sound.at("/notFitted").asString()).contains("no failure");
    }

    @Test
    void theLifeRoutePointsHereWhereUnitsKeepTheirAge() {
        String life = "/estimation/life";
        assertThat(api.postCsv(
                                life,
                                "S/N,time,status\nA,100,F\nB,150,F\nA,260,F\nA,300,F\nA,330,F\nB,380,F\nB,390,F\nB,400,S")
                        .ok()
                        .at("/warnings")
                        .toString())
                .contains("repairableUnits", "'A'", ROUTE);
        assertThat(api.postCsv(life, "S/N,time,status\nA,100,F\nA,260,F\nA,300,F\nA,90,F\nA,70,F")
                        .ok()
                        .at("/warnings")
                        .toString())
                .doesNotContain("repairableUnits");
        api.postCsv(life, "unit,time,status\na,5,failure\na,9,end").problem(400, ROUTE);
    }

    @Test
    void aUnitCountsOnlyFromItsEntry() {
        String csv =
                "unit,entry,time,status\na,,400,F\na,,2500,F\na,,3000,end\nb,2000,2400,F\nb,2400,2800,F\nb,,3000,end\nc,2400,2600,end";
        JsonNode answer = api.postCsv(ROUTE, csv).ok();
        assertClose(answer.at("/exposure"), 4200, 1e-12);
        assertThat(answer.at("/meanCumulative").findValuesAsString("atRisk")).containsExactly("1", "2", "3", "2");
        assertClose(answer.at("/meanCumulative/3/mean"), 1 + 1.0 / 2 + 1.0 / 3 + 1.0 / 2, 1e-12);
        // The excesses of a, b and c after the third failure.
        double variance = Math.pow(-1.0 / 4 + 2.0 / 9, 2) + Math.pow(1.0 / 4 - 1.0 / 9, 2) + Math.pow(1.0 / 9, 2);
        assertClose(answer.at("/meanCumulative/2/standardError"), Math.sqrt(variance), 1e-12);
        assertClose(answer.at("/laplace"), (2900 - 3000 + 5200 - 5000) / Math.sqrt(2 * (9e6 + 1e6) / 12), 1e-12);
        double shape = answer.at("/powerLaw/shape").doubleValue();
        double scale = answer.at("/powerLaw/scale").doubleValue();
        double expected =
                2 * Math.pow(3000, shape) + Math.pow(2600, shape) - Math.pow(2000, shape) - Math.pow(2400, shape);
        assertClose(expected / Math.pow(scale, shape), 4, 1e-9);

        assertThat(api.postCsv(ROUTE, "unit,entry,time,status\nb,2000,2400,F\nb,,3000,end")
                        .ok()
                        .at("/warnings")
                        .toString())
                .contains("agesNotObserved", "0 and 2000");
        api.postCsv(ROUTE, csv + "\nb,,1500,F").problem(400, "not after its observation started");
        api.postCsv(ROUTE, csv + "\nb,2100,2900,F").problem(400, "2000 and 2100");
    }

    @Test
    void withLateEntryOldUnitsAreComparedWithYoungOnes() {
        StringBuilder csv = new StringBuilder(
                "unit,Observed from,time,status\nyoung,1000,1500,F\nyoung,,2000,end\nold,20000,21000,end\n");
        for (int k = 0; k < 10; k++) {
            csv.append("old,,").append(20_050 + 100 * k).append(",F\n");
        }
        JsonNode answer = api.postCsv(ROUTE, csv.toString()).ok();
        assertThat(answer.at("/laplace").doubleValue()).isBetween(-1e-9, 1e-9);
        assertThat(answer.at("/trend").asString()).isEqualTo("increasing");
    }
}
