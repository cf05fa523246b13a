package periodica.core;

/** A value that a request may give as a number or as a text, such as the value of a covariate. */
@Internal
public sealed interface NumberOrText {
    record Numeric(double value) implements NumberOrText {}

    record Text(String value) implements NumberOrText {}
}
