package periodica.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.core.Fault;
import periodica.core.WarningCode;
import periodica.fleet.alerts.AlertReview;
import periodica.fleet.alerts.AlertRule;
import periodica.fleet.alerts.ApprovedLevels;
import periodica.fleet.alerts.Trend;
import periodica.fleet.events.EventLog;
import periodica.fleet.events.EventMeasure;
import periodica.fleet.events.EventReport;
import periodica.fleet.events.EventSeries;
import periodica.fleet.log.AlertSubject;
import periodica.fleet.log.EventEntry;
import periodica.fleet.log.FleetLog;
import periodica.fleet.log.LevelEntry;
import periodica.fleet.log.Origin;
import periodica.fleet.log.UtilisationEntry;

/** Simulates pilot reports that come in clusters. The tables are in docs/monthly.md. */
class ClusteredAlertsTest {
    private static final int FLEETS = Integer.getInteger("alerts.fleets", 500);
    private static final YearMonth FIRST = YearMonth.of(2022, 1);
    private static final Origin ROW = new Origin((row, field, detail) -> Fault.at("", detail), 0);
    private static final AlertRule RULE = new AlertRule(AlertRule.AlertMethod.EXACT, 0.95, 2, 3, 12);

    private final Random random = new Random(1);

    /** Each aircraft flies 8 hours a day. */
    private static Fleet fleet(int aircraft, int months) {
        List<UtilisationEntry> flown = new ArrayList<>();
        for (int i = 0; i < aircraft * months; i++) {
            YearMonth month = FIRST.plusMonths(i % months);
            flown.add(new UtilisationEntry(ROW, "A" + i / months, month, false, 8 * month.lengthOfMonth(), null));
        }
        return Fleet.of(new FleetLog(List.of(), flown, List.of(), List.of(), List.of()), List.of(), null, null);
    }

    /**
     * A defect is reported again within a week until it is cured, so its number of reports is geometric. Every second aircraft has
     * three times the rate of the others.
     *
     * @param defects the fleet's mean number of new defects for each aircraft in a month
     */
    private EventLog log(Fleet fleet, double reportsPerDefect, IntToDoubleFunction defects) {
        List<EventEntry> events = new ArrayList<>();
        LocalDate end = fleet.last().atEndOfMonth();
        for (int a = 0; a < fleet.aircraft().size(); a++) {
            for (LocalDate day = FIRST.atDay(1).minusMonths(2); !day.isAfter(end); day = day.plusDays(1)) {
                boolean reported = random.nextDouble()
                        < (a % 2 == 0 ? 0.5 : 1.5) * defects.applyAsDouble(fleet.monthOf(day)) / 30.4;
                for (LocalDate on = day; reported && !on.isAfter(end); on = on.plusDays(1 + random.nextInt(7))) {
                    if (fleet.monthOf(on) >= 0) {
                        events.add(new EventEntry(ROW, on, "A" + a, EventEntry.EventKind.PIREP, "36-11", null));
                    }
                    reported = random.nextDouble() >= 1 / reportsPerDefect;
                }
            }
        }
        return new EventLog(fleet, events, 15, false);
    }

    private static EventSeries series(Fleet fleet, EventLog log, int months) {
        return new EventReport(fleet, log, months, true).whole().total(EventMeasure.PIREPS);
    }

    private static AlertReview review(boolean allowForClusters, LevelEntry... levels) {
        return new AlertReview(
                RULE,
                new ApprovedLevels(List.of(levels), "fleet", 3, subject -> Set.of("36")),
                allowForClusters,
                subject -> false);
    }

    /** Returns the shares of fleets with a plain alert, a corrected alert, a plain trend, a corrected trend and a doubted log. */
    private double[] shares(int aircraft, double defects, double reportsPerDefect, double factor) {
        Fleet fleet = fleet(aircraft, 15);
        double[] shares = new double[5];
        for (int i = 0; i < FLEETS; i++) {
            EventLog log = log(fleet, reportsPerDefect, month -> month < 12 ? defects : factor * defects);
            AlertReview plainReview = review(false);
            AlertReview.Judgement plain = plainReview.judge(AlertSubject.PIREPS, "36", series(fleet, log, 15));
            AlertReview.Judgement corrected = review(true).judge(AlertSubject.PIREPS, "36", series(fleet, log, 15));
            assertThat(plainReview.statuses().stream().anyMatch(AlertReview.AlertStatus::mayBeCluster))
                    .isEqualTo(plain.alert().raised() && !corrected.alert().raised());
            boolean[] found = {
                plain.alert().raised(),
                corrected.alert().raised(),
                plain.trend().direction() != Trend.Direction.NONE,
                corrected.trend().direction() != Trend.Direction.NONE,
                new EventReport(fleet, log, 15, false)
                        .warnings().stream().anyMatch(warning -> warning.is(WarningCode.EVENTS_MAY_BE_MISSING))
            };
            for (int k = 0; k < found.length; k++) {
                shares[k] += found[k] ? 1.0 / FLEETS : 0;
            }
        }
        return shares;
    }

    @ParameterizedTest
    @CsvSource({"20,0.5,1", "3,0.3,2", "3,0.3,4", "20,0.05,2", "20,0.5,2", "20,0.5,4"})
    void theCorrectionKeepsFalseAlertsNearTheirLevel(int aircraft, double defects, double reportsPerDefect) {
        double[] steady = shares(aircraft, defects, reportsPerDefect, 1);
        double bound = 0.05 + 3 * Math.sqrt(0.05 * 0.95 / FLEETS);
        assertThat(steady[1]).isLessThan(bound);
        assertThat(steady[4]).isLessThan(0.01);
        assertThat(steady[0] > bound).isEqualTo(reportsPerDefect > 1);
        if (System.getProperty("alerts.fleets") != null) {
            double[] doubled = shares(aircraft, defects, reportsPerDefect, 2);
            System.out.printf(
                    Locale.ROOT,
                    "%d aircraft, %.2f defects, %.0f reports: false alerts %.3f, corrected %.3f; false trends %.3f, corrected %.3f; log doubted %.4f; doubling found %.3f, corrected %.3f%n",
                    aircraft,
                    defects,
                    reportsPerDefect,
                    steady[0],
                    steady[1],
                    steady[2],
                    steady[3],
                    steady[4],
                    doubled[0],
                    doubled[1]);
        }
    }

    @Test
    void theCorrectionStillFindsADoubledRate() {
        assertThat(shares(20, 0.5, 2, 2)[1]).isGreaterThan(0.75);
    }

    /** Returns the shares of the months after the first 15 that are in alert, with computed levels and with one approved level. */
    private double[] monthsInAlert(double monthlyFactor) {
        Fleet fleet = fleet(10, 49);
        int fleets = FLEETS / 20;
        double[] shares = new double[2];
        for (int i = 0; i < fleets; i++) {
            EventLog log = log(fleet, 1, month -> 0.3 * Math.pow(monthlyFactor, Math.max(0, month - 14)));
            AlertReview first = review(false);
            first.judge(AlertSubject.PIREPS, "36", series(fleet, log, 15));
            LevelEntry level = new LevelEntry(
                    ROW,
                    AlertSubject.PIREPS,
                    "36",
                    first.proposedLevels().get(0).level(),
                    null,
                    null);
            for (int months = 16; months <= 49; months++) {
                EventSeries series = series(fleet, log, months);
                shares[0] += review(false)
                                .judge(AlertSubject.PIREPS, "36", series)
                                .alert()
                                .raised()
                        ? 1.0 / 34 / fleets
                        : 0;
                shares[1] += review(false, level)
                                .judge(AlertSubject.PIREPS, "36", series)
                                .alert()
                                .raised()
                        ? 1.0 / 34 / fleets
                        : 0;
            }
        }
        if (System.getProperty("alerts.fleets") != null) {
            System.out.printf(
                    Locale.ROOT,
                    "Factor %.2f a month: in alert %.3f, with an approved level %.3f%n",
                    monthlyFactor,
                    shares[0],
                    shares[1]);
        }
        return shares;
    }

    @Test
    void anApprovedLevelFindsASlowRiseThatTakesItsBaselineAlong() {
        double[] rising = monthsInAlert(1.04);
        assertThat(rising[0]).isLessThan(0.3);
        assertThat(rising[1]).isGreaterThan(0.45);
        assertThat(monthsInAlert(1)[1]).isLessThan(0.07);
    }
}
