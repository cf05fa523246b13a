package periodica.fleet.alerts;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.fleet.AtaTitles;
import periodica.fleet.MonthlyCounts;
import periodica.fleet.alerts.AlertRule.Alert;
import periodica.fleet.events.EventSeries;
import periodica.fleet.log.AlertSubject;

/** Judges the rates of one report. It collects the alerts of this month and of the month before, and the levels for the coming year. */
public final class AlertReview {
    private final AlertRule rule;
    private final ApprovedLevels approved;
    private final boolean allowForClusters;
    private final Predicate<AlertSubject> mayEndEarly;
    private final Map<Key, AlertStatus> statuses = new LinkedHashMap<>();
    private final Map<Key, ProposedLevel> proposed = new LinkedHashMap<>();

    /** The alerts and trends that disappear if clusters are allowed for. */
    private final Set<String> explainedByClusters = new LinkedHashSet<>();

    /** The rates of events that have no alert level. */
    private final Set<Key> eventsWithoutLevel = new LinkedHashSet<>();

    private record Key(AlertSubject subject, String name) {}

    /** What is found for one rate. */
    public record Judgement(Alert alert, Trend trend, double dispersion) {}

    /** How an alert has changed since the month before. */
    public enum AlertState {
        NEW,
        CONTINUED,
        /** It was in alert, and this month's records cannot show that it no longer is. */
        UNDECIDED,
        CLEARED
    }

    /**
     * A rate that is in alert, or that was in alert a month earlier.
     *
     * @param subject The kind of rate, as in alertLevels.
     * @param name The name of the part, family, ATA chapter, aircraft or aircraft type, or fleet for a total of the whole fleet.
     * @param title The title of the ATA chapter, if it is one.
     * @param state The state of the alert: new in this month, continued from the month before, cleared in this month, or undecided if the rate was in alert and this month's records are not enough to clear it.
     * @param alert The comparison of the rate with its alert level in this month.
     * @param mayBeCluster Whether the alert would disappear with allowForClusters.
     */
    public record AlertStatus(
            AlertSubject subject,
            String name,
            @Nullable String title,
            AlertState state,
            Alert alert,
            boolean mayBeCluster) {}

    /**
     * An alert level for the coming year, in the form that alertLevels accepts.
     *
     * @param subject The kind of rate.
     * @param name The name of the part, family, ATA chapter or aircraft type, or fleet for a total of the whole fleet.
     * @param level The alert level, in the unit of the rate.
     * @param type The aircraft type of the report that the level is for, or fleet for the report of a fleet with several types or with none. Null for a total, whose name says that already.
     * @param window The length in months of the alert window that the level is for.
     */
    public record ProposedLevel(
            AlertSubject subject,
            String name,
            double level,
            @Nullable String type,
            int window) {}

    /** {@code mayEndEarly} tells the subjects whose records may end before the report does. */
    public AlertReview(
            AlertRule rule, ApprovedLevels approved, boolean allowForClusters, Predicate<AlertSubject> mayEndEarly) {
        this.mayEndEarly = mayEndEarly;
        this.rule = rule;
        this.approved = approved;
        this.allowForClusters = allowForClusters;
    }

    /** Judges counts of independent events. */
    public Judgement judge(AlertSubject subject, String name, MonthlyCounts counts) {
        return judge(new Key(subject, name), counts, end -> 1);
    }

    /** Judges pilot reports or interruptions, which may come in clusters. */
    public Judgement judge(AlertSubject subject, String name, EventSeries series) {
        Key key = new Key(subject, name);
        Judgement found = judge(key, series.counts(), end -> series.dispersion(end, rule.window(), rule.baseline()));
        if (found.alert.level() == null) {
            eventsWithoutLevel.add(key);
        }
        return found;
    }

    /** {@code dispersionBefore} gives the dispersion of the counts in the months before some month. */
    private Judgement judge(Key key, MonthlyCounts counts, IntToDoubleFunction dispersionBefore) {
        AlertSubject subject = key.subject;
        String name = key.name;
        int end = counts.months();
        double dispersion = dispersionBefore.applyAsDouble(end);
        double used = allowForClusters ? dispersion : 1;
        Alert alert = alert(key, counts, end, used);
        Trend trend = Trend.of(counts, rule.confidence(), used);
        boolean mayBeCluster = used < dispersion
                && alert.raised()
                && !alert(key, counts, end, dispersion).raised();
        if (mayBeCluster) {
            explainedByClusters.add("the alert for " + describe(key));
        }
        if (used < dispersion && Trend.of(counts, rule.confidence(), dispersion).direction() != trend.direction()) {
            explainedByClusters.add("the trend of " + describe(key));
        }
        boolean wasRaised = alert(key, counts, end - 1, allowForClusters ? dispersionBefore.applyAsDouble(end - 1) : 1)
                .raised();
        if (alert.raised() || wasRaised) {
            boolean canClear = alert.level() != null && alert.rate() != null && !mayEndEarly.test(subject);
            AlertState state = alert.raised()
                    ? (wasRaised ? AlertState.CONTINUED : AlertState.NEW)
                    : canClear ? AlertState.CLEARED : AlertState.UNDECIDED;
            statuses.put(
                    key,
                    new AlertStatus(
                            subject,
                            name,
                            subject.isByChapter() ? AtaTitles.of(name) : null,
                            state,
                            alert,
                            mayBeCluster));
        }
        Double next = subject == AlertSubject.AIRCRAFT ? null : rule.nextLevel(counts, dispersion);
        if (next != null) {
            proposed.put(
                    key,
                    new ProposedLevel(subject, name, next, subject.isTotal() ? null : approved.type(), rule.window()));
        }
        return new Judgement(alert, trend, dispersion);
    }

    /** Lists the raised alerts before the undecided and the cleared ones, and then by subject, with the lowest p-value first. */
    public List<AlertStatus> statuses() {
        return statuses.values().stream()
                .sorted(Comparator.comparing((AlertStatus each) -> !each.alert.raised())
                        .thenComparing(each -> each.state == AlertState.CLEARED)
                        .thenComparing(AlertStatus::subject)
                        .thenComparingDouble(AlertReview::pValueOrOne))
                .toList();
    }

    /** Returns the parts and families that are in alert, with the lowest p-value first. */
    public List<String> partsInAlert() {
        return statuses.values().stream()
                .filter(each -> each.alert.raised()
                        && (each.subject == AlertSubject.PART || each.subject == AlertSubject.FAMILY))
                .sorted(Comparator.comparingDouble(AlertReview::pValueOrOne))
                .map(AlertStatus::name)
                .toList();
    }

    public List<ProposedLevel> proposedLevels() {
        return proposed.values().stream()
                .sorted(Comparator.comparing(ProposedLevel::subject))
                .toList();
    }

    public List<Warning> warnings() {
        Optional<Warning> clustered = WarningCode.CLUSTERED_EVENTS
                .about(
                        List.copyOf(explainedByClusters),
                        listed ->
                                "Some events come in clusters on single aircraft, as the reports of a repeat defect do. The tests assume independent events, so they give more false alerts and trends than the confidence level states. These findings are not confirmed by a test that allows for clusters (`allowForClusters=true`): "
                                        + listed + ".")
                .map(warning -> warning.withParameter("allowForClusters"));
        Optional<Warning> withoutLevel = WarningCode.NO_ALERT_LEVEL.about(
                eventsWithoutLevel.stream().map(AlertReview::describe).toList(),
                listed ->
                        "These rates of events have no alert level, because their log or their cycles do not cover the alert window and a whole baseline: "
                                + listed + ".");
        return Stream.of(approved.warningOfTypes(), approved.warning(), clustered, withoutLevel)
                .flatMap(Optional::stream)
                .toList();
    }

    private Alert alert(Key key, MonthlyCounts counts, int end, double dispersion) {
        Alert computed = rule.apply(counts, end, dispersion);
        Double level = approved.of(key.subject, key.name);
        return level == null ? computed : AlertRule.withApprovedLevel(computed, level);
    }

    private static double pValueOrOne(AlertStatus status) {
        return Objects.requireNonNullElse(status.alert.pValue(), 1.0);
    }

    private static String describe(Key key) {
        String events = key.subject == AlertSubject.PIREPS || key.subject == AlertSubject.ALL_PIREPS
                ? "pilot reports"
                : "interruptions";
        return key.subject.isByChapter() ? events + " in ATA " + key.name : "all " + events + " (" + key.name + ")";
    }
}
