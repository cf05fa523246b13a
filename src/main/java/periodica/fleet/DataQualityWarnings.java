package periodica.fleet;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import periodica.core.Fault;
import periodica.core.Instances;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.fleet.log.Origin;

/** Gathers what a user should check in the records, into one warning of each kind. */
final class DataQualityWarnings {
    private final Map<Doubt, Cases> found = new EnumMap<>(Doubt.class);

    /** The cases of one kind, with the aircraft, parts or serial numbers that they concern. */
    private static final class Cases {
        final Instances instances = new Instances();
        final Set<String> subjects = new LinkedHashSet<>();

        @Nullable
        Origin first;
    }

    /** {@code subject} is the name of what the case concerns, or null if it concerns the whole fleet. */
    void add(Doubt doubt, @Nullable String subject, Supplier<String> instance) {
        Cases cases = found.computeIfAbsent(doubt, first -> new Cases());
        cases.instances.add(instance);
        if (subject != null) {
            cases.subjects.add(subject);
        }
    }

    /** Names a case only by what it concerns. */
    void add(Doubt doubt, String subject) {
        add(doubt, subject, () -> Words.quote(subject));
    }

    void addUnknownPartNumber(Part family, Aircraft aircraft) {
        add(
                Doubt.FITTED_PART_UNKNOWN,
                family.name(),
                () -> Words.quote(family.name()) + " (for example on " + Words.quote(aircraft.name()) + ")");
    }

    /** Names a case by what it concerns and by its place. */
    void add(Doubt doubt, String subject, Origin origin) {
        add(doubt, subject, origin, () -> Words.quote(subject) + " (" + origin.name() + ")");
    }

    void add(Doubt doubt, @Nullable String subject, Origin origin, Supplier<String> instance) {
        add(doubt, subject, instance);
        Cases cases = Objects.requireNonNull(found.get(doubt));
        if (cases.first == null || origin.row() < cases.first.row()) {
            cases.first = origin;
        }
    }

    List<Warning> warnings() {
        return found.entrySet().stream()
                .map(each -> warning(each.getKey(), each.getValue()))
                .toList();
    }

    private static Warning warning(Doubt doubt, Cases cases) {
        Fault place = cases.first == null ? Fault.ofFile("") : cases.first.fault(null, "");
        return new Warning(
                doubt.code().code(),
                doubt.advice() + ": " + cases.instances.list() + ".",
                null,
                place.file(),
                place.row(),
                null,
                null,
                cases.subjects.isEmpty() ? null : List.copyOf(cases.subjects));
    }
}
