package periodica.markov.api;

import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Words;
import periodica.markov.exact.RootDiagnostics;
import periodica.testing.Api;
import periodica.testing.Graphs;
import periodica.web.json.AnswerWriter;
import tools.jackson.databind.JsonNode;

class MarkovRoutesTest {
    private final Api api = Api.shared();

    private JsonNode closedForm(String arcs) {
        return api.post(
                        "/markov/closed-form",
                        "application/json",
                        AnswerWriter.bytes(Map.of("model", Model.of(Graphs.parse(arcs), null))))
                .ok();
    }

    @Test
    void aClosedFormIsATableOfItsTerms() {
        String decay = "{'model':{'transitions':[{'from':'A','to':'F','rate':2}]}}";
        assertThat(api.post("/markov/closed-form", decay, "Accept", "text/csv")
                        .text()
                        .lines())
                .containsExactly(
                        "state,coefficient,power,re,im,wave",
                        "A,1.0,0,-2.0,0.0,none",
                        "F,1.0,0,0.0,0.0,none",
                        "F,-1.0,0,-2.0,0.0,none");
    }

    @Test
    void formulasReadAsInATextbook() {
        JsonNode wear = closedForm("A>D 5e-3, D>F 1e-3");
        assertThat(wear.at("/equations/1").asString()).isEqualTo("dP_D/dt = 0.005*P_A - 0.001*P_D");
        assertThat(wear.at("/characteristicPolynomial").toString()).isEqualTo("[1.0,0.006,5.0E-6,0.0]");
        assertThat(wear.at("/states/D/image/numerator").toString()).isEqualTo("[0.005,0.0]");
        assertThat(wear.at("/states/F/formula").asString()).isEqualTo("1 - 1.25*exp(-0.001*t) + 0.25*exp(-0.005*t)");
        assertThat(wear.at("/states/A/latex").asString()).isEqualTo("e^{-0.005\\,t}");
        assertThat(closedForm("A>D 2, D>E 2, E>F 2").at("/states/E/formula").asString())
                .isEqualTo("2*t^2*exp(-2*t)");
        assertThat(closedForm("A>B 2, B>C 2, C>A 2").at("/states/A/formula").asString())
                .isEqualTo("0.3333333 + 0.6666667*exp(-3*t)*cos(1.732051*t)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A>D 0.3, D>F 0.1, F>D 0.2 | repeated", "A>D 1, D>F 1.0000001 | nearlyRepeated",
                "A>D 4, D>F 3, F>A 5 | complex", "A>D 5, D>F 1 | distinct"
            })
    void rootsAreDiagnosedAsTheDecimalsSpellThem(String arcs, String kind) {
        assertThat(closedForm(arcs).at("/diagnostics/roots").asString()).isEqualTo(kind);
        assertThat(Words.of(RootDiagnostics.ofThreeStates(Graphs.parse(arcs)).roots()))
                .isEqualTo(kind);
    }

    @Test
    void nearlyEqualRatesArePrintedWithTheDigitsThatTellThemApart() {
        JsonNode answer = closedForm("A>D 1, D>F 1.000000001");
        assertThat(answer.at("/states/D/formula").asString()).isEqualTo("1e9*exp(-t) - 1e9*exp(-1.000000001*t)");
        assertThat(answer.at("/warnings/0/code").asString()).isEqualTo("cancellation");
    }

    @Test
    void namesStayTextInLatexAndCsv() {
        assertThat(closedForm("\\input{x}_1>B 1").at("/equationsLatex/1").asString())
                .contains("\\textbackslash{}input\\{x\\}\\_1");
        String request = "{'model':{'transitions':[{'from':'=1+1','to':'a,b','rate':1}]},'times':[0]}";
        assertThat(api.post("/markov/transient", request, "Accept", "text/csv").text())
                .isEqualTo("time,'=1+1,\"a,b\"\r\n0.0,1.0,0.0\r\n");
    }

    @Test
    void theCrossCheckNamesWhatItRanAndWhatItSkipped() {
        String request =
                "{'model':{'transitions':[{'from':'A','to':'B','events':5,'exposure':3},{'from':'B','to':'A','rate':1}]},'times':[2,0],'crossCheck':true}";
        JsonNode all = api.post("/markov/transient", request).ok();
        assertThat(all.at("/crossCheck/methods")).hasSize(4);
        assertThat(all.at("/crossCheck/maxDifference").doubleValue()).isBetween(1e-18, 1e-10);
        assertClose(all.at("/probabilities/B/0"), -0.625 * Math.expm1(-16 / 3.0), 1e-13);

        String stiff = request.replace("[2,0]", "[1e9]");
        assertThat(api.post("/markov/transient", stiff)
                        .ok()
                        .at("/crossCheck/skipped")
                        .has("ode"))
                .isTrue();
        api.post("/markov/transient", stiff.replace("'crossCheck':true", "'method':'ode'"))
                .problem(422, "auto");
    }

    @Test
    void closedFormsOfLargeGraphsAreRefused() {
        byte[] request = AnswerWriter.bytes(Map.of("model", Model.of(Graphs.birthAndDeath(21, i -> 1, i -> 1), null)));
        api.post("/markov/closed-form", "application/json", request).problem(422, "20 states");
    }

    @Test
    void measuresThatDoNotExistAreNull() {
        JsonNode answer = api.post(
                        "/markov/measures",
                        "{'model':{'transitions':[{'from':'A','to':'F','rate':1},{'from':'A','to':'X','rate':3}]},'down':'F'}")
                .ok();
        assertThat(List.of(answer.at("/mttf"), answer.at("/steadyState/mtbf"), answer.at("/reliability")))
                .allMatch(JsonNode::isNull);
        assertClose(answer.at("/steadyState/probabilities/X"), 0.75, 1e-15);
    }
}
