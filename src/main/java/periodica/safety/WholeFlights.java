package periodica.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.core.Warning;
import periodica.core.Words;
import periodica.numerics.Decimals;
import periodica.safety.tree.Event;

/** Warns where rounding to whole flights and whole checks replaces a part earlier than was asked for. */
@Internal
public record WholeFlights(double flightHours) {
    /** A replacement age, as it was given and as it is used. */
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
        return warnings;
    }

    private Optional<String> earlyReplacement(Event event) {
        return age(event)
                .filter(age -> age.flights < Decimals.timesWithin(age.hours, flightHours))
                .map(age -> event.name() + " at " + Words.number(Decimals.multiple(flightHours, age.flights)) + " h");
    }

    private Optional<Span> age(Event event) {
        int betweenChecks = FlightAverage.flightsBetweenChecks(event, flightHours);
        return Optional.ofNullable(event.replacementAge())
                .filter(hours -> event.occurrence().ageingLaw() != null)
                .map(hours -> new Span(
                        hours, (long) Decimals.timesWithin(hours, flightHours) / betweenChecks * betweenChecks));
    }
}
