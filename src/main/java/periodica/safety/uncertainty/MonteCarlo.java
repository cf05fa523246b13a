package periodica.safety.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.core.Workers;
import periodica.numerics.Hashes;
import periodica.numerics.Vectors;
import periodica.safety.diagram.BlockEvaluation;
import periodica.safety.diagram.TopEvent;
import periodica.safety.tree.Chance;
import periodica.safety.tree.SampledChance;
import periodica.safety.tree.UncertainEvents;
import periodica.safety.tree.UncertainInput;

/**
 * Propagates uncertain inputs to a probability by standard Monte Carlo sampling. The percentiles come from the ordinary
 * samples, and the mean also from {@linkplain TailSampling a quarter as many samples of the tails}. Each block of samples
 * has its own stream of random numbers, so the number of cores changes nothing.
 */
public final class MonteCarlo {

    private static final int BLOCK = SampledChance.BLOCK;
    private static final int BLOCKS_PER_THREAD = 16;
    private static final int ORDINARY_PER_TAIL_BLOCK = 4;

    /** The inputs are ranked from at most so many samples, and from so many numbers in all. */
    private static final int MAX_RANKED_SAMPLES = 10_000;

    private static final int MAX_RANKED_NUMBERS = 10_000_000;

    private final List<UncertainInput> inputs;
    private final Sampling sampling;
    private final TailSampling tails;
    private final int ordinaryBlocks;
    private final int tailBlocks;

    /** The ordinary samples come first. */
    private final double[] figures;

    private final double[] weights;
    private final double[][] firstDraws;

    /** A function for one thread. It takes the values of each input in a block of samples, and returns the block's figures. */
    interface Figure {
        double[] of(double[][] draws);
    }

    private MonteCarlo(List<UncertainInput> inputs, Sampling sampling) {
        this.inputs = inputs;
        this.sampling = sampling;
        this.tails = new TailSampling(inputs);
        this.ordinaryBlocks = (sampling.samples() + BLOCK - 1) / BLOCK;
        this.tailBlocks = tails.isEmpty() ? 0 : 1 + ordinaryBlocks / ORDINARY_PER_TAIL_BLOCK;
        int count = sampling.samples() + BLOCK * tailBlocks;
        int ranked =
                Math.min(sampling.samples(), Math.min(MAX_RANKED_SAMPLES, MAX_RANKED_NUMBERS / (1 + inputs.size())));
        Budget.need(Double.BYTES * (4L * count + (long) inputs.size() * (ranked + BLOCK * Workers.CORES)));
        this.figures = new double[count];
        this.weights = new double[count];
        this.firstDraws = new double[inputs.size()][ranked];
    }

    /** Samples the probability of a top event. {@code chances} are those of the events that are not uncertain. */
    public static SampledUncertainty ofTop(
            TopEvent top, List<Chance> chances, UncertainEvents events, Sampling sampling) {
        Supplier<Figure> figure = () -> {
            BlockEvaluation evaluation = new BlockEvaluation(top, chances);
            Consumer<double[][]> writer = events.writer(evaluation::event);
            return draws -> {
                writer.accept(draws);
                return evaluation.probabilities();
            };
        };
        return of(events.inputs(), figure, sampling, null);
    }

    static SampledUncertainty of(
            List<UncertainInput> inputs, Supplier<Figure> figure, Sampling sampling, @Nullable Double objective) {
        try {
            MonteCarlo run = new MonteCarlo(inputs, sampling);
            Workers.forRanges(
                    run.ordinaryBlocks + run.tailBlocks,
                    BLOCKS_PER_THREAD,
                    (from, to) -> run.sample(from, to, figure.get()));
            return run.summary(objective);
        } catch (NotComputableException tooLarge) {
            throw new NotComputableException(
                    tooLarge.getMessage() + " The limit was reached during the sampling, so try fewer `samples`.");
        }
    }

    /** Returns a block of samples for a trial, which are the same for every seed. Every second block comes from the tails. */
    static double[][] trialDraws(List<UncertainInput> inputs, int block) {
        double[][] draws = new double[inputs.size()][BLOCK];
        draw(inputs, block, block % 2 == 0 ? null : new TailSampling(inputs), draws);
        return draws;
    }

    /** Draws a block from a stream of random numbers. {@code tails} is null for ordinary samples. */
    private static void draw(List<UncertainInput> inputs, long stream, @Nullable TailSampling tails, double[][] draws) {
        UniformRandomProvider random = new SplitMix64(Hashes.mix(stream));
        for (int i = 0; i < draws.length; i++) {
            ContinuousSampler sampler = inputs.get(i).deviate().sampler(random);
            for (int sample = 0; sample < BLOCK; sample++) {
                draws[i][sample] = sampler.sample();
            }
        }
        if (tails != null) {
            tails.redraw(draws, random);
        }
    }

    private void sample(int fromBlock, int toBlock, Figure figure) {
        double[][] draws = new double[inputs.size()][BLOCK];
        double tailShare = (double) BLOCK * tailBlocks / figures.length;
        for (int block = fromBlock; block < toBlock; block++) {
            boolean isOrdinary = block < ordinaryBlocks;
            int first = isOrdinary ? BLOCK * block : sampling.samples() + BLOCK * (block - ordinaryBlocks);
            int count = isOrdinary ? Math.min(BLOCK, sampling.samples() - first) : BLOCK;
            draw(inputs, Hashes.mix(sampling.seed()) + block, isOrdinary ? null : tails, draws);
            for (int i = 0; i < draws.length && first < firstDraws[i].length; i++) {
                System.arraycopy(draws[i], 0, firstDraws[i], first, Math.min(count, firstDraws[i].length - first));
            }
            System.arraycopy(tails.weights(draws, tailShare), 0, weights, first, count);
            System.arraycopy(figure.of(draws), 0, figures, first, count);
        }
    }

    private SampledUncertainty summary(@Nullable Double objective) {
        int samples = sampling.samples();
        double totalWeight = 0;
        for (double weight : weights) {
            totalWeight += weight;
        }
        double mean = Vectors.dot(weights, figures) / totalWeight;
        // The deviations are relative, because the squares of tiny probabilities would underflow.
        double squares = 0;
        for (int i = 0; i < figures.length && mean > 0; i++) {
            double deviation = weights[i] * (figures[i] / mean - 1);
            squares += deviation * deviation;
        }
        double[] percentiles = Percentiles.of(figures, samples);
        return new SampledUncertainty(
                mean,
                mean * Math.sqrt(squares) / totalWeight,
                percentiles[5 - 1],
                percentiles[50 - 1],
                percentiles[95 - 1],
                objective == null
                        ? null
                        : (double) Arrays.stream(figures, 0, samples)
                                        .filter(figure -> figure <= objective)
                                        .count()
                                / samples,
                percentiles,
                SpreadShares.rank(inputs, firstDraws, figures),
                samples,
                sampling.seed());
    }
}
