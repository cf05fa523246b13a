package periodica.formats.fleet;

import static periodica.formats.words.Meaning.AIRCRAFT;
import static periodica.formats.words.Meaning.AT_INSTALLATION;
import static periodica.formats.words.Meaning.CHAPTER;
import static periodica.formats.words.Meaning.COUNT;
import static periodica.formats.words.Meaning.NUMBERING;
import static periodica.formats.words.Meaning.QUANTITY_FITTED;
import static periodica.formats.words.Meaning.REASON;
import static periodica.formats.words.Meaning.TURNAROUND;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.PartEntry;
import periodica.formats.layout.Steps;
import periodica.formats.records.PartColumn;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;

/** A table with a row for each kind of part. */
final class PartsTable {
    /** A list of removals may have these two as well. */
    static final Column ATA =
            Role.of(Content.TEXT, CHAPTER).with(NUMBERING, REASON).as("ata");

    static final Column QPA = Role.of(Content.PURE_NUMBER, QUANTITY_FITTED)
            .with(COUNT)
            .as("quantity", "qty per aircraft", "quantity per aircraft", "qty per a/c", "qty/ac", "units per aircraft");

    private static final Column QUANTITY = new Column(
            QPA.field(),
            QPA.headers(),
            true,
            false,
            null,
            QPA.role().orElse(COUNT).with(AIRCRAFT, AT_INSTALLATION));

    private static final Column TURNAROUND_DAYS = Role.of(Content.DAYS, TURNAROUND)
            .as("turnaroundDays", "turnaround", "turnaround time", "repair tat", "shop tat");

    private final Column name;

    /** {@code header} is that of the parts, if the user has named it. */
    PartsTable(@Nullable String header) {
        name = PartColumn.role(Content.NAME).as("part").asRequired().namedBy(header);
    }

    ColumnSchema schema() {
        List<Column> facts = List.of(QUANTITY, ATA, TURNAROUND_DAYS);
        return new ColumnSchema(Stream.concat(Stream.of(name), facts.stream()).toList(), facts);
    }

    TableReport read(TableFile file, Consumer<PartEntry> reader) {
        Roles roles = Steps.AS_SET.open(file, schema());
        roles.assign(QUANTITY);
        roles.assign(ATA);
        roles.assign(TURNAROUND_DAYS);
        PartColumn.assign(roles, name);
        AircraftColumn.judgeTheRest(roles, Integer.MAX_VALUE);
        TableReader table = roles.open();
        Origins origins = new Origins(table);
        return table.readAndReport(line -> {
            Double days = line.amountIfAny(TURNAROUND_DAYS);
            if (days != null && days > PartEntry.LONGEST_TURNAROUND) {
                line.fault(TURNAROUND_DAYS, "The value must be at most " + PartEntry.LONGEST_TURNAROUND + " days.");
            }
            reader.accept(new PartEntry(origins.of(line), line.name(name), quantity(line), ata(line), days));
        });
    }

    static @Nullable Integer quantity(Line line) {
        if (!line.has(QPA)) {
            return null;
        }
        long quantity = line.count(QPA);
        if (line.isSound() && (quantity < 1 || quantity > PartEntry.MAX_FITTED)) {
            line.fault(QPA, "The value must be from 1 to " + PartEntry.MAX_FITTED + ".");
        }
        return (int) quantity;
    }

    static @Nullable String ata(Line line) {
        return line.isBlank(ATA) ? null : line.name(ATA);
    }
}
