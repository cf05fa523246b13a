package periodica.programme.escalation;

import periodica.numerics.Binomial;

/** Adds up some accomplishments and their significant findings. */
final class Tally {
    private long accomplishments;
    private long significant;

    void add(Accomplishment done) {
        accomplishments += done.count();
        significant += done.significant();
    }

    Tally plus(Tally other) {
        Tally sum = new Tally();
        sum.accomplishments = accomplishments + other.accomplishments;
        sum.significant = significant + other.significant;
        return sum;
    }

    long accomplishments() {
        return accomplishments;
    }

    long significant() {
        return significant;
    }

    /** Returns the p-value of the exact test that these have no more than their share of the findings of a whole. */
    double excessPValue(Tally whole) {
        return Binomial.atLeast(
                (double) significant, (double) whole.significant, (double) accomplishments / whole.accomplishments);
    }
}
