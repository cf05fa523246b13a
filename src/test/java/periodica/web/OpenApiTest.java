package periodica.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import periodica.testing.Api;
import periodica.testing.Example;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
    private static final Path COMMITTED = Path.of("openapi/openapi.yaml");

    private final Api api = Api.shared();
    private final JsonNode document = api.get("/v3/api-docs").ok();

    @Test
    void theCommittedDescriptionIsTheOneServed() throws IOException {
        String served = api.get("/v3/api-docs.yaml").text();
        if (Boolean.getBoolean("openapi.update")) {
            Files.writeString(COMMITTED, served);
        }
        assertThat(Files.readString(COMMITTED).equals(served))
                .withFailMessage(
                        "%s is out of date; run ./mvnw test -Dtest=OpenApiTest -Dopenapi.update=true", COMMITTED)
                .isTrue();
    }

    @Test
    void everyOperationHasASummaryItsErrorsAndAnExample() {
        assertThat(document.at("/paths").properties())
                .filteredOn(path -> path.getValue().has("post"))
                .isNotEmpty()
                .allSatisfy(path -> {
                    JsonNode post = path.getValue().at("/post");
                    assertThat(post.at("/summary").asString("")).isNotBlank();
                    assertThat(post.at("/responses").propertyNames()).contains("200", "400", "422");
                    assertThat(post.at("/requestBody").findValues("examples")).isNotEmpty();
                });
    }

    @Test
    void everyAnswerButABatchsIsAlsoATableAndOneEditionLeavesTheTablesOut() {
        JsonNode paths = api.get("/v3/api-docs/json").ok().at("/paths");
        assertThat(document.at("/paths").properties())
                .filteredOn(
                        path -> path.getValue().has("post") && !path.getKey().endsWith("/batch"))
                .isNotEmpty()
                .allSatisfy(path -> {
                    String formats = "/post/responses/200/content";
                    assertThat(path.getValue().at(formats).propertyNames()).contains("text/csv");
                    assertThat(paths.path(path.getKey()).at(formats).propertyNames())
                            .containsExactly("application/json");
                });
    }

    @Test
    void theLongestTextIsGivenForRequestsAndNotForAnswers() {
        JsonNode schemas = document.at("/components/schemas");
        assertThat(schemas.at("/TransitionSpec/properties/from/maxLength").intValue())
                .isEqualTo(10_000);
        assertThat(schemas.at("/Model/properties/groups/additionalProperties/items/maxLength")
                        .intValue())
                .isEqualTo(10_000);
        assertThat(schemas.at("/Model/properties/prism/maxLength").intValue()).isEqualTo(1_000_000);
        assertThat(schemas.at("/StateSolution/properties/latex").propertyNames())
                .contains("type")
                .doesNotContain("maxLength");
    }

    @Test
    void everyFieldIsDescribed() {
        List<String> bare = new ArrayList<>();
        document.at("/components/schemas")
                .forEachEntry((schema, fields) -> fields.at("/properties").forEachEntry((field, details) -> {
                    if (details.at("/description").asString("").isBlank()) {
                        bare.add(schema + "." + field);
                    }
                }));
        assertThat(document.at("/components/schemas/Model/properties")).isNotEmpty();
        assertThat(bare).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("periodica.testing.Example#all")
    void everyExampleRunsInEveryFormatOfAnswer(Example example) {
        JsonNode formats =
                document.path("paths").path("/api/v1" + example.route()).at("/post/responses/200/content");
        assertThat(formats.propertyNames()).isNotEmpty().allSatisfy(format -> {
            Api.Reply reply = example.post(api, "Accept", format);
            assertThat(reply.status()).as(reply.text()).isEqualTo(200);
            assertThat(reply.header("Content-Type")).startsWith(format);
        });
    }
}
