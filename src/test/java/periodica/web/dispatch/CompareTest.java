package periodica.web.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import periodica.core.NotComputableException;
import periodica.testing.Api;
import periodica.web.contract.Limits;
import tools.jackson.databind.JsonNode;

class CompareTest {
    @Test
    void changesWhoseKeysRepeatLongNamesAreRefusedWhateverTheHeap() {
        Limits thousandNumbers = new Limits(1, 1, 1, 1, 1, 1, 1000, 1, 1, 1, 1);
        Function<String, Comparison> under = name ->
                Differences.between(Map.of(name, new int[100]), Map.of(name, List.of()), false, thousandNumbers);
        assertThat(under.apply("x".repeat(400)).changes()).hasSize(100);
        assertThatThrownBy(() -> under.apply("x".repeat(600)))
                .isInstanceOf(NotComputableException.class)
                .hasMessageContaining("Shorten the names");
    }

    @Test
    void aNameWithHalfOfASurrogatePairIsComparedLikeAnyOther() {
        String side = "{'model':{'transitions':[{'from':'a\\ud800','to':'b','rate':%d}]},'times':[1]}";
        String answer = Api.shared()
                .post(
                        "/compare",
                        "{'path':'/markov/transient','before':" + side.formatted(1) + ",'after':" + side.formatted(2)
                                + "}")
                .text();
        assertThat(answer).containsIgnoringCase("\"/probabilities/a\\ud800/0\":{\"before\":0.36787944117");
    }

    private static JsonNode byName(String path, String before, String after) {
        return Api.shared()
                .post("/compare", "{'path':'%s','match':'name','before':%s,'after':%s}".formatted(path, before, after))
                .ok();
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }

    @Test
    void aRemovedFailureConditionLeavesTheOthersUnchanged() {
        String side =
                "{'flightHours':2,'events':[{'name':'a','rate':1e-6},{'name':'b','rate':1e-8}],'gates':[],'situations':[%s]}";
        String kept = "{'class':'R3','top':'b'}";
        JsonNode answer = byName(
                "/safety/assessment",
                side.formatted("{'class':'R2','top':'a'},{'class':'R1','top':'b'}," + kept),
                side.formatted(kept));
        assertThat(answer.at("/changes")).isEmpty();
        assertThat(texts(answer.at("/removed"))).contains("/situations/a", "/situations/b (R1)");
    }

    @Test
    void cutSetsThatChangePlacesAreComparedWithThemselves() {
        String side =
                "{'top':'t','events':[{'name':'a','probability':%s},{'name':'b','probability':0.1},{'name':'c','probability':0.01}],"
                        + "'gates':[{'name':'t','type':'or','inputs':['c','g']},{'name':'g','type':'and','inputs':['b','a']}]}";
        JsonNode answer = byName("/safety/fault-tree", side.formatted(0.5), side.formatted(0.05));
        assertThat(answer.at("/changes").propertyNames())
                .filteredOn(pointer -> pointer.startsWith("/cutSets"))
                .containsExactly("/cutSets/likeliest/a and b/probability");
        assertThat(answer.at("/changes/~1cutSets~1likeliest~1a and b~1probability/ratio")
                        .doubleValue())
                .isCloseTo(0.1, within(1e-12));
        assertThat(answer.at("/added")).isEmpty();
    }

    @Test
    void valuesAreComparedAtTheSameTime() {
        String side = "{'model':{'transitions':[{'from':'times','to':'b','rate':%s}]},'times':%s}";
        JsonNode answer = byName("/markov/transient", side.formatted(1, "[1,2]"), side.formatted(2, "[0.5,1]"));
        assertThat(answer.at("/changes/~1probabilities~1times~11/ratio").doubleValue())
                .isCloseTo(Math.exp(-1), within(1e-12));
        assertThat(texts(answer.at("/added"))).contains("/probabilities/b/0.5");
        assertThat(texts(answer.at("/removed"))).contains("/probabilities/b/2");
    }
}
