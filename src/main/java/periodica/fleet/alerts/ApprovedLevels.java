package periodica.fleet.alerts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import periodica.core.Faults;
import periodica.core.InvalidInputException;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.fleet.AtaCodes;
import periodica.fleet.log.AlertSubject;
import periodica.fleet.log.LevelEntry;

/** The approved alert levels, matched to the rates of a report. */
public final class ApprovedLevels {
    private final Map<AlertSubject, Map<String, LevelEntry>> bySubject = new EnumMap<>(AlertSubject.class);
    private final String type;
    private final Set<String> otherTypes = new LinkedHashSet<>();
    private final List<LevelEntry> unmatched = new ArrayList<>();
    private final Function<AlertSubject, Set<String>> names;

    /**
     * Refuses two levels for one rate, and a level for another alert window.
     *
     * @param type the name of the report's aircraft type, or of its whole fleet
     * @param names gives the names of the report's rates of each subject
     */
    public ApprovedLevels(
            List<LevelEntry> entries, String type, int window, Function<AlertSubject, Set<String>> names) {
        this.names = names;
        this.type = type;
        Map<AlertSubject, Set<String>> known = new EnumMap<>(AlertSubject.class);
        Map<AlertSubject, NameMatcher> matchers = new EnumMap<>(AlertSubject.class);
        Faults faults = new Faults();
        for (LevelEntry entry : entries) {
            if (entry.type() != null && !NameMatcher.key(entry.type()).equals(NameMatcher.key(type))) {
                otherTypes.add(entry.type());
                continue;
            }
            if (entry.window() != null && entry.window() != window) {
                throw new InvalidInputException(entry.origin()
                        .fault(
                                "window",
                                "This level is for an alert window of " + Words.count(entry.window(), "month")
                                        + ", but the report has a `window` of " + Words.count(window, "month")
                                        + ". Use the same window."));
            }
            Collection<String> ofSubject = known.computeIfAbsent(entry.subject(), names);
            String name = matchers.computeIfAbsent(entry.subject(), subject -> new NameMatcher(ofSubject))
                    .of(nameOf(entry));
            LevelEntry earlier = bySubject
                    .computeIfAbsent(entry.subject(), subject -> new HashMap<>())
                    .putIfAbsent(name, entry);
            if (earlier != null) {
                faults.add(entry.origin()
                        .fault(
                                "name",
                                "The alert level for " + describe(entry) + " is given twice, here and in "
                                        + earlier.origin().name() + "."));
            } else if (!ofSubject.contains(name)) {
                unmatched.add(entry);
            }
        }
        faults.throwIfAny();
    }

    String type() {
        return type;
    }

    @Nullable
    Double of(AlertSubject subject, String name) {
        LevelEntry entry = bySubject.getOrDefault(subject, Map.of()).get(name);
        return entry == null ? null : entry.level();
    }

    Optional<Warning> warningOfTypes() {
        return WarningCode.UNUSED_ALERT_LEVELS
                .about(
                        List.copyOf(otherTypes),
                        listed -> "This report is for " + Words.quote(type) + ", so the approved alert levels for "
                                + listed
                                + " were not used. Rates without a level of their own were compared with computed levels.")
                .map(warning -> warning.withParameter("alertLevels"));
    }

    /** A level without a rate is not refused, because a table of levels stays in use when a part or a chapter has no records. */
    Optional<Warning> warning() {
        return unmatched.stream()
                .findFirst()
                .map(first -> WarningCode.UNUSED_ALERT_LEVELS
                        .warning(
                                "Some approved alert levels were not used, because nothing in the records has their subject and name. This is harmless for a part or a chapter that had no removals or events. "
                                        + "If a name or a subject is wrong, the rate was compared with a computed level instead. A part number in a family has no"
                                        + " level of its own. The names are: " + Words.list(unmatchedNames())
                                        + ". The first is "
                                        + describe(first) + " ("
                                        + first.origin().name() + ")."
                                        + (first.subject().isByChapter()
                                                ? ""
                                                : Words.suggest(first.name(), names.apply(first.subject()))))
                        .about(unmatchedNames())
                        .withParameter("alertLevels"));
    }

    private List<String> unmatchedNames() {
        return unmatched.stream().map(LevelEntry::name).distinct().toList();
    }

    /** A code such as 36-11 is not taken for its chapter, because its level is meant for only a part of that chapter. */
    private static String nameOf(LevelEntry entry) {
        String section = AtaCodes.sectionOf(entry.name());
        return entry.subject().isByChapter() && (section == null || section.endsWith("-00"))
                ? AtaCodes.chapterOf(entry.name())
                : entry.name();
    }

    private static String describe(LevelEntry entry) {
        return Words.quote(entry.name()) + " with the subject " + Words.quote(Words.of(entry.subject()));
    }
}
