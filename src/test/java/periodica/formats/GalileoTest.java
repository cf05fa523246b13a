package periodica.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static periodica.testing.Tolerance.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.numerics.Poisson;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** Storm's gate words, and events with Erlang lives. */
class GalileoTest {
    private static final String ROUTE = "/safety/dynamic-fault-tree";

    private static Api.Reply analyse(String query, String statements) {
        return Api.shared().post(ROUTE + query, "text/plain", ("toplevel T; " + statements).getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"2, 1e-5", "3, 1", "100, 90"})
    void anEventWithPhasesHasAnErlangLife(int phases, double time) {
        JsonNode answer = analyse("?times=" + time, "T lambda=1 interval=2 phases=" + phases + ";")
                .ok();
        assertClose(answer.at("/unreliability/0"), Poisson.atLeast(phases, time), 1e-10);
        assertClose(answer.at("/mttf"), phases, 1e-10);
    }

    /**
     * While a works, the warm spare passes each phase with probability 1/3, so it has 2, 1 or 0 left with the probabilities
     * 6/9, 2/9 and 1/9. With a trigger x, the mean is that of min(a, x), which is 1/2 + 1/4.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T spare a b; a lambda=1 phases=2; b lambda=2 phases=3 dorm=0; | 3.5",
                "T spare a b; a lambda=1; b lambda=1 phases=2 dorm=0.5; | 2.5555555555555556",
                "T spare a B; B or b; a lambda=1; b lambda=1 phases=2 dorm=0.5; | 2.5555555555555556",
                "T or a; D fdep x a; a lambda=1 phases=2; x lambda=1; | 0.75",
                "T or a; D pdep=0.5 x a; a lambda=1 phases=2; x lambda=1; | 1.375",
                "T or a; D fdep x a; a lambda=0; x lambda=1 phases=4; | 4",
                "T spare a b; D fdep a b; a lambda=1; b lambda=1 phases=3 dorm=0; | 1",
                "T and a b c; Q seq a b c; a lambda=1 phases=2; b lambda=2 phases=3; c lambda=4; | 3.75",
                "T or b; Q seq a b; D fdep x b; a lambda=1; b lambda=1 phases=2; x prob=1; | 1",
                "T or a b; M mutex a b; a lambda=1 phases=2; b lambda=1; | 0.75"
            })
    void phasesAreExactUnderEveryKindOfGate(String statements, double mean) {
        JsonNode answer = analyse("?model=true", statements).ok();
        assertClose(answer.at("/mttf"), mean, 1e-10);
        assertThat(answer.toString()).doesNotContain("#phase");
    }

    /** The two phases of a both come before b with probability 1/4. */
    @ParameterizedTest
    @CsvSource({"T pand-incl a b", "T pand<= a b", "T por-incl a b", "T POR<= a b", "T or a; M mutex a b"})
    void onlyTheLastPhaseCountsForTheOrder(String gates) {
        assertClose(
                analyse("?times=100", gates + "; a lambda=1 phases=2; b lambda=1;")
                        .ok()
                        .at("/unreliability/0"),
                0.25,
                1e-10);
    }

    @Test
    void warningsNameTheEventOnceAndAnImportedTreeGivesTheSameAnswer() {
        String statements =
                "T and G c; G spare a b; a lambda=1; b lambda=1 phases=2 dorm=0.5; c lambda=1 phases=3 dorm=0; u lambda=1 phases=2;";
        JsonNode answer = analyse("", statements).ok();
        assertThat(answer.at("/warnings").toString())
                .contains("'c'", "'u'")
                .doesNotContain("#phase", "'c', 'c'", "'u', 'u'");
        JsonNode tree = Api.shared()
                .upload("/safety/import", "files", "toplevel T; " + statements)
                .ok()
                .findParent("gates");
        assertClose(
                Api.shared()
                        .post(ROUTE, "{'top':'T'," + tree.toString().substring(1))
                        .ok()
                        .at("/mttf"),
                answer.at("/mttf").doubleValue(),
                1e-10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T pand-excl a b; | simultaneous failures",
                "T por< a b; | simultaneous failures",
                "T lambda=1 phases=101; | from 1 to 100",
                "T lambda=1 phases=1.5; | whole number",
                "T lambda=1 phases=0; | whole number",
                "T prob=0.5 phases=2; | needs 'lambda'",
                "T lambda=1 phases=2 interval=1; I 2insp4 T; | 2insp4",
                "T or a; Q seq b T; a lambda=1 phases=2; b lambda=1; | whether it ages",
                "T lambda=1 phases=2; T#phase1 lambda=1; | reserved"
            })
    void whatCannotBeExactIsRefusedWithTheReason(String statements, String reason) {
        analyse("", statements).problem(400, reason);
    }
}
