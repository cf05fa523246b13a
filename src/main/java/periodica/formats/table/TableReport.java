package periodica.formats.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.core.WarningCode;

/** How a file was read, and what its reader was not sure of. A file that was sent as the whole body has no name. */
@Internal
public record TableReport(@Nullable String file, FileReading reading, List<Warning> warnings) {
    /** Returns the readings of several tables, by their names. */
    public static Map<String, FileReading> readings(Map<String, TableReport> reports) {
        Map<String, FileReading> readings = new LinkedHashMap<>();
        reports.forEach((table, report) -> readings.put(table, report.reading()));
        return readings;
    }

    /** Returns the warnings of several tables, each once. */
    public static List<Warning> warnings(Map<String, TableReport> reports) {
        return reports.values().stream()
                .flatMap(report -> report.warnings().stream())
                .distinct()
                .toList();
    }

    public TableReport without(WarningCode code) {
        return new TableReport(
                file,
                reading,
                warnings.stream().filter(warning -> !warning.is(code)).toList());
    }

    public TableReport with(Optional<Warning> warning) {
        return warning.map(this::with).orElse(this);
    }

    public TableReport with(Warning warning) {
        return new TableReport(
                file,
                reading,
                Stream.concat(warnings.stream(), Stream.of(warning.inFile(file)))
                        .toList());
    }
}
