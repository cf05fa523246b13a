package periodica.fleet;

import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.NameMatcher;
import periodica.core.Words;
import periodica.fleet.log.FleetLog;
import periodica.fleet.log.PartEntry;
import periodica.fleet.log.RemovalEntry;
import periodica.fleet.log.UnitEntry;

/** Sorts a fleet's rows by part. The part numbers of a family make one part. */
final class PartCatalogue {
    private final AircraftRegister aircraft;
    private final NameMatcher names;
    private final Faults faults;

    /** By the name of the part or the family. */
    private final Map<String, PartRows> rows = new LinkedHashMap<>();

    /** By part number, the name of its family. */
    private final Map<String, String> families = new HashMap<>();

    /** {@code namedParts} are parts that the request lists elsewhere, which stay different even if they are spelt alike. */
    PartCatalogue(FleetLog log, Collection<String> namedParts, AircraftRegister aircraft, Faults faults) {
        this.aircraft = aircraft;
        this.faults = faults;
        names = new NameMatcher(
                Stream.concat(log.parts().stream().map(PartEntry::name), new NameMatcher(namedParts).alike().stream())
                        .toList());
        addListed(log.parts());
        log.removals().forEach(this::add);
        log.installed().forEach(this::add);
    }

    /** Returns the listed parts, and then those that only other rows name. */
    Collection<PartRows> rows() {
        return rows.values();
    }

    NameMatcher names() {
        return names;
    }

    private void addListed(List<PartEntry> entries) {
        entries.forEach(this::addToFamily);
        Map<String, Map<String, PartEntry>> byNumberAndType = new HashMap<>();
        for (PartEntry entry : entries) {
            String number = entry.name();
            String family = families.get(number);
            Optional<String> unknownType = Optional.ofNullable(entry.type()).flatMap(aircraft::objectionToType);
            if (unknownType.isPresent()) {
                faults.add(entry.origin()
                        .fault("type", unknownType.get() + " If every type carries the part, leave its type empty."));
                continue;
            }
            Set<String> carriers = entry.type() == null ? aircraft.types() : Set.of(aircraft.typeName(entry.type()));
            Map<String, PartEntry> byType = byNumberAndType.computeIfAbsent(number, first -> new HashMap<>());
            Optional<PartEntry> earlier =
                    carriers.stream().map(byType::get).filter(Objects::nonNull).findFirst();
            if (earlier.isPresent()) {
                faults.add(entry.origin()
                        .fault(
                                null,
                                "The part " + Words.quote(number) + " is listed twice, here and in "
                                        + earlier.get().origin().name()
                                        + ". A part can have one row for each aircraft type. "
                                        + (aircraft.types().contains(Aircraft.NO_TYPE)
                                                ? "For that, give the list `aircraft` with the type of each aircraft. In a workbook, name its sheet 'aircraft'."
                                                : "For that, give the `type` of each row.")
                                        + " In a table, the option `typeColumn` names the column of types."));
                continue;
            }
            carriers.forEach(type -> byType.put(type, entry));
            rowsOf(number).add(entry, family == null ? null : number, carriers, faults);
        }
        for (PartEntry entry : entries) {
            if (entry.family() != null
                    && byNumberAndType.containsKey(names.of(entry.family()))
                    && !names.of(entry.family()).equals(families.get(names.of(entry.family())))) {
                faults.add(
                        entry.origin()
                                .fault(
                                        "family",
                                        "The family " + Words.quote(entry.family())
                                                + " has the same name as a part that does not belong to it. Put that part in the family too, or give the family another name."));
            }
        }
    }

    private void addToFamily(PartEntry entry) {
        String family = entry.family() == null ? null : names.of(entry.family());
        String earlier = family == null ? null : families.putIfAbsent(entry.name(), family);
        if (earlier != null && !earlier.equals(family)) {
            faults.add(entry.origin()
                    .fault(
                            "family",
                            "The part " + Words.quote(entry.name()) + " is in the family " + Words.quote(earlier)
                                    + " in an earlier row. A part can be in only one family."));
        }
    }

    private void add(UnitEntry row) {
        Aircraft on = aircraft.find(row.aircraft(), row.origin(), faults);
        if (on == null) {
            return;
        }
        String number = names.of(row.part());
        Optional<Fault> objection = (row instanceof RemovalEntry removal
                        ? objectionToDates(removal, on)
                        : Optional.<Fault>empty())
                .or(() -> names.ambiguity(row.part()).map(detail -> row.origin().fault("part", detail)));
        objection.ifPresentOrElse(faults::add, () -> rowsOf(number).add(row, number, on, faults));
    }

    private PartRows rowsOf(String number) {
        return rows.computeIfAbsent(families.getOrDefault(number, number), name -> new PartRows(name, aircraft));
    }

    private static Optional<Fault> objectionToDates(RemovalEntry removal, Aircraft from) {
        if (!from.hasUtilisation(YearMonth.from(removal.date()))) {
            return Optional.of(
                    removal.origin()
                            .fault(
                                    "date",
                                    "The aircraft " + Words.quote(from.name()) + " has no utilisation for "
                                            + YearMonth.from(removal.date())
                                            + ". Its utilisation covers the months from " + from.first() + " to "
                                            + from.last()
                                            + ". Correct the date, or add the month (with 0 hours if the aircraft did not fly)."));
        }
        if (removal.installed() != null && removal.date().isBefore(removal.installed())) {
            return Optional.of(removal.origin()
                    .fault(
                            "installed",
                            "The removal date " + removal.date() + " is before the installation date "
                                    + removal.installed() + "."));
        }
        return Optional.empty();
    }
}
