package periodica.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import periodica.testing.Api;
import tools.jackson.databind.JsonNode;

/** Every layout of a fleet's tables gives the fleet's own figures, and its settings repeat that without a guess. */
class ExportedFleetsTest {
    private final Api api = Api.shared();

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("exported.rounds", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyLayoutGivesTheKnownFigures(long seed) {
        ExportedFleet fleet = new ExportedFleet(new Random(seed * 7919));
        var removals = List.copyOf(fleet.removalTables().entrySet());
        int turn = (int) seed;
        for (var utilisation : fleet.utilisationTables().entrySet()) {
            var list = removals.get(turn++ % removals.size());
            String layouts = list.getKey() + " with " + utilisation.getKey();
            Function<String, JsonNode> send = route -> {
                Api.Reply reply = api.upload(
                        "/fleet/" + route, "removals", list.getValue(), "utilisation", utilisation.getValue());
                assertThat(reply.status()).as("%s: %s", layouts, reply.text()).isEqualTo(200);
                return reply.ok();
            };
            JsonNode report = send.apply("reliability");
            assertThat(report.at("/asOf").asString())
                    .as(layouts)
                    .isEqualTo(fleet.months.get(13).toString());
            assertThat(report.at("/parts")).as(layouts).hasSize(3);
            report.at("/parts").forEachEntry((part, figures) -> {
                assertThat(figures.at("/unitHours").doubleValue()).as(layouts).isCloseTo(fleet.hours(), within(1e-7));
                assertThat(List.of(
                                figures.at("/unscheduled").longValue(),
                                figures.at("/scheduled").longValue()))
                        .as(layouts)
                        .isEqualTo(Stream.of(true, false)
                                .map(kind -> fleet.removals.stream()
                                        .filter(each -> each.part().equals(part) && each.unscheduled() == kind)
                                        .count())
                                .toList());
            });

            JsonNode again = send.apply("reliability?" + settingsOf(report));
            assertThat(again.at("/parts")).as(layouts).isEqualTo(report.at("/parts"));
            assertThat(again.at("/aircraft")).as(layouts).isEqualTo(report.at("/aircraft"));
            assertThat(again.at("/warnings").findValuesAsString("code"))
                    .as(layouts)
                    .doesNotContain("layoutAssumed", "assumedColumn", "unusedInput");

            JsonNode lives = send.apply("lives?newAtStart=true&clock=cycles&onlyParts=PU-100");
            assertThat(lives.at("/records")
                            .valueStream()
                            .mapToDouble(life -> life.at("/time").doubleValue()
                                    * life.at("/count").intValue())
                            .sum())
                    .as(layouts)
                    .isCloseTo(fleet.cycles(), within(1e-6));
        }
    }

    private static String settingsOf(JsonNode answer) {
        return answer.at("/reading")
                .valueStream()
                .flatMap(reading -> reading.at("/settings").propertyStream())
                .map(setting -> setting.getKey() + "="
                        + URLEncoder.encode(setting.getValue().asString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }
}
