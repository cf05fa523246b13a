package periodica.fleet.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.fleet.AlertRule;
import periodica.fleet.AlertRule.AlertMethod;
import periodica.fleet.Fleet;
import periodica.fleet.Part;
import periodica.fleet.Trend;
import periodica.fleet.api.ReliabilityAnswer.RemovalFigures;

/** What there is to say of a reliability report of so many {@code months}. */
record ReportCaveats(
        Fleet fleet,
        AlertRule rule,
        int months,
        Map<String, RemovalFigures> parts,
        Set<String> chapters,
        Map<String, RemovalFigures> aircraft) {

    private static final Assumption SINGLE_TESTS = new Assumption(
            "singleTests",
            "Removals are independent of each other. Each alert and trend is tested by itself, so among many parts some are"
                    + " raised by chance. No alert means that no change is shown, and not that the rate is acceptable.");

    private static final Assumption STEADY_DEMAND = new Assumption(
            "steadyDemand",
            "Spares cover unscheduled removals at the overall rate and the window's flying, from one stock. Scheduled removals"
                    + " and scrapped units need more.");

    List<Warning> warnings(ReliabilityRequest.ReportOptions options, ReliabilityRequest.AlertSpec alert) {
        List<Warning> warnings = new ArrayList<>(fleet.warnings());
        noLevel().ifPresent(message -> warnings.add(new Warning("noAlertLevel", message)));
        if (rule.method() != AlertMethod.EXACT) {
            warnings.add(
                    new Warning(
                            "customaryAlerts",
                            "The method " + Words.of(rule.method()) + " takes the baseline's rate as"
                                    + " exact, and so does not keep a false-alert rate. Each pValue is that of the exact method."));
        }
        List<String> rising = names(
                parts,
                part -> part.spares() != null
                        && (part.alert().raised() || part.trend().direction() == Trend.Direction.RISING));
        if (!rising.isEmpty()) {
            warnings.add(new Warning(
                    "sparesTooFew",
                    "These parts have an alert or a rising trend, so their overall rate may give too few spares: "
                            + Words.list(rising) + "."));
        }
        List<String> unsorted = fleet.parts().stream()
                .filter(part -> part.chapter() == null)
                .map(Part::name)
                .toList();
        if (!unsorted.isEmpty() && unsorted.size() < fleet.parts().size()) {
            warnings.add(new Warning(
                    "noChapter",
                    "These parts have no ATA chapter, and so count in none: " + Words.list(unsorted) + "."));
        }
        List<String> strange =
                chapters.stream().filter(chapter -> !chapter.matches("\\d\\d")).toList();
        if (!strange.isEmpty()) {
            warnings.add(new Warning(
                    "notAChapter",
                    "These are no ATA codes, and were each taken for a chapter of its own: " + Words.list(strange)
                            + "."));
        }
        if (alert.sigmas() != null && rule.method() != AlertMethod.MEAN_PLUS_SIGMA) {
            warnings.add(Warning.unusedInput("'sigmas' counts only with the method meanPlusSigma."));
        }
        if (options.protection() != null && !hasSpares()) {
            warnings.add(Warning.unusedInput("'protection' counts only for parts with turnaroundDays."));
        }
        return warnings;
    }

    List<Assumption> assumptions() {
        return Stream.concat(
                        Fleet.ASSUMPTIONS.stream(),
                        hasSpares() ? Stream.of(SINGLE_TESTS, STEADY_DEMAND) : Stream.of(SINGLE_TESTS))
                .toList();
    }

    private Optional<String> noLevel() {
        if (months < rule.window() + rule.baseline()) {
            return Optional.of("The history of " + months + " months is too short for a window of " + rule.window()
                    + " and a baseline of " + rule.baseline()
                    + ", so there are no alert levels and nothing is raised. Give more"
                    + " months, or a shorter 'baseline'.");
        }
        List<String> unjudged = Stream.of(parts, aircraft)
                .flatMap(each -> names(each, figures -> figures.alert().level() == null).stream())
                .toList();
        return Optional.of(
                        "These have too short a history, or no hours in the window or in the baseline, and so no alert level: "
                                + Words.list(unjudged) + ".")
                .filter(message -> !unjudged.isEmpty());
    }

    private boolean hasSpares() {
        return parts.values().stream().anyMatch(part -> part.spares() != null);
    }

    private static List<String> names(Map<String, RemovalFigures> byName, Predicate<RemovalFigures> concerned) {
        return byName.entrySet().stream()
                .filter(each -> concerned.test(each.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
