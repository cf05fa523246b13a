package periodica.formats.table;

import java.util.List;
import java.util.stream.Stream;
import periodica.core.Internal;
import periodica.core.Warning;

/** How a file was read, and what its reader was not sure of. */
@Internal
public record TableReport(FileReading reading, List<Warning> warnings) {
    public TableReport with(Warning warning) {
        return new TableReport(
                reading, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
