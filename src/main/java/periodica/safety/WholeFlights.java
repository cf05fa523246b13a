package periodica.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.numerics.Decimals;
import periodica.safety.tree.Event;

/** Warns where rounding to whole flights and whole checks gives a kinder schedule than the one that was asked for. */
@Internal
public record WholeFlights(double flightHours) {
    /** An interval or a replacement age, as it was given and as it is used. */
    private record Span(double hours, long flights) {}

    /** {@code solved} is one of the events again, at the longest interval that was found for it. */
    public List<Warning> warnings(List<Event> events, @Nullable Event solved) {
        List<Warning> warnings = new ArrayList<>();
        List<String> early = Stream.concat(
                        events.stream().flatMap(event -> earlyReplacement(event).stream()),
                        Stream.ofNullable(solved)
                                .flatMap(event -> earlyReplacement(event).stream())
                                .map(words -> words + " with the longest interval"))
                .toList();
        if (!early.isEmpty()) {
            warnings.add(new Warning(
                    "replacedEarly",
                    "A part is renewed at a check, so the figures hold only if these come off before their"
                            + " 'replacementAge': " + Words.list(early) + "."));
        }
        drift(events.stream()
                        .flatMap(event -> Stream.concat(interval(event).stream(), age(event).stream()))
                        .distinct()
                        .toList())
                .ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> earlyReplacement(Event event) {
        return age(event)
                .filter(age -> age.flights < Decimals.timesWithin(age.hours, flightHours))
                .map(age -> event.name() + " at " + Words.number(Decimals.multiple(flightHours, age.flights)) + " h");
    }

    /** Finds two spans that are in step in hours, but not in flights. Work in step raises the average. */
    private static Optional<Warning> drift(List<Span> spans) {
        for (Span shorter : spans) {
            Budget.checkpoint();
            for (Span longer : spans) {
                double times = Math.rint(longer.hours / shorter.hours);
                if (longer.flights % shorter.flights != 0
                        && Math.abs(times * shorter.hours - longer.hours) <= 2 * Math.ulp(longer.hours)) {
                    return Optional.of(new Warning(
                            "checksDriftApart",
                            "Work every " + Words.number(shorter.hours) + " and every " + Words.number(longer.hours)
                                    + " hours is taken as every " + shorter.flights + " and " + longer.flights
                                    + " flights, and so as out of step. If it is done together, the average is higher:"
                                    + " give hours that are whole numbers of flights."));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Span> interval(Event event) {
        return Optional.ofNullable(event.inspectionInterval())
                .map(hours -> new Span(hours, FlightAverage.flightsBetweenChecks(event, flightHours)));
    }

    private Optional<Span> age(Event event) {
        int betweenChecks = FlightAverage.flightsBetweenChecks(event, flightHours);
        return Optional.ofNullable(event.replacementAge())
                .filter(hours -> event.occurrence().ageingLaw() != null)
                .map(hours -> new Span(
                        hours, (long) Decimals.timesWithin(hours, flightHours) / betweenChecks * betweenChecks));
    }
}
