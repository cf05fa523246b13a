package periodica.formats.fleet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.formats.table.Line;
import periodica.formats.table.TableColumn;

/** Collects the first words of a column that were not understood, for one warning. */
final class UnknownWords {
    private static final int MAX_KEPT = 100;

    private final Set<String> words = new LinkedHashSet<>();
    private int firstRow;

    void add(String text, Line line) {
        if (words.isEmpty()) {
            firstRow = line.rowNumber();
        }
        if (words.size() < MAX_KEPT) {
            words.add(text);
        }
    }

    /** {@code message} is given the quoted list of the words, and {@code parameter} would settle them. */
    Optional<Warning> warning(
            WarningCode code, @Nullable TableColumn column, String parameter, UnaryOperator<String> message) {
        return code.about(List.copyOf(words), message)
                .map(warning -> warning.inRow(firstRow)
                        .inColumn(Objects.requireNonNull(column).title())
                        .withParameter(parameter));
    }
}
