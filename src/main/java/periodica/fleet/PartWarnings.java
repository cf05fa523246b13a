package periodica.fleet;

import java.util.List;
import java.util.function.Predicate;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.fleet.log.RemovalEntry;

/** The warnings about findings and installed units. They cover only the aircraft and the parts that the figures are for. */
final class PartWarnings {
    private final Fleet fleet;
    private final DataQualityWarnings doubts = new DataQualityWarnings();

    private PartWarnings(Fleet fleet) {
        this.fleet = fleet;
    }

    /** {@code isHidden} tells, by name, the parts whose faults at scheduled removals are counted as failures. */
    static List<Warning> of(Fleet fleet, List<Subject> subjects, Predicate<String> isHidden) {
        PartWarnings warnings = new PartWarnings(fleet);
        subjects.stream().map(Subject::history).distinct().forEach(history -> {
            warnings.checkFindings(history.part(), isHidden);
            warnings.checkInstalled(history);
        });
        return warnings.doubts.warnings();
    }

    private void checkFindings(Part part, Predicate<String> isHidden) {
        for (RemovalEntry removal : fleet.removalsOf(part)) {
            boolean isFaultWithoutFailure =
                    !removal.unscheduled() && removal.finding() == RemovalEntry.Finding.CONFIRMED;
            if (removal.isPending()) {
                doubts.add(Doubt.FINDINGS_PENDING, fleet.numberOf(removal), removal.origin());
            } else if (isFaultWithoutFailure
                    && !isHidden.test(part.name())
                    && !isHidden.test(fleet.numberOf(removal))) {
                doubts.add(Doubt.FAULT_AT_SCHEDULED_REMOVAL, part.name(), removal.origin());
            }
        }
    }

    private void checkInstalled(History history) {
        Part part = history.part();
        if (!part.installed().isEmpty()) {
            fleet.aircraft().stream()
                    .filter(each -> fleet.isInService(each)
                            && history.listedUnitsOn(each)
                                    < part.quantityOn(each).units())
                    .findFirst()
                    .ifPresent(each -> doubts.add(
                            Doubt.INSTALLED_INCOMPLETE,
                            part.name(),
                            () -> Words.quote(part.name()) + " on " + Words.quote(each.name())));
        }
    }
}
