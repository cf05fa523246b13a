package periodica.fleet;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import periodica.core.Faults;
import periodica.core.Words;
import periodica.fleet.log.Clock;
import periodica.fleet.log.UtilisationEntry;

/** Finds what cannot be right in an aircraft's utilisation. */
record UtilisationChecks(Faults faults, DataQualityWarnings doubts) {
    private static final int HOURS_PER_DAY = 24;

    /** Four landings an hour, around the clock. */
    private static final int MAX_CYCLES_A_MONTH = 3000;

    private static final int MIN_OF_A_RUNNING_TOTAL = 3;

    /** {@code end} is the fleet's last month. */
    void check(Aircraft aircraft, YearMonth end) {
        List<UtilisationEntry> entries = aircraft.entries();
        boolean daily = entries.stream().allMatch(entry -> entry.dated() && entry.hours() <= HOURS_PER_DAY);
        boolean summed = false;
        for (int i = 1; i < entries.size(); i++) {
            UtilisationEntry before = entries.get(i - 1);
            UtilisationEntry entry = entries.get(i);
            int step = Aircraft.monthsBetween(before.month(), entry.month());
            summed |= step == 0;
            if (step == 0 && !daily) {
                faults.add(entry.origin()
                        .fault(
                                "month",
                                "The utilisation of the aircraft " + Words.quote(aircraft.name()) + " lists the month "
                                        + entry.month() + " twice, here and in "
                                        + before.origin().name() + ". Give each month only once."));
            } else if (step > 1) {
                doubts.add(
                        Doubt.MISSING_MONTHS,
                        aircraft.name(),
                        entry.origin(),
                        () -> before.month().plusMonths(1)
                                + (step > 2 ? " to " + entry.month().minusMonths(1) : "") + " for "
                                + Words.quote(aircraft.name()) + " (before "
                                + entry.origin().name() + ")");
            }
        }
        if (summed && daily) {
            doubts.add(Doubt.DAYS_SUMMED, aircraft.name(), entries.get(0).origin());
            checkSums(entries);
        }
        if (aircraft.last().isBefore(end)) {
            doubts.add(
                    Doubt.UTILISATION_ENDS,
                    aircraft.name(),
                    entries.get(entries.size() - 1).origin());
        }
        checkHours(aircraft);
    }

    /** Refuses what will do for rates, but not for the lives of single units on this clock. */
    void checkForLives(Aircraft aircraft, Clock clock) {
        List<UtilisationEntry> entries = aircraft.entries();
        beyondTheirMonths(aircraft).stream().limit(1).forEach(this::refuseHours);
        if (clock != Clock.CYCLES) {
            return;
        }
        Optional<UtilisationEntry> without =
                entries.stream().filter(entry -> entry.cycles() == null).findFirst();
        if (without.isPresent()) {
            faults.add(without.get()
                    .origin()
                    .fault(
                            "cycles",
                            "To count lives in cycles, the utilisation must give the cycles of every month, but the aircraft "
                                    + Words.quote(aircraft.name()) + " has no cycles for "
                                    + without.get().month() + "."));
        } else {
            checkCycles(aircraft);
        }
    }

    /** A flight may end in the next month, so a few hours need no cycle. A name that stands for a whole fleet has no upper limit. */
    static boolean hasPossibleCycles(UtilisationEntry entry) {
        Double cycles = entry.cycles();
        if (cycles == null) {
            return entry.hours() == 0;
        }
        return cycles == 0
                ? entry.hours() <= HOURS_PER_DAY
                : cycles <= MAX_CYCLES_A_MONTH || entry.hours() > hoursOf(entry.month());
    }

    /** Takes an aircraft that has cycles in every month. */
    void checkCycles(Aircraft aircraft) {
        List<UtilisationEntry> entries = aircraft.entries();
        if (Objects.requireNonNull(entries.get(entries.size() - 1).cycles()) > MAX_CYCLES_A_MONTH) {
            refuseRunningTotal(aircraft, "cycles", entry -> Objects.requireNonNull(entry.cycles()));
        }
    }

    /** Days that are each possible may still add up to more than their month, if some are listed again. */
    private void checkSums(List<UtilisationEntry> days) {
        Map<YearMonth, Double> sums = new HashMap<>();
        for (UtilisationEntry day : days) {
            double before = sums.getOrDefault(day.month(), 0.0);
            sums.put(day.month(), before + day.hours());
            if (before <= hoursOf(day.month()) && before + day.hours() > hoursOf(day.month())) {
                faults.add(
                        day.origin()
                                .fault(
                                        "hours",
                                        "With this row, the flight hours of the aircraft " + Words.quote(day.aircraft())
                                                + " in " + day.month() + " exceed the " + hoursOf(day.month())
                                                + " hours that the month contains. Look for days or flights that are listed twice."));
            }
        }
    }

    /** A few impossible months are slips. If most are, the name may stand for a whole fleet, which rates allow. */
    private void checkHours(Aircraft aircraft) {
        List<UtilisationEntry> beyond = beyondTheirMonths(aircraft);
        if (beyond.isEmpty() || refuseRunningTotal(aircraft, "hours", UtilisationEntry::hours)) {
            return;
        }
        if (2 * beyond.size() > aircraft.entries().size()) {
            doubts.add(Doubt.HOURS_BEYOND_MONTH, aircraft.name(), beyond.get(0).origin());
        } else {
            beyond.forEach(this::refuseHours);
        }
    }

    static List<UtilisationEntry> beyondTheirMonths(Aircraft aircraft) {
        return aircraft.entries().stream()
                .filter(entry -> entry.hours() > hoursOf(entry.month()))
                .toList();
    }

    private void refuseHours(UtilisationEntry entry) {
        faults.add(entry.origin()
                .fault(
                        "hours",
                        "The aircraft " + Words.quote(entry.aircraft()) + " cannot have flown "
                                + Words.number(entry.hours()) + " hours in " + entry.month()
                                + ", because that month has only " + hoursOf(entry.month()) + " hours."));
    }

    /** Refuses numbers that never fall and mostly rise, and returns whether it did. */
    private boolean refuseRunningTotal(Aircraft aircraft, String field, ToDoubleFunction<UtilisationEntry> use) {
        double[] values = aircraft.entries().stream().mapToDouble(use).toArray();
        boolean running = values.length >= MIN_OF_A_RUNNING_TOTAL
                && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1])
                && 2 * Arrays.stream(values).distinct().count() > values.length + 1;
        if (running) {
            faults.add(
                    aircraft.entries()
                            .get(values.length - 1)
                            .origin()
                            .fault(
                                    field,
                                    "The " + field + " of the aircraft " + Words.quote(aircraft.name())
                                            + " never decrease, and grow to more than is possible in one month, so they look like a"
                                            + " running total. Give the " + field
                                            + " flown in each single month. For a table, you can set `runningTotals=sinceNew` instead."));
        }
        return running;
    }

    private static int hoursOf(YearMonth month) {
        return HOURS_PER_DAY * month.lengthOfMonth();
    }
}
