package periodica.web.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import periodica.core.NotComputableException;
import periodica.testing.Api;
import periodica.web.contract.Limits;

class CompareTest {
    @Test
    void changesWhoseKeysRepeatLongNamesAreRefusedWhateverTheHeap() {
        Limits thousandNumbers = new Limits(1, 1, 1, 1, 1, 1, 1000, 1, 1, 1, 1);
        Function<String, Comparison> under =
                name -> Differences.between(Map.of(name, new int[100]), Map.of(name, List.of()), thousandNumbers);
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
}
