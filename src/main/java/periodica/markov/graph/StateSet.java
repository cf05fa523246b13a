package periodica.markov.graph;

import java.util.stream.IntStream;

/** A state or a group of states, under its name. No member is listed twice. */
public record StateSet(String name, int[] members) {
    /** Returns the probability of being in the set, given that of each state. */
    public double sum(double[] distribution) {
        double sum = 0;
        for (int state : members) {
            sum += distribution[state];
        }
        return Math.min(sum, 1);
    }

    public boolean[] mask(int size) {
        boolean[] mask = new boolean[size];
        for (int state : members) {
            mask[state] = true;
        }
        return mask;
    }

    public StateSet complement(int size) {
        boolean[] mask = mask(size);
        return new StateSet(
                "not " + name, IntStream.range(0, size).filter(i -> !mask[i]).toArray());
    }
}
