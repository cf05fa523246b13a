package periodica.fleet.api;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.estimation.api.Removal;
import periodica.fleet.api.FleetFields.DatedRemoval;
import periodica.fleet.api.FleetFields.FittedPart;
import periodica.fleet.api.FleetFields.MonthFlown;
import periodica.fleet.log.FleetLog;
import periodica.fleet.log.Origin;
import periodica.fleet.log.PartEntry;
import periodica.fleet.log.RemovalEntry;
import periodica.fleet.log.UtilisationEntry;
import periodica.formats.table.DateOrder;
import periodica.formats.table.Dates;

/** Makes a fleet's log of the lists in a JSON request. */
final class JsonLog {
    private final @Nullable DateOrder order;
    private final Faults faults = new Faults();

    private JsonLog(@Nullable DateOrder order) {
        this.order = order;
    }

    /** Throws if a date cannot be read. */
    static FleetLog of(
            List<DatedRemoval> removals,
            List<MonthFlown> utilisation,
            @Nullable List<FittedPart> parts,
            @Nullable DateOrder order) {
        JsonLog json = new JsonLog(order);
        FleetLog log = new FleetLog(
                json.removals(removals),
                json.utilisation(utilisation),
                parts(Objects.requireNonNullElse(parts, List.of())));
        json.faults.throwIfAny();
        return log;
    }

    private List<RemovalEntry> removals(List<DatedRemoval> removals) {
        Dates dates = Dates.of(
                order,
                () -> removals.stream()
                        .flatMap(each -> Stream.of(each.date(), each.installed()))
                        .filter(Objects::nonNull));
        return entries("removals", removals, (each, origin) -> {
            LocalDate date = dates.day(each.date(), faultAt(origin, "date"));
            LocalDate installed =
                    each.installed() == null ? null : dates.day(each.installed(), faultAt(origin, "installed"));
            return date == null
                    ? null
                    : new RemovalEntry(
                            origin,
                            date,
                            each.aircraft(),
                            each.part(),
                            each.status() == Removal.Status.FAILURE,
                            each.finding(),
                            false,
                            each.position(),
                            each.serial(),
                            installed,
                            each.age(),
                            null,
                            null);
        });
    }

    private List<UtilisationEntry> utilisation(List<MonthFlown> months) {
        Dates dates = Dates.of(order, () -> months.stream().map(MonthFlown::month));
        return entries("utilisation", months, (each, origin) -> {
            Dates.Dated when = dates.month(each.month(), faultAt(origin, "month"));
            return when == null
                    ? null
                    : new UtilisationEntry(
                            origin, each.aircraft(), when.month(), !when.wholeMonth(), each.hours(), each.cycles());
        });
    }

    private static List<PartEntry> parts(List<FittedPart> parts) {
        return entries(
                "parts",
                parts,
                (each, origin) ->
                        new PartEntry(origin, each.name(), each.quantity(), each.ata(), each.turnaroundDays()));
    }

    /** {@code entry} gives null for an item whose fault it has reported. */
    private static <T, E> List<E> entries(String list, List<T> items, BiFunction<T, Origin, @Nullable E> entry) {
        Origin.Source source = (index, field, detail) ->
                Fault.at("/" + list + "/" + index + (field == null ? "" : "/" + field), detail);
        List<E> entries = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            E made = entry.apply(items.get(i), new Origin(source, i));
            if (made != null) {
                entries.add(made);
            }
        }
        return entries;
    }

    private Consumer<String> faultAt(Origin origin, String field) {
        return detail -> faults.add(origin.fault(field, detail));
    }
}
