package periodica.safety.constraints;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import periodica.numerics.Decimals;
import periodica.numerics.Vectors;
import periodica.safety.FlightAverage;
import periodica.safety.assessment.Assessment;
import periodica.safety.assessment.SafetyObjectives;
import periodica.safety.tree.Event;

/**
 * The intervals that an event can have during a search, numbered from 1 by rising length. The search works with these
 * numbers, because two intervals with the same whole flights still fall due differently over the service life. The
 * lengths include the permitted variation.
 */
public final class CandidateIntervals {
    private final Assessment.Terms terms;
    private final double flightHours;
    private final double[] hours;
    private final int[] flights;
    private final int[] offered;
    private final int commonDivisor;
    private final double[] checks;

    /** Takes the hours of the checks that are on offer. */
    public CandidateIntervals(SafetyObjectives norms, double[] checks) {
        this.terms = norms.terms();
        this.checks = checks;
        this.flightHours = terms.flightHours();
        double[] late = Arrays.stream(checks).map(terms::late).toArray();
        double divisor = Decimals.multiple(
                flightHours, Arrays.stream(late).mapToInt(this::wholeFlights).reduce(0, ArithmeticUtils::gcd));
        DoubleStream given = terms.late(norms.tree()).events().stream().mapToDouble(this::hoursOf);
        this.hours = Vectors.distinct(Stream.of(Arrays.stream(late), given, DoubleStream.of(divisor))
                .flatMapToDouble(each -> each)
                .map(interval -> Math.max(flightHours, interval))
                .toArray());
        this.flights = Arrays.stream(hours).mapToInt(this::wholeFlights).toArray();
        this.offered =
                Arrays.stream(checks).mapToInt(this::number).distinct().sorted().toArray();
        this.commonDivisor = numberOfLength(divisor);
    }

    /** Returns the number of a check that is on offer. All checks within one flight have the same. */
    public int number(double interval) {
        return numberOfLength(terms.late(interval));
    }

    /** Returns the whole flights of an interval, as the long run counts them; 0 for {@link SurrogateConstraint#OPEN}. */
    public int flights(int number) {
        return number == SurrogateConstraint.OPEN ? 0 : flights[number - 1];
    }

    /** Returns the same checks for other objectives, which differ in their variation. */
    CandidateIntervals under(SafetyObjectives other) {
        return new CandidateIntervals(other, checks);
    }

    /** Returns, by the number of each check that is on offer, its number among other intervals with the same checks. */
    int[] numbersIn(CandidateIntervals other) {
        int[] numbers = new int[hours.length + 1];
        Arrays.stream(checks).forEach(check -> numbers[number(check)] = other.number(check));
        return numbers;
    }

    double hours(int number) {
        return hours[number - 1];
    }

    /** Returns the number of an event's own interval, which must already include the variation. */
    int of(Event event) {
        return numberOfLength(hoursOf(event));
    }

    /** Returns the numbers of the checks that are on offer, in rising order. */
    int[] offered() {
        return offered.clone();
    }

    /** Returns the number of the longest interval whose flights divide those of every check on offer. */
    int commonDivisor() {
        return commonDivisor;
    }

    private int numberOfLength(double interval) {
        return 1 + Arrays.binarySearch(hours, Math.max(flightHours, interval));
    }

    private double hoursOf(Event event) {
        return Objects.requireNonNullElse(event.inspectionInterval(), flightHours);
    }

    private int wholeFlights(double interval) {
        return FlightAverage.wholeFlights(interval, flightHours);
    }
}
