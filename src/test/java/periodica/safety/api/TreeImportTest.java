package periodica.safety.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import periodica.testing.Api;
import periodica.testing.Example;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class TreeImportTest {
    private static final String ROUTE = "/safety/import";

    private final Api api = Api.shared();

    private static String orOfA(String expression) {
        return """
                <opsa-mef><define-fault-tree name="t">
                <define-gate name="top"><or><event name="a"/><event name="off"/></or></define-gate>
                <define-house-event name="off"/>
                <define-parameter name="lambda"><mul><float value="2"/><float value="1e-6"/></mul></define-parameter>
                <define-parameter name="t"><system-mission-time/></define-parameter>
                <define-basic-event name="a">%s</define-basic-event>
                </define-fault-tree></opsa-mef>""".formatted(expression);
    }

    private JsonNode eventOf(String expression) {
        return api.upload(ROUTE, "files", orOfA(expression)).ok().at("/faultTree/events/0");
    }

    @Test
    void anExponentialLawOfTheMissionTimeBecomesARate() {
        assertThat(eventOf("<exponential><parameter name='lambda'/><parameter name='t'/></exponential>")
                        .at("/rate")
                        .doubleValue())
                .isEqualTo(2e-6);
        assertThat(eventOf("<exponential><parameter name='lambda'/><float value='10'/></exponential>")
                        .at("/probability")
                        .doubleValue())
                .isCloseTo(-Math.expm1(-2e-5), withinPercentage(1e-10));
    }

    @Test
    void anyOtherLawOfTheMissionTimeGetsNoFigure() {
        for (String law : new String[] {
            "<mul><parameter name='lambda'/><parameter name='t'/></mul>",
            "<exponential><parameter name='t'/><parameter name='t'/></exponential>",
            "<exponential><float value='1e-3'/><mul><float value='2'/><parameter name='t'/></mul></exponential>"
        }) {
            JsonNode answer = api.upload(ROUTE, "files", orOfA(law)).ok();
            assertThat(answer.at("/faultTree/events/0/rate").isNull()).isTrue();
            assertThat(answer.at("/faultTree/events/0/probability").isNull()).isTrue();
            assertThat(answer.at("/warnings").toString()).contains("figuresLeftOut", "'a'");
        }
    }

    @Test
    void aListedTreeWithCommonCausesHasTheFilesProbabilityAtAnyTime() {
        Example file = Example.of("safety/fault-tree/two-pumps.xml");
        byte[] wide = new String(file.bytes(), StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_16);
        JsonNode listed = api.upload(ROUTE, "files", wide).ok();
        ObjectNode request = (ObjectNode) listed.at("/faultTree");
        request.put("time", 700).set("top", listed.at("/tops/0"));
        double expected = api.upload("/safety/fault-tree?time=700", "files", file.bytes())
                .ok()
                .at("/probability")
                .doubleValue();
        assertThat(request.at("/commonCauseGroups")).hasSize(1);
        assertThat(api.post("/safety/fault-tree", request.toString())
                        .ok()
                        .at("/probability")
                        .doubleValue())
                .isCloseTo(expected, withinPercentage(1e-10));
    }

    @Test
    void aListedGalileoTreeHasTheFilesUnreliability() {
        String file = "toplevel T; T 2of3 S P c; S wsp a b; P pand d c; D pdep=0.3 d a;"
                + " a lambda=0.1; b lambda=0.2 dorm=0.25; c lambda=0.05; d prob=0.1;";
        JsonNode listed = api.upload(ROUTE, "files", file).ok();
        ObjectNode request = (ObjectNode) listed.at("/dynamicFaultTree");
        request.set("top", listed.at("/tops/0")).putArray("times").add(3);
        assertThat(api.post("/safety/dynamic-fault-tree", request.toString())
                        .ok()
                        .at("/unreliability"))
                .isEqualTo(api.upload("/safety/dynamic-fault-tree?times=3", "file", file)
                        .ok()
                        .at("/unreliability"));
    }

    @Test
    void aSecondGalileoFileIsRefused() {
        api.upload(ROUTE, "files", "toplevel a; a lambda=1;", "files", "b lambda=1;")
                .problem(400, "several files");
    }
}
