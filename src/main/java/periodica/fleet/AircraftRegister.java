package periodica.fleet;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Faults;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.fleet.log.AircraftEntry;
import periodica.fleet.log.FleetLog;
import periodica.fleet.log.Origin;
import periodica.fleet.log.UnitEntry;
import periodica.fleet.log.UtilisationEntry;

/** The aircraft of a fleet, from its utilisation and its list of aircraft. */
final class AircraftRegister {
    private static final long BYTES_PER_AIRCRAFT_MONTH = 32;

    private final Map<String, Aircraft> byName = new LinkedHashMap<>();
    private final Map<String, AircraftEntry> listed = new LinkedHashMap<>();
    private final Set<String> types = new LinkedHashSet<>();
    private final NameMatcher names = new NameMatcher(List.of());
    private final NameMatcher typeNames = new NameMatcher(List.of());

    AircraftRegister(FleetLog log, Faults faults, DataQualityWarnings doubts) {
        Map<String, List<UtilisationEntry>> flown = log.utilisation().stream()
                .collect(Collectors.groupingBy(
                        entry -> names.of(entry.aircraft()), LinkedHashMap::new, Collectors.toList()));
        YearMonth last = log.lastMonth();
        Budget.need(
                log.bytes() + BYTES_PER_AIRCRAFT_MONTH * flown.size() * Aircraft.monthsBetween(log.firstMonth(), last));
        addListed(log.aircraft(), log.hasTypes(), faults);
        UtilisationChecks checks = new UtilisationChecks(faults, doubts);
        flown.forEach((name, entries) -> {
            Budget.checkpoint();
            AircraftEntry entry = listed.get(name);
            if (entry == null && !listed.isEmpty()) {
                faults.add(entries.get(0)
                        .origin()
                        .fault(
                                "aircraft",
                                "The aircraft " + Words.quote(name)
                                        + " is not in the list of aircraft, which must contain every aircraft of the utilisation."
                                        + Words.suggest(
                                                name,
                                                listed.keySet().stream()
                                                        .filter(other -> !flown.containsKey(other))
                                                        .toList())));
            }
            Aircraft added = new Aircraft(
                    name,
                    entry == null ? Aircraft.NO_TYPE : typeOf(entry),
                    entry == null ? null : entry.base(),
                    entries.stream()
                            .sorted(Comparator.comparing(UtilisationEntry::month))
                            .toList());
            byName.put(name, added);
            checks.check(added, last);
        });
        listed.forEach((name, entry) -> {
            if (!byName.containsKey(name)) {
                doubts.add(Doubt.AIRCRAFT_NOT_FLOWN, name, entry.origin());
            }
        });
    }

    /** Returns those that have utilisation. */
    Collection<Aircraft> all() {
        return byName.values();
    }

    /** Returns the aircraft of a row whose name has been checked. */
    Aircraft of(UnitEntry row) {
        return Objects.requireNonNull(byName.get(names.of(row.aircraft())));
    }

    /** Returns the aircraft of a row, or null after reporting that it has no utilisation. */
    @Nullable
    Aircraft find(String name, Origin row, Faults faults) {
        Aircraft found = byName.get(names.of(name));
        if (found == null) {
            faults.add(row.fault(
                    "aircraft",
                    "The aircraft " + Words.quote(name) + " is not in the utilisation."
                            + Words.suggest(name, byName.keySet())));
        }
        return found;
    }

    /** Returns the types in the list of aircraft, or only {@link Aircraft#NO_TYPE} if it names none. */
    Set<String> types() {
        return types.isEmpty() ? Set.of(Aircraft.NO_TYPE) : types;
    }

    /** Returns a type as the list of aircraft spells it. */
    String typeName(String spelling) {
        return typeNames.of(spelling);
    }

    /** Returns why a name is not one of the types, if it is not. */
    Optional<String> objectionToType(String spelling) {
        if (types.isEmpty()) {
            return Optional.of(
                    "The aircraft type " + Words.quote(spelling)
                            + " is not known, because no aircraft has a type. Give the list `aircraft`, with the type of each aircraft.");
        }
        return types.contains(typeName(spelling))
                ? Optional.empty()
                : Optional.of("No aircraft in the list of aircraft has the type " + Words.quote(spelling)
                        + ". The listed types are " + Words.list(List.copyOf(types)) + ".");
    }

    List<Warning> warnings() {
        return Stream.concat(names.warning("aircraft").stream(), typeNames.warning("aircraft types").stream())
                .toList();
    }

    private void addListed(List<AircraftEntry> entries, boolean hasTypes, Faults faults) {
        for (AircraftEntry entry : entries) {
            AircraftEntry earlier = listed.putIfAbsent(names.of(entry.name()), entry);
            if (earlier != null) {
                faults.add(entry.origin()
                        .fault(
                                null,
                                "The aircraft " + Words.quote(entry.name()) + " is listed twice, here and in "
                                        + earlier.origin().name() + "."));
            } else if (entry.type() != null) {
                types.add(typeOf(entry));
            } else if (hasTypes) {
                faults.add(entry.origin()
                        .fault(
                                "type",
                                "The aircraft " + Words.quote(entry.name())
                                        + " has no type. Give the type of every aircraft, or of none."));
            }
        }
    }

    private String typeOf(AircraftEntry entry) {
        return entry.type() == null ? Aircraft.NO_TYPE : typeName(entry.type());
    }
}
