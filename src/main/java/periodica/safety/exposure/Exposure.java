package periodica.safety.exposure;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.life.LifeLaw;
import periodica.numerics.SmoothTable;
import periodica.safety.tree.Chance;
import periodica.safety.tree.Occurrence;

/**
 * An event's probability at the end of each flight of its own cycle. By the definition of conditional probability, it
 * is 1 - exp(-H), where H is the cumulative hazard since the last check. A part is not new at each flight, and passing
 * a check does not make it younger. An ageing part without a replacement age has the ages of {@link LongRunAge}.
 *
 * @param flights in the cycle: from check to check, or from one replacement by age to the next
 * @param inFlight takes the flights from 0
 * @param sinceCheck takes the same flights, and returns how many were made between the last check and that flight
 */
public record Exposure(int betweenChecks, int flights, IntFunction<Chance> inFlight, IntUnaryOperator sinceCheck) {
    public static final Exposure NEVER = new Exposure(1, 1, flight -> Chance.given(0));

    private static final Chance WORKING = Chance.given(0);

    public Exposure(int betweenChecks, int flights, IntFunction<Chance> inFlight) {
        this(betweenChecks, flights, inFlight, flight -> flight % betweenChecks);
    }

    /** {@code replacementFlights} is the part's greatest age in flights, and at least {@code betweenChecks}. */
    public static Exposure of(
            Occurrence occurrence, double flightHours, int betweenChecks, @Nullable Integer replacementFlights) {
        LifeLaw law = occurrence.ageingLaw();
        if (law == null) {
            return new Exposure(betweenChecks, betweenChecks, flight -> occurrence.after((flight + 1) * flightHours));
        }
        if (replacementFlights == null) {
            LongRunAge part = new LongRunAge(law, betweenChecks * flightHours);
            double[] hazards = SmoothTable.of(flown -> part.cumulativeHazard(flown * flightHours), betweenChecks);
            return new Exposure(betweenChecks, betweenChecks, flight -> occurrence.atHazard(hazards[flight]));
        }
        return new Exposure(betweenChecks, cycle(betweenChecks, replacementFlights), flight -> {
            double checked = law.cumulativeHazard((flight - flight % betweenChecks) * flightHours);
            double now = law.cumulativeHazard((flight + 1) * flightHours);
            return occurrence.atHazard(Double.isInfinite(now) ? now : Math.max(0, now - checked));
        });
    }

    /** Returns the flights from one replacement by age to the next, which is at the last check within that age. */
    public static int cycle(int betweenChecks, int replacementFlights) {
        return replacementFlights / betweenChecks * betweenChecks;
    }

    /** Takes a flight since all cycles started together. */
    public Chance at(int flight) {
        return inFlight.apply(flight % flights);
    }

    /** Returns the number of flights that were made between the last check and a flight. */
    public int flownSinceCheck(int flight) {
        return sinceCheck.applyAsInt(flight % flights);
    }

    /** Returns the probability at the start of a flight. It is 0 for an evident failure, and after a check. */
    public Chance before(int flight) {
        return flownSinceCheck(flight) == 0 ? WORKING : at(flight - 1);
    }

    /** Returns the probability that the event occurs during each flight, and not before it. */
    public Exposure increments() {
        return new Exposure(
                betweenChecks,
                flights,
                flight -> Chance.computed(at(flight).of() - before(flight).of()));
    }

    /** Returns the greatest probability, which is one just before a check. */
    public double highest() {
        return IntStream.rangeClosed(1, flights / betweenChecks)
                .mapToDouble(check -> at(check * betweenChecks - 1).of())
                .max()
                .orElseThrow();
    }

    public double mean() {
        return IntStream.range(0, flights)
                        .mapToDouble(flight -> at(flight).of())
                        .sum()
                / flights;
    }

    /** For each remainder, the sum of its flights' probabilities and that of their complements. */
    public record Sums(double[] failed, double[] sound) {}

    public Sums byRemainder(int divisor) {
        Sums sums = new Sums(new double[divisor], new double[divisor]);
        for (int flight = 0; flight < flights; flight++) {
            Chance chance = at(flight);
            sums.failed[flight % divisor] += chance.of();
            sums.sound[flight % divisor] += chance.against();
        }
        return sums;
    }

    /** Returns the mean probability of the flights that have each remainder by a divisor of the cycle. */
    public Exposure foldedTo(int divisor) {
        Budget.need(2L * Double.BYTES * divisor);
        double share = (double) divisor / flights;
        Sums sums = byRemainder(divisor);
        return new Exposure(divisor, divisor, flight -> {
            double failed = share * sums.failed[flight];
            return new Chance(failed, share * sums.sound[flight], failed);
        });
    }

    /** Returns the same, computed once for many readers. */
    Exposure tabulated() {
        Budget.need(2L * Double.BYTES * flights);
        double[] failed = new double[flights];
        double[] sound = new double[flights];
        for (int flight = 0; flight < flights; flight++) {
            Budget.checkpoint(flight);
            Chance chance = at(flight);
            failed[flight] = chance.of();
            sound[flight] = chance.against();
        }
        return new Exposure(
                betweenChecks, flights, flight -> new Chance(failed[flight], sound[flight], failed[flight]));
    }
}
