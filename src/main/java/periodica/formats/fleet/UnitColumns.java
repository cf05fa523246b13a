package periodica.formats.fleet;

import static periodica.formats.words.Meaning.AIRCRAFT;
import static periodica.formats.words.Meaning.AT_INSTALLATION;
import static periodica.formats.words.Meaning.COUNT;
import static periodica.formats.words.Meaning.CURRENT;
import static periodica.formats.words.Meaning.NUMBERING;
import static periodica.formats.words.Meaning.OTHER_QUANTITY;
import static periodica.formats.words.Meaning.PART;
import static periodica.formats.words.Meaning.PER;
import static periodica.formats.words.Meaning.POSITION;
import static periodica.formats.words.Meaning.REASON;
import static periodica.formats.words.Meaning.REMOVAL;
import static periodica.formats.words.Meaning.SERIAL;
import static periodica.formats.words.Meaning.UNIT;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import periodica.core.NameMatcher;
import periodica.core.Words;
import periodica.fleet.log.Clock;
import periodica.formats.records.PartColumn;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Heading;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;

/** The columns that say which unit was where. A list of removals and a list of installed units have them in common. */
final class UnitColumns {
    /** What is written in place of a serial number that is not known. */
    private static final Set<String> NO_SERIAL =
            Set.of("UNKNOWN", "UNK", "NSN", "NOSN", "NOS/N", "NIL", "NONE", "NA", "TBD", "TBA", "?");

    private final Column aircraft;
    private final Column part;
    private final Column position;
    private final Column serial;
    private final AgeColumn age;

    private final SharedNames names = new SharedNames();

    /** The headers that the user has named for one table. Each is null if it was not named. */
    record Headers(
            @Nullable String aircraft,
            @Nullable String part,
            @Nullable String position,
            @Nullable String serial,
            @Nullable String age) {}

    /**
     * Declares the columns.
     *
     * @param ofInstalled whether the rows are installed units, so that a header such as "P/N on" is about the row's own unit
     * @param clock that of the ages; null if they do not matter
     */
    UnitColumns(Headers named, boolean ofInstalled, @Nullable Clock clock) {
        UnaryOperator<Role> ofOwnUnit =
                role -> ofInstalled ? role.with(AT_INSTALLATION, CURRENT).unless(AIRCRAFT, REMOVAL) : role;
        aircraft = AircraftColumn.of(named.aircraft()).asRequired();
        part = ofOwnUnit
                .apply(PartColumn.role(ofInstalled ? Content.NAME : Content.TEXT))
                .as("part")
                .namedBy(named.part())
                .asRequired();
        position = Role.of(Content.TEXT, POSITION)
                .with(NUMBERING, PART, REMOVAL, AT_INSTALLATION, REASON)
                .as("position", "fin")
                .namedBy(named.position());
        serial = ofOwnUnit
                .apply(Role.of(Content.TEXT, SERIAL).with(PART, UNIT, REMOVAL).unless(AIRCRAFT, AT_INSTALLATION))
                .as("serial")
                .namedBy(named.serial());
        age = new AgeColumn(named.age(), clock);
    }

    Column aircraft() {
        return aircraft;
    }

    Column part() {
        return part;
    }

    Column position() {
        return position;
    }

    Column serial() {
        return serial;
    }

    AgeColumn age() {
        return age;
    }

    /** Assigns all but the age, which must come after the table's other columns. */
    void assignNames(Roles roles) {
        AircraftColumn.assign(roles, aircraft);
        PartColumn.assign(roles, part);
        roles.assign(position);
        // An "ID" is more often the row's.
        List<TableColumn> serials = Roles.preferring(
                roles.candidates(serial), found -> !found.heading().whole().equals("id"));
        roles.assign(serial, roles.surest(serial, serials));
    }

    /** Returns whether a column could count the units that a row stands for. */
    static boolean isCountOfUnits(TableColumn found) {
        Heading heading = found.heading();
        return heading.has(COUNT)
                && !heading.has(AIRCRAFT)
                && !heading.has(PER)
                && !heading.has(OTHER_QUANTITY)
                && found.holdsNumbers();
    }

    /** Refuses such a column unless it has only ones. The {@code objection} continues a sentence that starts with the column. */
    static void checkCounts(Roles roles, String objection) {
        for (TableColumn found : roles.free()) {
            if (isCountOfUnits(found) && found.values().equals(Set.of("1"))) {
                roles.excuse(found);
            } else if (isCountOfUnits(found) && !found.isRunningNumber()) {
                roles.fault(null, "The column " + Words.quote(found.title()) + " " + objection);
            }
        }
    }

    static @Nullable String serialIfAny(Line line, Column column) {
        String serial = line.nameIfAny(column);
        return serial == null || NO_SERIAL.contains(NameMatcher.key(serial)) ? null : serial;
    }

    /** Returns a name that many rows have in common. */
    String sharedName(Line line, Column column) {
        return names.of(line.name(column));
    }

    @Nullable
    String sharedNameIfAny(Line line, Column column) {
        return line.isBlank(column) ? null : sharedName(line, column);
    }
}
