package periodica.testing;

import static org.assertj.core.api.Assertions.assertThat;

import tools.jackson.databind.JsonNode;

/** Relative comparisons, since an absolute one passes any tiny probability. */
public final class Tolerance {
    private Tolerance() {}

    public static void assertClose(double actual, double expected, double relative) {
        assertThat(Math.abs(actual - expected))
                .withFailMessage("expected %s within a relative %s, but got %s", expected, relative, actual)
                .isLessThanOrEqualTo(relative * Math.abs(expected));
    }

    public static void assertClose(JsonNode actual, double expected, double relative) {
        assertThat(actual.isNumber())
                .withFailMessage("expected a number, but got '%s'", actual)
                .isTrue();
        assertClose(actual.doubleValue(), expected, relative);
    }

    /** Compares probabilities as the service promises them: relatively above 1e-250. */
    public static void assertClose(double[] actual, double[] expected, double relative) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            if (Math.max(Math.abs(expected[i]), Math.abs(actual[i])) > 1e-250 || Double.isNaN(actual[i])) {
                assertClose(actual[i], expected[i], relative);
            }
        }
    }
}
