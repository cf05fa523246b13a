package periodica.estimation.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Answers.warning;
import static periodica.testing.Tolerance.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import periodica.testing.Api;
import periodica.testing.PublicData;
import tools.jackson.databind.JsonNode;

class RegressionTest {
    private static final String ROUTE = "/estimation/life";

    /** Half of the 90% quantile of chi-square with one degree of freedom. */
    private static final double DROP = 2.705543454095404 / 2;

    private final Api api = Api.shared();

    private record Unit(
            double entry, double lastGood, double time, boolean failed, int count, double load, boolean second) {
        /** Takes the intercept, the two coefficients and the logarithm of the shape. */
        double logLikelihood(double... x) {
            double scale = Math.exp(x[0] + x[1] * load + (second ? x[2] : 0));
            double shape = Math.exp(x[3]);
            double survival = Math.exp(-Math.pow(time / scale, shape));
            double chance = lastGood < time
                    ? Math.exp(-Math.pow(lastGood / scale, shape)) - survival
                    : survival * (failed ? shape / scale * Math.pow(time / scale, shape - 1) : 1);
            return count * (Math.log(chance) + Math.pow(entry / scale, shape));
        }

        String row() {
            return "%s,%s,%s,%s,%d,%s,%s\n"
                    .formatted(
                            entry,
                            lastGood < time ? lastGood : "",
                            time,
                            failed ? "F" : "S",
                            count,
                            load,
                            second ? "b" : "A");
        }
    }

    private static List<Unit> units(int size) {
        Random random = new Random(size);
        List<Unit> units = new ArrayList<>();
        while (units.size() < size) {
            double load = random.nextDouble(-1, 2);
            boolean second = random.nextBoolean();
            double life = Math.exp(1 - 0.4 * load + (second ? 0.5 : 0)) * Math.sqrt(random.nextExponential());
            double entry = random.nextBoolean() ? 0 : random.nextDouble();
            double end = entry + random.nextDouble(1, 5);
            boolean isInspected = life < end && random.nextInt(3) == 0;
            double time = isInspected ? Math.ceil(life) : Math.min(life, end);
            if (life > entry) {
                units.add(new Unit(
                        entry,
                        isInspected ? Math.max(entry, time - 1) : time,
                        time,
                        life < end,
                        1 + random.nextInt(2),
                        load,
                        second));
            }
        }
        return units;
    }

    private static double maximum(ToDoubleFunction<double[]> function, double... start) {
        return new SimplexOptimizer(1e-15, 1e-12)
                .optimize(
                        new MaxEval(100_000),
                        new ObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(start.length, 0.01))
                .getValue();
    }

    /** The larger sample takes the shortcut for a profile that is nearly a parabola. */
    @ParameterizedTest
    @ValueSource(ints = {25, 1200})
    void theFitAndItsBoundsAreThoseOfAPlainSearch(int size) {
        List<Unit> units = units(size);
        ToDoubleFunction<double[]> sum =
                x -> units.stream().mapToDouble(unit -> unit.logLikelihood(x)).sum();
        JsonNode fit = api.postCsv(
                        ROUTE + "?covariateColumns=load,make&at=load=0,make=a&ages=2",
                        units.stream()
                                .map(Unit::row)
                                .collect(Collectors.joining("", "entry,lastGood,time,status,count,load,make\n", "")))
                .ok()
                .at("/regression");
        double[] x = {
            fit.at("/intercept").doubleValue(),
            fit.at("/effects/load/coefficient").doubleValue(),
            fit.at("/effects/make=b/coefficient").doubleValue(),
            Math.log(fit.at("/shape").doubleValue())
        };
        double peak = maximum(sum, x);
        assertClose(sum.applyAsDouble(x), peak, 1e-11);
        assertClose(fit.at("/logLikelihood"), peak, 1e-11);
        assertClose(fit.at("/distribution/scale"), Math.exp(x[0]), 1e-12);
        double scale = Math.log(fit.at("/scaleBounds/upper").doubleValue());
        double load = Math.log(fit.at("/effects/load/lower").doubleValue());
        double logHazard = Math.log(-Math.log(fit.at("/reliability/0/lower").doubleValue()));
        assertClose(
                peak
                        - maximum(
                                y -> sum.applyAsDouble(
                                        new double[] {Math.log(2) - logHazard / Math.exp(y[2]), y[0], y[1], y[2]}),
                                x[1],
                                x[2],
                                x[3]),
                DROP,
                1e-4);
        double shape = Math.log(fit.at("/shapeBounds/lower").doubleValue());
        assertClose(
                peak - maximum(y -> sum.applyAsDouble(new double[] {scale, y[0], y[1], y[2]}), x[1], x[2], x[3]),
                DROP,
                1e-4);
        assertClose(
                peak - maximum(y -> sum.applyAsDouble(new double[] {y[0], load, y[1], y[2]}), x[0], x[2], x[3]),
                DROP,
                1e-4);
        assertClose(
                peak - maximum(y -> sum.applyAsDouble(new double[] {y[0], y[1], y[2], shape}), x[0], x[1], x[2]),
                DROP,
                1e-4);
    }

    @Test
    void aLongTableGivesTheSameFitAsItsRowsWithCounts() {
        String rows = "120,F,%1$d,x\n340,F,%1$d,x\n500,S,%1$d,x\n80,F,%1$d,y\n150,F,%1$d,y\n";
        String route = ROUTE + "?covariateColumns=make";
        JsonNode counted = api.postCsv(route, "time,status,count,make\n" + rows.formatted(3000))
                .ok()
                .at("/regression/effects/make=y");
        JsonNode listed = api.postCsv(
                        route, "time,status,count,make\n" + rows.formatted(1).repeat(3000))
                .ok()
                .at("/regression/effects/make=y");
        counted.forEachEntry((name, value) -> assertThat(
                        value.isObject() || Math.abs(listed.get(name).doubleValue() / value.doubleValue() - 1) < 1e-7)
                .as(name)
                .isTrue());
        api.postCsv(route, "time,status,count,make\n" + rows.formatted(1).repeat(3000) + "\"1\"x,F,1,x\n")
                .problem(400, "15002");
    }

    @ParameterizedTest
    @CsvSource({"imotor,temperature", "capacitor,'temperature,voltage'", "ifluid,voltage"})
    void publicDataGiveTheFiguresOfSurvreg(String set, String covariates) throws IOException {
        Path folder = PublicData.folder("covariates");
        JsonNode fit = api.postCsv(
                        ROUTE + "?covariateColumns=" + covariates, Files.readString(folder.resolve(set + ".csv")))
                .ok()
                .at("/regression");
        List<Map<String, String>> expected = PublicData.rows(folder.resolve("expected.csv")).stream()
                .filter(row -> row.get("set").equals(set))
                .toList();
        assertThat(expected).isNotEmpty();
        for (Map<String, String> row : expected) {
            String figure = row.get("figure");
            assertClose(
                    fit.has(figure) ? fit.get(figure) : fit.at("/effects/" + figure + "/coefficient"),
                    Double.parseDouble(row.get("value")),
                    1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        a,b | 5,F,1,2;7,F,2,4;9,F,3,6;4,S,1,2                | 'a', 'b' cannot be separated
        a,b | 5,F,x,u;7,F,x,u;9,F,y,v;4,F,y,v                | 'a=y', 'b=v' cannot be separated
        a,b | 5,F,1,2;7,F,2,2;9,F,3,2                        | same value in every record, so their effect cannot be estimated: 'b'
        a   | 5,F,x,0;7,F,x,0;9,S,y,0                        | no unit has failed with 'a=y'
        a   | 5,F,1,0;7,F,1,0;6,F,1,0;9,S,2,0;8,S,3,0        | separate the failures from the suspensions
        a   | 2,F,1,0;4,F,2,0;8,F,3,0                        | explain the age of every failure exactly
        a   | 5,S,1,0;7,S,2,0                                | no failures
        a   | 0,F,1,0;7,F,2,0                                | age 0
        """)
    void recordsThatDoNotDetermineARegressionGetAReasonAndNoNumber(String covariates, String rows, String reason) {
        JsonNode answer = api.postCsv(
                        ROUTE + "?covariateColumns=" + covariates, "time,status,a,b\n" + rows.replace(';', '\n'))
                .ok();
        assertThat(answer.at("/regression").isNull()).isTrue();
        assertThat(warning(answer, "noRegression").at("/message").asString()).contains(reason);
    }

    @Test
    void covariatesAndTheirValuesAreChecked() {
        String csv = "time,status,mode,shop\n50,F,10,1\n70,F,20,1\n95,F,20,2\n40,F,30,2\n66,F,10,2\n";
        JsonNode fit = api.postCsv(ROUTE + "?covariateColumns=mode&categoryColumns=shop&at=mode=45,shop=2", csv)
                .ok();
        assertThat(fit.at("/regression/effects").propertyNames()).containsExactly("mode", "shop=2");
        assertThat(warning(fit, "covariateBeyondRecords").at("/subjects").toString())
                .isEqualTo("[\"mode\"]");
        warning(
                api.postCsv(ROUTE + "?covariateColumns=heat", "time,status,heat\n5,F,1kV\n7,F,2kV\n9,F,3kV\n6,F,3kV")
                        .ok(),
                "numbersAsCategories");
        api.postCsv(ROUTE + "?categoryColumns=shop&at=shop=3", csv).problem(400, "Its values are '1', '2'");
        api.postCsv(ROUTE + "?covariateColumns=mode,shop&at=shop=1", csv).problem(400, "one value for each");
        api.postCsv(ROUTE + "?at=shop=1", csv).problem(400, "covariateColumns");
        api.postCsv(ROUTE + "?covariateColumns=heat", csv).problem(400, "heat");
        api.postCsv(ROUTE + "?covariateColumns=mode", csv + "60,F,2O,1\n")
                .problem(400, "'2O' is not a number", "categoryColumns");
        api.postCsv(ROUTE + "?covariateColumns=mode", csv + "60,F,,1\n").problem(400, "empty");
        String first = "{'records':[{'time':5,'status':'failure','covariates':{'a':1}},{'time':7,'status':'failure'";
        api.post(ROUTE, first + "}]}").problem(400, "/records/1/covariates", "the same covariates");
        api.post(ROUTE, first + ",'covariates':{'a':'1'}}]}").problem(400, "/records/1/covariates/a");
    }

    @Test
    void theMeanResidualLifeHasItsClosedForms() {
        JsonNode fits = api.postCsv(
                        ROUTE + "?survived=400&distributions=exponential,normal",
                        "time,status\n300,F\n420,F\n510,F\n640,F\n380,S\n")
                .ok()
                .at("/fits");
        assertClose(fits.at("/exponential/meanResidualLife"), 2250.0 / 4, 1e-10);
        double sd = fits.at("/normal/estimates/sd").doubleValue();
        double z = (400 - fits.at("/normal/estimates/mean").doubleValue()) / sd;
        double hazard = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / (Erf.erfc(z / Math.sqrt(2)) / 2);
        assertClose(fits.at("/normal/meanResidualLife"), sd * (hazard - z), 1e-9);
    }
}
