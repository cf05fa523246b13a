package periodica.safety.tree;

import java.util.Arrays;
import periodica.core.Internal;

/** The probability of an event and that of its absence, in each sample of a block. The arrays are written again for each block. */
@Internal
public record SampledChance(double[] of, double[] against) {

    /** The samples in a block. They are computed side by side, in loops that are compiled to vector instructions. */
    public static final int BLOCK = 128;

    /** Below this hazard, four terms of the series of 1 - exp(-x) are correct to 14 digits. Above it, the difference keeps 13. */
    private static final double SMALL_HAZARD = 1e-3;

    public static SampledChance of(Chance chance) {
        SampledChance block = new SampledChance(new double[BLOCK], new double[BLOCK]);
        block.setAll(chance);
        return block;
    }

    public void setAll(Chance chance) {
        Arrays.fill(of, chance.of());
        Arrays.fill(against, chance.against());
    }

    public void set(int sample, double probability) {
        of[sample] = probability;
        against[sample] = 1 - probability;
    }

    /** Does what {@link Chance#atHazard} does, without the slow {@link Math#expm1}. */
    public void setHazard(int sample, double hazard) {
        if (hazard < SMALL_HAZARD) {
            set(sample, hazard * (1 - hazard * (1.0 / 2 - hazard * (1.0 / 6 - hazard * (1.0 / 24)))));
        } else {
            against[sample] = Math.exp(-hazard);
            of[sample] = 1 - against[sample];
        }
    }

    /** Sets the probabilities of failure at some rates after a time. */
    public void setRates(double[] rates, double time) {
        for (int sample = 0; sample < BLOCK; sample++) {
            setHazard(sample, time == 0 ? 0 : rates[sample] * time);
        }
    }

    /** Keeps only the share of a probability that is due to one common cause. */
    public void keepShare(int sample, double share) {
        of[sample] *= share;
        against[sample] = 1 - share + share * against[sample];
    }
}
