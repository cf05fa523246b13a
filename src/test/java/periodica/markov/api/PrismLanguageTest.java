package periodica.markov.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Words;
import periodica.testing.Api;
import periodica.testing.Example;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PrismLanguageTest {
    private static final Api API = Api.shared();

    /** Damage at 5e-3, and then failure at 1e-3. */
    private static final String WEAR =
            "ctmc module unit s : [0..2]; [damage] s=0 -> 5e-3 : (s'=1); [] s=1 -> 1e-3 : (s'=2); endmodule";

    private static Api.Reply post(String route, Map<String, ?> model, Map<String, ?> others) {
        Map<String, Object> request = new HashMap<>(others);
        request.put("model", model);
        return API.post(route, "application/json", JsonMapper.shared().writeValueAsBytes(request));
    }

    private static Api.Reply imported(String query, String source) {
        return API.post("/markov/import" + query, "text/plain", source.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aCopyOfAModuleMayRenameAFunctionAndConstantsMayBeRatesOrProbabilities() {
        String original = "ctmc rate l = 3; prob p; const double rate = 0.5; formula f = min(l, rate);"
                + " module m x : [0..1]; [] x=0 -> p * f : (x'=1); endmodule module n = m[x=y, min=%s] endmodule";
        JsonNode answer = post(
                        "/markov/transient",
                        Map.of(
                                "prism",
                                original.formatted("max"),
                                "constants",
                                Map.of("p", 0.25),
                                "where",
                                Map.of("x", "x=1", "y", "y=1")),
                        Map.of("times", List.of(1)))
                .ok();
        assertClose(answer.at("/probabilities/x/0"), -Math.expm1(-0.125), 1e-12);
        assertClose(answer.at("/probabilities/y/0"), -Math.expm1(-0.75), 1e-12);
        assertThat(answer.at("/warnings")).isEmpty();
        imported("?constants=p=1", original.formatted("most")).problem(400, "'min' is renamed to 'most'");
    }

    /** Returns each transition as "from to rate label". */
    private static List<String> arcs(String source) {
        return imported("", source)
                .ok()
                .at("/transitions")
                .valueStream()
                .map(arc -> Stream.of(
                                arc.at("/from").asString(),
                                arc.at("/to").asString(),
                                Words.number(arc.at("/rate").doubleValue()),
                                arc.at("/label").asString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "22/7; 3.14286",
                "10-3-2; 5",
                "2+3*4; 14",
                "12/2/3; 2",
                "2*-3+7; 1",
                "2*3^2; 18",
                "pow(9.0, 0.5); 3",
                "pow(2, 8); 256",
                "mod(-1, 5); 4",
                "log(8, 2); 3",
                "floor(-1.5)+3; 1",
                "ceil(.5); 1",
                "round(-1.5)+2; 1",
                "round(2.5); 3",
                "func(max, 1, x+4, 2); 4",
                "min(3, 1/0); 3",
                "!x=1 ? 1 : 2; 1",
                "!true & false ? 1 : 2; 2",
                "true | true & false ? 1 : 2; 1",
                "false <=> true => true ? 1 : 2; 1",
                "1<2 = 2>=3 ? 1 : 2; 2",
                "x>0 ? 1 : x!=0 ? 2 : x<=0 ? 3 : 4; 3",
                "x>0 & mod(1, x)=0 ? 1 : 2; 2",
                "100000*100000; 1e10",
                "later; 6"
            })
    void anExpressionHasItsValue(String expression, String value) {
        assertThat(arcs("ctmc module m x : [0..1]; [] x=0 -> " + expression
                        + " : (x'=1); endmodule formula later = 2*k; const k = 3;"))
                .containsExactly("(x=0) (x=1) " + value + " m#1");
    }

    @Test
    void synchronisedRatesMultiplyOverEveryChoiceAndUpdatesReadTheOldState() {
        assertThat(arcs("""
                stochastic
                global g : [-1..1] init 1;
                module a x : [0..2]; [go] x=0 -> 2 : (x'=1) & (g'=-1) + 3 : (x'=2) + 0 : (x'=9); [stop] true -> (x'=9); endmodule
                module b y : bool; [go] !y -> 5 : (y'=x=0); [go] g=1 -> 7 : true; [stop] false -> true; endmodule
                """))
                .containsExactlyInAnyOrder(
                        "(g=1,x=0,y=false) (g=-1,x=1,y=true) 10 go",
                        "(g=1,x=0,y=false) (g=1,x=2,y=true) 15 go",
                        "(g=1,x=0,y=false) (g=-1,x=1,y=false) 14 go",
                        "(g=1,x=0,y=false) (g=1,x=2,y=false) 21 go");
    }

    @Test
    void aCopySwapsNamesAtOnceAndInsideFormulas() {
        assertThat(arcs("""
                ctmc const r = 2; const s = 3; formula mine = x=0 & y=0;
                module a x : [0..1]; [] mine -> r : (x'=1); endmodule
                module b = a [x=y, y=x, r=s] endmodule
                """)).containsExactly("(x=0,y=0) (x=1,y=0) 2 a#1", "(x=0,y=0) (x=0,y=1) 3 b#1");
    }

    @Test
    void aStateMayBeWiderThanAWord() {
        String wide = IntStream.range(0, 5)
                .mapToObj(i -> "v" + i + " : [-2147483648..2147483647] init " + (i - 2) + ";")
                .collect(Collectors.joining());
        assertThat(arcs("ctmc module m " + wide + " [] v4=2 -> (v4'=2147483647) & (v1'=-2147483648); endmodule"))
                .containsExactly("(v0=-2,v1=-1,v2=0,v3=1,v4=2) (v0=-2,v1=-2147483648,v2=0,v3=1,v4=2147483647) 1 m#1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "const int N; # 'N' is undefined",
                "mdp # type 'mdp'",
                "init x=0 endinit # 'init ... endinit' is not supported",
                "system m endsystem # 'system ... endsystem' is not supported",
                "module n c : clock; endmodule # a range such as [0..5], but found 'clock'",
                "module n y : [0..1] init 2; endmodule # 'y' would start at 2, which is outside its range [0..1]",
                "module n y : [0..x]; endmodule # must be constant",
                "module n y : [0..1]; [] true -> (y'=y+1); endmodule # 'y' would become 2, which is outside its range [0..1]. This happens in the state (x=0,y=1)",
                "module n [] true -> x-1 : true; endmodule # The rate is negative (-1)",
                "module n [a] true -> -1 : true; endmodule module o [a] true -> -1 : true; endmodule # The rate is negative",
                "module n [] true -> 1/x : true; endmodule # not a finite number",
                "module n [a] true -> 1e-200 : true; endmodule module o = n [a=a] endmodule # outside the supported range",
                "const double r = 1e-400; # outside the supported range",
                "module n [] true -> (x'=1); endmodule # 'x' belongs to the module 'm'",
                "global g : bool; module n [a] true -> (g'=true); endmodule module o = n [a=a] endmodule # would both change the variable 'g'",
                "module n y : [0..4]; [] true -> (y'=4/2); endmodule # Expected an integer at 'y', but the expression is a double",
                "module n y : bool; [] true -> (y'=true) & (y'=false); endmodule # assigned twice",
                "module n [] x -> true; endmodule # Expected true or false at 'x'",
                "module n = m [z=y] endmodule # must give each of its variables a new name",
                "module n = mm [x=y] endmodule # no module named 'mm'",
                "formula f = g; formula g = f+1; # in a loop: 'f', 'g'",
                "const double speed = 1; const double v = sped; # Did you mean 'speed'?",
                "const c = mod(1, 0); # 'mod' is not defined",
                "const double c = exp(1); # no function named 'exp'",
                "const bool c = false => false => false; # Add parentheses",
                "const c = -2^2; # Add parentheses",
                "rewards [repair] true : 1; endrewards # No command has the action 'repair'",
                "rewards true : 1/x; endrewards # The reward is not a finite number",
                "label \"open = true; # quotation mark is not closed",
                "const c = 1 # Expected ';', but found the end"
            })
    void aFaultIsNamedWithItsLine(String third, String cause) {
        JsonNode fault = imported("", "ctmc // first\r\nmodule m x : [0..1]; [] x=0 -> (x'=1); endmodule\r" + third)
                .problem(400)
                .at("/errors/0");
        assertThat(fault.at("/detail").asString()).contains(cause, "See line 3");
        assertThat(fault.at("/row").intValue()).isEqualTo(3);
    }

    @Test
    void deepNestingAndFormulasThatMultiplyAreRefused() {
        Map.of(
                        "(".repeat(20_000) + "1" + ")".repeat(20_000),
                        "nested more than 200",
                        "1" + "+1".repeat(20_000),
                        "nested more than 1000",
                        "f30",
                        "more than the limit of 1000000 terms",
                        "1 : true; endmodule module " + "n".repeat(201) + " [] true -> 1",
                        "at most 200 characters")
                .forEach((rate, cause) -> post(
                                "/markov/closed-form",
                                Map.of(
                                        "prism",
                                        "ctmc module m [] true -> " + rate + " : true; endmodule formula f0 = 1;"
                                                + IntStream.range(0, 30)
                                                        .mapToObj(i -> "formula f%d = f%d+f%d;".formatted(i + 1, i, i))
                                                        .collect(Collectors.joining())),
                                Map.of())
                        .problem(400, "/model/prism", cause));
    }

    @Test
    void aModelIsRefusedWhileItIsExploredOnceItIsPastTheLimit() {
        imported("", "ctmc module m x : [0..2000000000]; [] true -> (x'=x+1); endmodule")
                .problem(422, "limit of 200000 states");
    }

    @Test
    void theFieldsBesideTheSourceAreCheckedInTheirOwnPlaces() {
        String open =
                "ctmc const int N; const bool B; const double R = 1; module m x : [0..N]; [] B & x<N -> R : (x'=x+1); endmodule";
        Map<String, ?> given = Map.of("N", 2, "B", true);
        Map<String, ?> times = Map.of("times", List.of(1));
        post("/markov/transient", Map.of("prism", open, "constants", Map.of("N", 2.5, "B", 1, "R", 2, "M", 1)), times)
                .problem(
                        400,
                        "/model/constants/N",
                        "must be an integer",
                        "must be true or false",
                        "already has a value in line 1",
                        "no constant named 'M'");
        post("/markov/transient", Map.of("prism", open, "constants", Map.of("N", "2")), times)
                .problem(400, "a number, true or false");
        post("/markov/transient", Map.of("prism", open, "constants", given, "where", Map.of("a/b", "\"full\"")), times)
                .problem(400, "/model/where/a~1b", "no label");
        post(
                        "/markov/transient",
                        Map.of("prism", open, "constants", given),
                        Map.of("times", List.of(1), "report", List.of("(x=1)", "(x=3)")))
                .problem(400, "/report/1");
        post("/markov/transient", Map.of("prism", WEAR, "states", List.of("A")), times)
                .problem(400, "Give only `constants` and `where` together with it");
        post("/markov/transient", Map.of("transitions", List.of(), "states", List.of("A"), "where", Map.of()), times)
                .problem(400, "only together with `prism`");
        post("/markov/transient", Map.of("prism", "module m endmodule"), times)
                .problem(400, "does not declare the type 'ctmc'");
        post("/markov/transient", Map.of("transitions", List.of(), "states", List.of("A".repeat(10_001))), times)
                .problem(400, "at most 10000 characters");
        assertThat(imported("?constants=N=3,B=true", open).ok().at("/states")).hasSize(4);
        imported("?constants=N", open).problem(400, "parameter constants");
    }

    @Test
    void everyRouteThatTakesAModelTakesASource() {
        Map<String, ?> model = Map.of("prism", WEAR, "where", Map.of("damaged", "!\"init\" & !\"deadlock\""));
        double peak = Math.log(5) / 4e-3;
        assertClose(
                post("/intervals/damage-peak", model, Map.of("state", "damaged"))
                        .ok()
                        .at("/interval"),
                peak,
                1e-9);
        assertClose(
                post("/intervals/entropy-doctrine", model, Map.of("state", "(s=1)"))
                        .ok()
                        .at("/interval"),
                peak,
                1e-9);
        assertClose(
                post("/intervals/limit", model, Map.of("state", "damaged", "vary", "unit#2", "time", 1))
                        .ok()
                        .at("/limit/interval"),
                200,
                1e-9);
        assertClose(
                post("/markov/closed-form", model, Map.of()).ok().at("/states/damaged/terms/0/coefficient"),
                1.25,
                1e-14);
        assertClose(
                post("/markov/sensitivity", model, Map.of("state", "(s=0)", "time", 100))
                        .ok()
                        .at("/elasticities/damage"),
                -0.5,
                1e-12);
        assertClose(
                post("/markov/transient", model, Map.of("times", List.of(1e-9)))
                        .ok()
                        .at("/probabilities/(s=2)/0"),
                2.5e-24,
                1e-11);
    }

    @Test
    void theDefaultStartIsAmongTheAssumptions() {
        assertThat(post("/markov/closed-form", Map.of("prism", WEAR), Map.of())
                        .ok()
                        .at("/assumptions")
                        .findValuesAsString("code"))
                .containsExactly("constantRates", "initialState");
    }

    @Test
    void whatHasNoEffectIsWarnedOf() {
        JsonNode warnings = post(
                        "/markov/transient",
                        Map.of(
                                "prism",
                                WEAR + " module copy = unit [s=t, damaeg=other] endmodule label \"worn\" = s=1;",
                                "where",
                                Map.of("worn", "s=3")),
                        Map.of("times", List.of(1)))
                .ok()
                .at("/warnings");
        assertThat(warnings.findValuesAsString("code")).containsExactly("emptyLabel", "unusedInput", "unusedInput");
        assertThat(warnings.toString())
                .contains("'damaeg', but this has no effect", "the group with the same name in `where`");
        assertThat(API.upload("/markov/import", "transitions", WEAR, "labels", "0=\"init\"")
                        .ok()
                        .at("/source/warnings")
                        .toString())
                .contains("The labels file was ignored");
        assertThat(imported("?constants=N=1", "from,to,rate\nA,B,2")
                        .ok()
                        .at("/source/warnings")
                        .toString())
                .contains("`constants` was ignored");
    }

    /** Until two are lost, the system goes round: all work, the crew is on its way, and it is at work. */
    @Test
    void theFlightComputersMatchTheirEquationsAsASourceAndWhenImported() {
        double failure = 2e-4;
        double arrives = 0.25 / (0.25 + 2 * failure);
        double rounds = 1 / (1 - arrives * 0.125 / (0.125 + 2 * failure));
        double atWork = rounds * arrives / (0.125 + 2 * failure);
        Example example = Example.of("markov/import/flight-computers.prism");
        JsonNode listed = example.post(API).ok();
        assertThat(listed.at("/source/warnings").findValuesAsString("code")).containsExactly("rewardsAtFixedRates");
        for (Map<String, ?> model : List.of(
                Map.of("prism", new String(example.bytes(), StandardCharsets.UTF_8)),
                JsonMapper.shared().convertValue(listed, new TypeReference<Map<String, Object>>() {}))) {
            JsonNode answer = post("/markov/measures", model, Map.of("down", "down", "rewards", List.of("cost")))
                    .ok();
            assertClose(answer.at("/mttf"), rounds / (3 * failure) + rounds / (0.25 + 2 * failure) + atWork, 1e-12);
            assertClose(answer.at("/rewards/cost/untilDown"), 600 * rounds * arrives + 150 * atWork, 1e-12);
        }
    }
}
