package periodica.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.assertj.core.data.Offset;
import periodica.testing.PublicData;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The sampling of Open-PSA deviates over HTTP, beside SCRAM's own analysis times. Then an assessment with 30 deferrable events. */
public final class SamplingBenchmark {
    private static final int PASSES = 5;
    private static final Pattern PROBABILITY = Pattern.compile("<float value=\"([^\"]+)\"/>");
    private static final Pattern MEAN =
            Pattern.compile("<mean value=\"([^\"]+)\"/>\\s*<standard-deviation value=\"([^\"]+)\"");

    private SamplingBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (FreshService service = new FreshService()) {
            for (String name : List.of("SmallTree.xml", "BSCU.xml")) {
                compare(
                        service,
                        name,
                        Files.readString(PublicData.folder("open-psa").resolve(name)),
                        8760,
                        1_000_000);
            }
            compare(service, "baobab1.xml", withLognormalRates("baobab1.xml"), 1, 100_000);
            compare(service, "das9207.xml", withLognormalRates("das9207.xml"), 1, 100_000);
            compare(service, "edfpa15b.xml", withLognormalRates("edfpa15b.xml"), 1, 10_000);
            deferrals(service, "baobab1.xml");
            deferrals(service, "das9207.xml");
        }
    }

    /** Turns each probability of an Aralia tree into the mean of a rate with an error factor of 3. */
    private static String withLognormalRates(String name) throws IOException {
        return PROBABILITY
                .matcher(Files.readString(PublicData.folder("aralia").resolve(name)))
                .replaceAll(
                        "<exponential><lognormal-deviate>$0<float value=\"3\"/><float value=\"0.95\"/></lognormal-deviate><system-mission-time/></exponential>");
    }

    private static void compare(FreshService service, String name, String model, int hours, int samples)
            throws IOException {
        Path file = Files.writeString(Files.createTempFile("sampled", ".xml"), model);
        double[] own = new double[PASSES];
        double[] peer = new double[PASSES];
        for (int pass = 0; pass < PASSES; pass++) {
            String report = Scram.report(
                    file,
                    "</measure>",
                    "--limit-order",
                    "1",
                    "--uncertainty",
                    "true",
                    "--num-trials",
                    "" + samples,
                    "--mission-time",
                    "" + hours,
                    "--seed",
                    "" + pass);
            peer[pass] = Scram.seconds(report);
            String route = "/safety/fault-tree?analyses=&time=%d&samples=%d&seed=%d".formatted(hours, samples, pass);
            long start = System.nanoTime();
            byte[] answer = service.post(route, "application/xml", model.getBytes(StandardCharsets.UTF_8));
            own[pass] = (System.nanoTime() - start) / 1e9;
            checkMean(JsonMapper.shared().readTree(answer).get("uncertainty"), report, samples);
        }
        Files.delete(file);
        double median = StatUtils.percentile(own, 50);
        double ofPeer = StatUtils.percentile(peer, 50);
        Timing.report(
                "%s, %d samples: %.3f s, first %.3f s; SCRAM %.2f s (%.1fx)",
                name, samples, median, own[0], ofPeer, ofPeer / median);
    }

    /** The two means must agree within four standard errors of their difference. */
    private static void checkMean(JsonNode sampled, String report, int samples) {
        MatchResult peer = MEAN.matcher(report).results().findFirst().orElseThrow();
        double error = Math.hypot(
                sampled.get("standardError").doubleValue(), Double.parseDouble(peer.group(2)) / Math.sqrt(samples));
        assertThat(sampled.get("mean").doubleValue())
                .isCloseTo(Double.parseDouble(peer.group(1)), Offset.offset(4 * error));
    }

    /** Every event gets a rate. The checks of the hidden events are no multiples of the flight time, so no flight repeats. */
    private static void deferrals(FreshService service, String name) throws IOException {
        JsonNode imported = JsonMapper.shared()
                .readTree(service.post(
                        "/safety/import",
                        "application/xml",
                        Files.readAllBytes(PublicData.folder("aralia").resolve(name))));
        JsonNode events = imported.at("/faultTree/events");
        for (int hidden : List.of(0, 10)) {
            for (int deferrable : List.of(0, 30)) {
                List<Map<String, Object>> rated = new ArrayList<>();
                for (int e = 0; e < events.size(); e++) {
                    Map<String, Object> event = new HashMap<>(
                            Map.of("name", events.get(e).get("name").asString(), "rate", 1e-5));
                    if (e < deferrable) {
                        event.put("deferral", 100);
                    } else if (e >= events.size() - hidden) {
                        event.put("inspectionInterval", List.of(600, 3000, 6000).get(e % 3));
                    }
                    rated.add(event);
                }
                byte[] request = JsonMapper.shared()
                        .writeValueAsBytes(Map.of(
                                "flightHours",
                                1.7,
                                "events",
                                rated,
                                "gates",
                                imported.at("/faultTree/gates"),
                                "situations",
                                List.of(Map.of("class", "R2", "top", imported.at("/tops/0")))));
                double[] seconds = new double[PASSES];
                Arrays.setAll(
                        seconds,
                        pass -> Timing.once(() -> service.post("/safety/assessment", "application/json", request)));
                Timing.report(
                        "%s, %d hidden and %d deferrable events: %.2f s",
                        name, hidden, deferrable, StatUtils.percentile(seconds, 50));
            }
        }
    }
}
