package periodica.estimation.api;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.life.LawType;
import periodica.web.contract.Limit;
import periodica.web.contract.Limited;

/**
 * Removal records of one kind of part.
 *
 * @param records failures and suspensions, with ages in any one unit
 * @param confidence of the two-sided bounds; 0.9 by default
 * @param distributions the laws to fit; all by default
 */
record LifeRequest(
        @Size(min = 1) @Limited(Limit.RECORDS) List<Removal> records,

        @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
        Double confidence,

        @Nullable List<LawType> distributions) {

    /**
     * The options that go with a file.
     *
     * @param confidence of the two-sided bounds; 0.9 by default
     * @param distributions the laws to fit; all by default
     */
    record LifeOptions(
            @Nullable @Positive @DecimalMax(value = "1", inclusive = false)
            Double confidence,

            @Nullable List<LawType> distributions) {}
}
