package periodica.fleet.api;

import java.util.ArrayList;
import java.util.List;
import periodica.core.Words;
import periodica.fleet.alerts.AlertRule;
import periodica.fleet.api.ReliabilityAnswer.Definition;

/** States the definitions that a report used, because operators differ in them. */
final class ReportDefinitions {
    private ReportDefinitions() {}

    static List<Definition> of(ReportSettings settings, boolean hasRemovals, boolean hasEvents) {
        List<Definition> all = new ArrayList<>();
        all.add(
                new Definition(
                        "Periods",
                        "The month, the quarter and the year are the last 1, 3 and 12 months of the report. A period is shorter if the utilisation starts within it."));
        if (hasEvents) {
            all.addAll(ofEvents(settings));
        }
        if (hasRemovals) {
            all.add(
                    new Definition(
                            "Removal rate",
                            "The rate of a part is its unscheduled removals per 1,000 unit hours, which are the flight hours multiplied by the quantity per aircraft. The rate of an ATA chapter, an aircraft or a fleet is per 1,000 flight hours. Robberies and swaps are not counted."));
            all.add(
                    new Definition(
                            "MTBUR and MTBF",
                            "The mean time between unscheduled removals (MTBUR) is the unit hours divided by the unscheduled removals. The mean time between failures (MTBF) leaves out the removals with no fault found."));
        }
        all.addAll(ofAlerts(settings.rule()));
        if (hasEvents) {
            all.add(
                    new Definition(
                            "Clusters",
                            "One defect often causes several events on one aircraft. "
                                    + (settings.allowForClusters()
                                            ? "The tests of pilot reports and interruptions allow for such clusters."
                                            : "The computed alert levels and the trends do not allow for such clusters, so false alerts are more likely than stated. An alert that a cluster could explain is marked.")));
        }
        return all;
    }

    private static List<Definition> ofEvents(ReportSettings settings) {
        return List.of(
                new Definition(
                        "Delay",
                        "A technical delay counts if it is longer than " + Words.number(settings.delayMinutes())
                                + " minutes, or if its length is not given. All listed events are assumed to have a technical cause."),
                new Definition(
                        "Dispatch reliability",
                        "This is 1 minus the number of delays and cancellations per departure. The flight cycles are used as the number of departures. Diversions and air turnbacks do not change it."),
                new Definition(
                        "Interruption rate",
                        "This is the number of delays, cancellations, diversions and air turnbacks per 100 flight cycles."),
                new Definition(
                        "Pilot report rate",
                        "This is the number of pilot reports per 1,000 flight hours. Maintenance reports are not included."),
                new Definition(
                        "Repeat defect",
                        "A repeat defect has pilot or maintenance reports on at least "
                                + settings.repeat().count() + " different days within "
                                + Words.count(settings.repeat().days(), "day")
                                + " of the first, on one aircraft and with the same first four digits of the ATA code. Overlapping repeats are listed as one."));
    }

    private static List<Definition> ofAlerts(AlertRule rule) {
        String confidence = Words.number(100 * rule.confidence()) + "%";
        String method = switch (rule.method()) {
            case EXACT ->
                "It is the highest rate that an exact binomial test does not show to be an increase, at a confidence level of "
                        + confidence;
            case POISSON -> "It is the " + confidence + " quantile of a Poisson count at the rate of the baseline";
            case MEAN_PLUS_SIGMA ->
                "It is the mean of the monthly rates plus " + Words.number(rule.sigmas()) + " standard deviations";
        };
        return List.of(
                new Definition(
                        "Alert",
                        "A rate is in alert if its value over the last "
                                + (rule.window() == 1 ? "month" : rule.window() + " months")
                                + " (the alert window) exceeds its alert level. An alert is new if the same rule raised none a month earlier. It is cleared if the rule raised one then, but raises none now. It is not cleared if this month's records may be incomplete. The earlier month is judged with the present levels and records, so its alerts can differ from those in the report of that month."),
                new Definition(
                        "Alert level",
                        "An approved level is used where one is given. Otherwise the level is computed from the "
                                + Words.count(rule.baseline(), "month") + " before the alert window (the baseline). "
                                + method
                                + ". A computed level rises with a slowly rising rate, so an alert can be cleared although the rate has not fallen."),
                new Definition(
                        "Proposed level",
                        "A level for the coming year is computed in the same way, with the last "
                                + Words.count(rule.baseline(), "month")
                                + " as the baseline. It includes any increase in those months, so it should not be approved for a rate that is in alert or rising."),
                new Definition(
                        "Trend",
                        "A trend is rising or falling if the two-sided Laplace test shows it over all months of the records, at a confidence level of "
                                + confidence + "."));
    }
}
