package periodica.estimation.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.life.LawType;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;
import periodica.web.contract.Place;
import periodica.web.contract.SelfChecking;

/**
 * Removal records.
 *
 * @param records failures and suspensions, with ages in any one unit
 * @param confidence of the two-sided bounds; 0.9 by default
 * @param distributions the laws to fit; all by default
 * @param part the only part to answer for; all by default
 */
record LifeRequest(
        @Size(min = 1) @Limited(Limit.RECORDS) List<Removal> records,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double confidence,

        @Nullable List<LawType> distributions,
        @Nullable String part)
        implements SelfChecking {

    @Override
    public void check(Place place) {
        if (records.stream().anyMatch(record -> record.part() != null)) {
            IntStream.range(0, records.size())
                    .filter(i -> records.get(i).part() == null)
                    .forEach(i -> place.at("records")
                            .at(i)
                            .at("part")
                            .fault("Other records name their part, so this one must too."));
        }
    }

    /**
     * The options that go with a file.
     *
     * @param confidence of the two-sided bounds; 0.9 by default
     * @param distributions the laws to fit; all by default
     * @param part the only part to answer for; all by default
     */
    record LifeOptions(
            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double confidence,

            @Nullable List<LawType> distributions,
            @Nullable String part) {}
}
