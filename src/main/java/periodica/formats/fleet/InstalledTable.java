package periodica.formats.fleet;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.Clock;
import periodica.fleet.log.InstalledEntry;
import periodica.formats.layout.Filter;
import periodica.formats.layout.Steps;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;
import periodica.formats.words.Meaning;

/** A table with a row for each unit that is installed at the end of the utilisation. */
final class InstalledTable {
    /** An age in any unit and since any event. It shows that a table is about single units. */
    private static final Column ANY_AGE = Role.of(Content.ANY_NUMBER)
            .orElse(Meaning.AGES)
            .unless(Meaning.AIRCRAFT)
            .as("age");

    private final UnitColumns unit;

    /** {@code clock} is that of the ages; null if they do not matter. */
    InstalledTable(UnitColumns.Headers headers, @Nullable Clock clock) {
        unit = new UnitColumns(headers, true, clock);
    }

    ColumnSchema schema() {
        return new ColumnSchema(
                List.of(
                        unit.aircraft(),
                        unit.part(),
                        unit.position(),
                        unit.serial(),
                        unit.age().column()),
                List.of(),
                List.of(unit.aircraft(), unit.part()));
    }

    /** Returns the headers that tell it from a list of parts, which has no serial numbers or ages, but may have positions. */
    ColumnSchema essentials(boolean positionWillDo) {
        List<Column> ofUnits = positionWillDo ? List.of(unit.position()) : List.of(unit.serial(), ANY_AGE);
        return new ColumnSchema(
                Stream.concat(Stream.of(unit.aircraft(), unit.part()), ofUnits.stream())
                        .toList(),
                ofUnits);
    }

    TableReport read(TableFile file, Consumer<InstalledEntry> reader) {
        Roles roles = new Steps(List.of(unit.aircraft(), unit.part()), Filter.Rows.RECORDS).open(file, schema());
        unit.assignNames(roles);
        unit.age().assign(roles);
        UnitColumns.checkCounts(
                roles,
                "could be the number of units in each row. Give each installed unit its own row. If the rows are single units already, list the column in the option `ignoreColumns`.");
        TableReader table = roles.open();
        Origins origins = new Origins(table);
        return table.readAndReport(line -> reader.accept(new InstalledEntry(
                origins.of(line),
                unit.sharedName(line, unit.aircraft()),
                unit.sharedName(line, unit.part()),
                unit.sharedNameIfAny(line, unit.position()),
                UnitColumns.serialIfAny(line, unit.serial()),
                line.amountIfAny(unit.age().column()))));
    }
}
