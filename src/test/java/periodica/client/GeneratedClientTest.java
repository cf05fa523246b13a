package periodica.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static periodica.testing.Tolerance.assertClose;

import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.IntervalsApi;
import org.openapitools.client.model.DamagePeakAnswer;
import org.openapitools.client.model.DamagePeakRequest;
import org.openapitools.client.model.Model;
import org.openapitools.client.model.TransitionSpec;
import periodica.testing.Api;

/** Calls the service through a client that openapi-generator has just made from openapi/openapi.yaml. */
class GeneratedClientTest {
    @Test
    void theGeneratedClientGetsThePeakAndTheProblems() throws ApiException {
        ApiClient client = new ApiClient();
        client.updateBaseUri(Api.shared().url(""));
        IntervalsApi intervals = new IntervalsApi(client);
        Model model = new Model()
                .addTransitionsItem(new TransitionSpec().from("A").to("D").rate(5e-3))
                .addTransitionsItem(new TransitionSpec().from("D").to("F").rate(1e-3));

        DamagePeakAnswer answer =
                intervals.damagePeak(new DamagePeakRequest().model(model).state("D"));
        assertThat(answer.getOutcome()).isEqualTo(DamagePeakAnswer.OutcomeEnum.PEAK);
        assertClose(answer.getPeak().getTime(), Math.log(5) / 4e-3, 1e-12);
        assertThatThrownBy(() -> intervals.damagePeak(
                        new DamagePeakRequest().model(model).state("X")))
                .hasMessageContaining("400", "/state");
    }
}
