package periodica.formats.fleet;

import static periodica.formats.words.Meaning.AIRCRAFT;
import static periodica.formats.words.Meaning.AVERAGE;
import static periodica.formats.words.Meaning.COUNT;
import static periodica.formats.words.Meaning.CUMULATIVE;
import static periodica.formats.words.Meaning.CURRENT;
import static periodica.formats.words.Meaning.CYCLES;
import static periodica.formats.words.Meaning.END;
import static periodica.formats.words.Meaning.HOURS;
import static periodica.formats.words.Meaning.HOURS_DOT_MINUTES;
import static periodica.formats.words.Meaning.INTERVAL;
import static periodica.formats.words.Meaning.MINUTES;
import static periodica.formats.words.Meaning.OTHER_QUANTITY;
import static periodica.formats.words.Meaning.SINCE_NEW;
import static periodica.formats.words.Meaning.START;
import static periodica.formats.words.Meaning.TIME;
import static periodica.formats.words.Meaning.TOTAL;
import static periodica.formats.words.Meaning.YEAR_TO_DATE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import periodica.core.Words;
import periodica.fleet.log.Origin;
import periodica.formats.table.Column;
import periodica.formats.table.Content;
import periodica.formats.table.Dates;
import periodica.formats.table.Heading;
import periodica.formats.table.Line;
import periodica.formats.table.Role;
import periodica.formats.table.Roles;
import periodica.formats.table.Table;
import periodica.formats.table.TableColumn;

/** The hours or the cycles of a utilisation table: one column, or the totals at the start and at the end of each period. */
final class UseColumn {
    private static final double MAX_HOURS_A_MONTH = 744;

    /** Four landings an hour, around the clock. */
    private static final double MAX_CYCLES_A_MONTH = 3000;

    private final Column use;
    private final Column atStart;
    private final double mostInAMonth;
    private final List<Figure> figures = new ArrayList<>();
    private @Nullable TableColumn found;
    private boolean hasStart;

    private UseColumn(Column use, double mostInAMonth) {
        this.use = use;
        this.atStart = use.role().as(use.field() + "AtStart");
        this.mostInAMonth = mostInAMonth;
    }

    /** {@code header} is the one that the user has named, if any. */
    static UseColumn ofHours(@Nullable String header) {
        Role role = Role.of(Content.FLIGHT_TIME, HOURS, HOURS_DOT_MINUTES)
                .orElse(TIME, SINCE_NEW)
                .orElse(MINUTES);
        return new UseColumn(
                flown(role)
                        .unless(OTHER_QUANTITY, CYCLES)
                        .as(
                                "hours",
                                "fh",
                                "flight hours",
                                "flying hours",
                                "flight time",
                                "monthly hours",
                                "monthly fh",
                                "utilisation",
                                "utilization")
                        .asRequired()
                        .namedBy(header),
                MAX_HOURS_A_MONTH);
    }

    static UseColumn ofCycles(@Nullable String header) {
        return new UseColumn(
                flown(Role.of(Content.FLIGHT_CYCLES, CYCLES).with(COUNT))
                        .unless(OTHER_QUANTITY, HOURS)
                        .as("cycles", "fc", "flight cycles", "monthly cycles", "monthly fc")
                        .namedBy(header),
                MAX_CYCLES_A_MONTH);
    }

    Column column() {
        return use;
    }

    List<Figure> figures() {
        return figures;
    }

    /** Prefers the flying of the period itself to block time, to running totals and to averages, which then add nothing. */
    void assign(Roles roles) {
        List<TableColumn> all = roles.candidates(use);
        List<TableColumn> left = Roles.preferring(all, each -> !each.heading().isAverage());
        left = Roles.preferring(left, each -> !each.heading().whole().contains("block"));
        left = Roles.preferring(left, each -> !each.heading().has(START));
        left = Roles.preferring(
                left,
                each -> !Difference.mayHeadTotals(each.heading())
                        && !each.heading().has(END));
        left = Roles.preferring(left, each -> !each.heading().has(YEAR_TO_DATE));
        List<TableColumn> chosen = roles.surest(use, left);
        roles.assign(use, chosen);
        found = chosen.size() == 1 ? chosen.get(0) : null;
        if (found != null && found.heading().has(END)) {
            List<TableColumn> starts = roles.free().stream()
                    .filter(each -> each.heading().has(START) && atStart.isHeadedBy(each.heading()))
                    .toList();
            roles.assign(atStart, starts);
            hasStart = !starts.isEmpty();
        }
        roles.free().stream()
                .filter(each -> Difference.mayHeadTotals(each.heading())
                        || each.heading().isAverage())
                .forEach(roles::excuse);
    }

    /** Returns whether a step made the column, so that a row has only one measure. */
    boolean isSpread(Table table) {
        return found != null && table.useOf(found) == Table.Use.MADE;
    }

    /** Returns whether the line has a number. */
    boolean read(Line line, Origin origin, String aircraft, Dates.Dated when) {
        if (!line.has(use)) {
            return false;
        }
        double amount = line.amount(use);
        double start = hasStart ? line.amount(atStart) : 0;
        if (amount < start) {
            line.fault(use, "The total at the end of the period is lower than the total at its start.");
        }
        if (line.isSound()) {
            figures.add(new Figure(origin, aircraft, when, Difference.between(start, amount)));
        }
        return true;
    }

    /** Returns the step for its numbers, which has nothing to do if they are differences already. */
    Difference difference(Heading title) {
        return new Difference(
                use.field(), found == null ? Heading.NONE : found.heading(), title, mostInAMonth, figures, hasStart);
    }

    /** Refuses an average, unless the table has a row for each day. */
    void checkAverage(Table table) {
        if (found != null
                && found.heading().isAverage()
                && figures.stream()
                                .map(figure -> List.of(figure.aircraft(), figure.month()))
                                .distinct()
                                .count()
                        == figures.size()) {
            throw table.invalid(
                    use.parameter(),
                    null,
                    found,
                    "The column " + Words.quote(found.title()) + " holds an average, but the " + use.field()
                            + " of the whole month are needed. Add a column of those, and name it with the option "
                            + Words.name(String.valueOf(use.parameter())) + ".");
        }
    }

    private static Role flown(Role role) {
        return role.with(AIRCRAFT, CURRENT, TOTAL, SINCE_NEW, CUMULATIVE, YEAR_TO_DATE, AVERAGE, START, END, INTERVAL);
    }
}
