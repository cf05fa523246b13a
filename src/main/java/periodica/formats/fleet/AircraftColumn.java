package periodica.formats.fleet;

import static periodica.formats.words.Meaning.AIRCRAFT;
import static periodica.formats.words.Meaning.COUNT;
import static periodica.formats.words.Meaning.FROM;
import static periodica.formats.words.Meaning.NAME;
import static periodica.formats.words.Meaning.NUMBERING;
import static periodica.formats.words.Meaning.QUANTITY_FITTED;
import static periodica.formats.words.Meaning.REASON;
import static periodica.formats.words.Meaning.REGISTRATION;
import static periodica.formats.words.Meaning.REMOVAL;
import static periodica.formats.words.Meaning.SERIAL;
import static periodica.formats.words.Meaning.TIME;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Heading;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.TableColumn;
import periodica.formats.words.Meaning;

/** The column that tells one aircraft from another. */
public final class AircraftColumn {
    private AircraftColumn() {}

    /** {@code header} is the one that the user has named, if any. */
    public static Column of(@Nullable String header) {
        return role(Content.TEXT).as("aircraft").namedBy(header);
    }

    static Role role(Content content) {
        return Role.of(content, REGISTRATION).orElse(AIRCRAFT).with(NUMBERING, SERIAL, NAME, REMOVAL, FROM);
    }

    /** "A/C" and "Fleet" may head types, so the column that divides the rows most finely is taken. */
    public static void assign(Roles roles, Column aircraft) {
        List<TableColumn> candidates = roles.candidates(aircraft).stream()
                .filter(found -> aircraft.isNamed() || !isQuantity(found))
                .toList();
        int most = candidates.stream()
                .mapToInt(found -> found.values().size())
                .max()
                .orElse(0);
        List<TableColumn> finest = Roles.preferring(
                candidates,
                found -> found.heading().has(REGISTRATION) || found.values().size() == most);
        List<TableColumn> chosen =
                roles.surest(aircraft, finest).stream().limit(1).toList();
        roles.assign(aircraft, chosen);
        chosen.forEach(found -> judgeTheRest(roles, found.values().size()));
    }

    /** Another name of the aircraft is harmless. A column that sorts them into fewer kinds shows a mixed fleet. */
    static void judgeTheRest(Roles roles, int aircraftCount) {
        for (TableColumn found : roles.free()) {
            if (found.heading().has(AIRCRAFT) && !isQuantity(found) && !found.holdsDates()) {
                roles.excuse(found);
                boolean ofTypes = found.heading().has(REASON) || found.values().size() < aircraftCount;
                if (ofTypes && found.values().size() > 1) {
                    roles.warn(WarningCode.MIXED_FLEET
                            .warning(
                                    "The column " + Words.quote(found.title())
                                            + " divides the aircraft into the groups "
                                            + Words.list(List.copyOf(found.values()))
                                            + ", but every aircraft was assumed to carry every part. If that is not true, the rates are"
                                            + " too low and the lives are too long. In that case, add the table `aircraft` with the type of each aircraft, and give each part its type.")
                            .inColumn(found.title())
                            .about(found.values()));
                }
            }
        }
    }

    /** The aircraft's hours, or its quantity of a part. */
    private static boolean isQuantity(TableColumn found) {
        Heading heading = found.heading();
        return !heading.unit().isNone()
                || heading.hasAny(Set.of(QUANTITY_FITTED, COUNT, TIME))
                || heading.hasAny(Meaning.AGES);
    }
}
