package periodica.formats.fleet;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import periodica.fleet.log.AircraftEntry;
import periodica.formats.layout.Steps;
import periodica.formats.table.Column;
import periodica.formats.table.ColumnSchema;
import periodica.formats.table.Content;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableReader;
import periodica.formats.table.TableReport;
import periodica.formats.words.Meaning;

/** A table with a row for each aircraft. */
final class AircraftTable {
    private static final String TYPE_HEADERS =
            "aircraft type,a/c type,acft type,fleet type,fleet,model,aircraft model,a/c model,effectivity,applicability,typ,flugzeugtyp,muster,type avion,tipo,modelo,тип,тип пс,тип вс";

    private final Column name;
    private final Column type;
    private final Column base;

    /** Takes the headers that the user has named. */
    AircraftTable(@Nullable String nameHeader, @Nullable String typeHeader, @Nullable String baseHeader) {
        name = AircraftColumn.role(Content.NAME)
                .as("aircraft", "name")
                .namedBy(nameHeader)
                .asRequired();
        type = typeColumn(typeHeader);
        base = Column.text("base", "home base,main base,operating base,station,hub,basis,база")
                .namedBy(baseHeader);
    }

    /** The list of parts has such a column too. */
    static Column typeColumn(@Nullable String header) {
        return Column.text("type", TYPE_HEADERS).namedBy(header);
    }

    /** Beside "A/C type", a bare "Type" is something else, such as the kind of a part. */
    static void assignType(Roles roles, Column type) {
        List<TableColumn> ofAircraft = Roles.preferring(
                roles.candidates(type),
                found ->
                        found.heading().has(Meaning.AIRCRAFT) && found.heading().has(Meaning.REASON));
        roles.assign(type, ofAircraft);
    }

    ColumnSchema schema() {
        return new ColumnSchema(List.of(name, type, base), List.of());
    }

    /** Returns the headers that show a list of aircraft. */
    ColumnSchema essentials() {
        return new ColumnSchema(List.of(name, type, base), List.of(type, base));
    }

    TableReport read(TableFile file, Consumer<AircraftEntry> reader) {
        Roles roles = Steps.AS_SET.open(file, schema());
        assignType(roles, type);
        roles.assign(base);
        AircraftColumn.assign(roles, name);
        TableReader table = roles.open();
        Origins origins = new Origins(table);
        return table.readAndReport(line -> reader.accept(
                new AircraftEntry(origins.of(line), line.name(name), line.nameIfAny(type), line.nameIfAny(base))));
    }
}
