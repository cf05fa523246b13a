package periodica.web.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import periodica.testing.Api;
import periodica.testing.Example;

class PlainCallsTest {
    static Stream<Example> examples() throws IOException {
        return Example.all().stream().filter(example -> example.type().equals("application/json"));
    }

    private static List<Object> sent(Example example, byte[] body, String accept) {
        Api.Reply reply = Api.shared().post(example.route(), example.type(), body, "Accept", accept);
        return List.of(reply.status(), reply.headers().map().keySet(), reply.header("Content-Type"), reply.text());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anAnswerAndARefusalAreTheSameByEitherWay(Example example) {
        for (byte[] body : List.of(example.bytes(), Arrays.copyOf(example.bytes(), 40))) {
            assertThat(sent(example, body, "*/*")).isEqualTo(sent(example, body, "application/json, */*"));
        }
    }
}
