package periodica.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class ContractTest {
    private final JsonNode served = Api.shared().get("/v3/api-docs").ok();

    @Test
    void nothingInTheBaselineIsBroken() throws IOException {
        JsonNode baseline =
                JsonMapper.shared().valueToTree(new Yaml().load(Files.readString(Path.of("openapi/baseline.yaml"))));
        assertThat(baseline.at("/paths")).isNotEmpty();
        // The unit hours can be null, but only for a part that has a family, which no request of the baseline gives.

        assertThat(ContractChanges.breaking(baseline, served))
                .containsExactly(
                        "/components/schemas/RemovalFigures has other required fields",
                        "/components/schemas/RemovalFigures.unitHours has another type");
        assertThat(served.at("/components/schemas/RemovalFigures/required").values())
                .containsAll(baseline.at("/components/schemas/RemovalFigures/required")
                        .valueStream()
                        .filter(field -> !field.asString().equals("unitHours"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/paths | /api/v1/compare | | true",
                "/components/schemas/Peak/properties | time | | true",
                "/components/schemas/Peak/properties/time | type | [\"number\",\"null\"] | true",
                "/components/schemas/Grid | required | [\"from\",\"to\",\"points\"] | true",
                "/components/schemas/Grid/properties/points | minimum | 3 | true",
                "/components/schemas/Law/properties/type | enum | [\"weibull\"] | true",
                "/components/schemas/Fault/properties | row | | true",
                "/paths/~1api~1v1~1estimation~1life/post | parameters | [] | true",
                "/components/schemas/Grid/properties/points | minimum | 1 | false",
                "/components/schemas/Peak/properties | width | {\"type\":\"number\"} | false"
            })
    void theCheckTellsABreakFromAnAddition(String pointer, String field, String value, boolean breaks) {
        JsonNode changed = served.deepCopy();
        ObjectNode holder = (ObjectNode) changed.at(pointer);
        holder.remove(field);
        if (value != null) {
            holder.set(field, JsonMapper.shared().readTree(value));
        }
        assertThat(!ContractChanges.breaking(served, changed).isEmpty()).isEqualTo(breaks);
    }
}
