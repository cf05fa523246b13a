package periodica.safety.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import periodica.core.Budget;
import periodica.core.Workers;
import periodica.numerics.Vectors;
import periodica.safety.exposure.FlightQuadrature.Flight;
import periodica.safety.tree.SampledChance;

/**
 * Replaces the flights of an average by a few dozen of them, with other weights. Whatever the rates, a top's probability over
 * the flights is close to a combination of a few shapes, such as the time since a check and the product of two such times.
 * So a few flights determine its mean. They are chosen one by one by forward selection in least squares, to give the right
 * means for some trial samples. They are used only if they also do so for further trial samples. This is our own method.
 */
final class FewerFlights {

    private static final int BLOCK = SampledChance.BLOCK;

    /** Half of the trial blocks are for the choice and half for the test, and every second block comes from the tails. */
    private static final int TRIAL_BLOCKS = 4;

    private static final int FITTED = BLOCK * TRIAL_BLOCKS / 2;
    private static final int MAX_FLIGHTS = FITTED / 2;
    private static final double FIT_TOLERANCE = 1e-5;
    private static final double TEST_TOLERANCE = 1e-3;

    /** A flight adds nothing new if only this share of its squared length is left after those that were chosen. */
    private static final double DEPENDENT = 1e-18;

    private FewerFlights() {}

    /** Returns the same average over fewer flights, or the model itself if that is not possible. */
    static SampledAverage.Model of(SampledAverage.Model model) {
        if (model.flights().size() <= MAX_FLIGHTS / 2) {
            return model;
        }
        double[][] ratios = ratiosToMean(model);
        List<Integer> chosen = choose(ratios);
        RealMatrix columns = new Array2DRowRealMatrix(chosen.stream()
                        .map(flight -> Arrays.copyOf(ratios[flight], FITTED))
                        .toArray(double[][]::new))
                .transpose();
        double[] weights = new QRDecomposition(columns)
                .getSolver()
                .solve(new ArrayRealVector(FITTED, 1))
                .toArray();
        double[] means = new double[BLOCK * TRIAL_BLOCKS];
        List<Flight> fewer = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            Vectors.add(means, weights[i], ratios[chosen.get(i)]);
            fewer.add(new Flight(model.flights().get(chosen.get(i)).number(), weights[i]));
        }
        return Arrays.stream(means).allMatch(mean -> Math.abs(mean - 1) <= TEST_TOLERANCE) ? model.over(fewer) : model;
    }

    /** Returns, by flight and trial sample, the flight's probability divided by the sample's mean. It is 1 where that mean is 0. */
    private static double[][] ratiosToMean(SampledAverage.Model model) {
        List<Flight> flights = model.flights();
        Budget.need((long) Double.BYTES * flights.size() * (BLOCK * TRIAL_BLOCKS + FITTED));
        double[][] ratios = new double[flights.size()][BLOCK * TRIAL_BLOCKS];
        Workers.forEach(TRIAL_BLOCKS, block -> {
            double[] means = new double[BLOCK];
            Iterator<double[]> rows = Arrays.asList(ratios).iterator();
            new SampledAverage(model)
                    .forEachFlight(MonteCarlo.trialDraws(model.rates().inputs(), block), (flight, figures) -> {
                        System.arraycopy(figures, 0, rows.next(), BLOCK * block, BLOCK);
                        Vectors.add(means, flight.weight(), figures);
                    });
            for (double[] row : ratios) {
                for (int sample = 0; sample < BLOCK; sample++) {
                    row[BLOCK * block + sample] = means[sample] > 0 ? row[BLOCK * block + sample] / means[sample] : 1;
                }
            }
        });
        return ratios;
    }

    /** Each step takes the flight that removes most of the error, and then removes its direction from all the others. */
    private static List<Integer> choose(double[][] ratios) {
        double[][] rests =
                Stream.of(ratios).map(row -> Arrays.copyOf(row, FITTED)).toArray(double[][]::new);
        double[] floors = Stream.of(rests)
                .mapToDouble(row -> DEPENDENT * Vectors.dot(row, row))
                .toArray();
        double[] error = new double[FITTED];
        Arrays.fill(error, 1);
        List<Integer> chosen = new ArrayList<>();
        while (chosen.size() < MAX_FLIGHTS && Arrays.stream(error).anyMatch(each -> Math.abs(each) > FIT_TOLERANCE)) {
            Budget.checkpoint();
            int best = -1;
            double bestGain = 0;
            for (int flight = 0; flight < rests.length; flight++) {
                double square = Vectors.dot(rests[flight], rests[flight]);
                double gain = square > floors[flight] ? Math.pow(Vectors.dot(rests[flight], error), 2) / square : 0;
                best = gain > bestGain ? flight : best;
                bestGain = Math.max(bestGain, gain);
            }
            if (best < 0) {
                break;
            }
            chosen.add(best);
            double[] direction = rests[best].clone();
            double square = Vectors.dot(direction, direction);
            Stream.concat(Stream.of(rests), Stream.<double[]>of(error))
                    .forEach(row -> Vectors.add(row, -Vectors.dot(row, direction) / square, direction));
        }
        return chosen;
    }
}
