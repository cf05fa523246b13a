package periodica.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({
        "F, Worn Failed, Failed",
        "Damaged, A D F, D",
        "form, from to rate, from",
        "RATE, rates rate, rate",
        "faliureCost, cost failureCost, failureCost",
        "pumps, valve pump, pump",
        "F, New Worn,",
        "F, Failed Faulty,",
        "X, A D F,",
        "colour, rate count probability,",
        "'', only,"
    })
    void onlyANameThatWasPlausiblyMeantIsSuggested(String wrong, String known, String meant) {
        assertThat(Words.suggest(wrong, List.of(known.split(" "))))
                .isEqualTo(meant == null ? "" : " Did you mean '" + meant + "'?");
    }

    @Test
    void roundingNeverHidesThatALimitIsPassed() {
        assertThat(Words.briefLimit(870.29)).isEqualTo("870.2");
        assertThat(Words.limit(870.2999)).isEqualTo("870.299");
        assertThat(Words.briefLimit(Math.nextDown(600.0))).isEqualTo("600");
        assertThat(Words.beside(1.00002e-9, 1e-9)).isEqualTo("1.00002e-9");
        assertThat(Words.beside(3.14159e-9, 1e-9)).isEqualTo("3.142e-9");
    }
}
