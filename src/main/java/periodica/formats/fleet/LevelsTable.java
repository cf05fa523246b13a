package periodica.formats.fleet;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import periodica.core.Words;
import periodica.fleet.log.AlertSubject;
import periodica.fleet.log.LevelEntry;
import periodica.formats.layout.Steps;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.Sheet;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;

/** A table with a row for each approved alert level. */
final class LevelsTable {
    private static final Column SUBJECT = Role.of(Content.TEXT).as("subject").asRequired();
    private static final Column NAME = Role.of(Content.NAME).as("name").asRequired();
    private static final Column LEVEL = Role.of(Content.PURE_NUMBER)
            .as("level", "alert level", "approved level", "ucl")
            .asRequired();
    private static final Column TYPE = AircraftTable.typeColumn(null);
    private static final Column WINDOW = Role.of(Content.ANY_NUMBER).as("window");
    private static final ColumnSchema SCHEMA = new ColumnSchema(List.of(SUBJECT, NAME, LEVEL, TYPE, WINDOW), List.of());

    private LevelsTable() {}

    static boolean isIn(TableFile file) {
        return TableReader.finds(file, SCHEMA);
    }

    static TableReport read(TableFile file, Consumer<LevelEntry> reader) {
        // The workbook of a report has these headers on its sheet of alerts too.
        List<Sheet> sheets = Roles.preferring(
                file.candidates(),
                sheet -> Column.key(String.valueOf(sheet.name())).contains("level"));
        Roles roles = Steps.AS_SET.open(file.among(sheets), SCHEMA);
        if (roles.free().stream()
                .anyMatch(found -> found.heading().whole().contains("level")
                        && !found.heading().unit().isNone())) {
            throw roles.table()
                    .invalid(
                            null,
                            null,
                            null,
                            "The header of the levels has a unit, but each subject has its own. Give interruptions per 100 cycles and all other levels per 1,000 hours, under a header without a unit.");
        }
        SCHEMA.columns().forEach(roles::assign);
        TableReader table = roles.open();
        Origins origins = new Origins(table);
        return table.readAndReport(line -> {
            String text = line.text(SUBJECT);
            Optional<AlertSubject> subject = Stream.of(AlertSubject.values())
                    .filter(each -> Column.key(each.name()).equals(Column.key(text)))
                    .findFirst();
            if (subject.isEmpty() && !text.isEmpty()) {
                line.fault(
                        SUBJECT,
                        "The subject " + Words.quote(text) + " is not known. It must be one of "
                                + Words.list(Stream.of(AlertSubject.values())
                                        .map(Words::of)
                                        .toList()) + ".");
            }
            String name = line.name(NAME);
            double level = line.amount(LEVEL);
            Integer window = line.has(WINDOW) ? (int) Math.min(Integer.MAX_VALUE, line.count(WINDOW)) : null;
            subject.ifPresent(found ->
                    reader.accept(new LevelEntry(origins.of(line), found, name, level, line.nameIfAny(TYPE), window)));
        });
    }
}
