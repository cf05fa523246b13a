package periodica.markov.sparse;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.core.Budget;
import periodica.core.NotComputableException;
import periodica.markov.graph.Chain;
import periodica.numerics.DoubleList;
import periodica.numerics.IntList;

/**
 * The uniformized chain's distribution, step by step: x, xU, xU^2... with U = I + Q / q.
 *
 * <p>Most states of a large reliability model are never likely. So the sweep works on a window: the states above a
 * cut, and a margin around them. The window is laid anew whenever probability presses on its rim. What leaves it is
 * added to {@link #neglected}, so every value is a lower bound that is short by at most that much.
 */
public final class Sweep {
    /** The lowest cut: it leaves probabilities above 1e-250 untouched. */
    public static final double FINEST_CUT = 1e-280;

    /** Each step may add a rounding error, so beyond this many a relative 1e-9 is not assured. */
    public static final int MOST_STEPS = 10_000_000;

    private static final double MARGIN = 0.12;
    private static final int LEAST_MARGIN = 200;

    /** Until this step the probability spreads quickly, and a wider margin saves laying the window so often. */
    private static final int FIRST_SHEDDING = 256;

    private static final double WIDE_MARGIN = 0.8;

    private final Chain chain;
    private final Chain reversed;

    private final Sums sums;

    /** Each state's number in the window, or -1. */
    private final int[] place;

    private double cut;
    private Window window;
    private @Nullable Sums sumsInWindow;
    private double lost;
    private int steps;

    /** {@code leak[k]} is the share of the probability at {@code rim[k]} that one step takes out of the window. */
    private record Window(Step step, int[] rim, double[] leak, double[] now, double[] spare) {}

    public Sweep(Chain chain, double cut, Sums sums) {
        this.chain = chain;
        this.reversed = chain.reversed();
        this.cut = cut;
        this.sums = sums;
        this.place = new int[chain.size()];
        this.window = lay(IntStream.range(0, chain.size()).toArray(), chain.initial());
    }

    public void advance() {
        Budget.checkpoint();
        if (++steps > MOST_STEPS) {
            throw tooManySteps();
        }
        double leaving = leaving(cut);
        // The window is also laid anew at ever longer intervals, to shed the states that have emptied.
        if (Double.isNaN(leaving) || (steps >= FIRST_SHEDDING && Integer.bitCount(steps) == 1)) {
            window = lay(window.step().states(), window.now());
            sumsInWindow = null;

            leaving = leaving(Double.POSITIVE_INFINITY);
        }
        lost += leaving;
        window.step().apply(window.now(), window.spare());
        window = new Window(
                window.step(), window.rim(), window.leak(), /* now= */ window.spare(), /* spare= */ window.now());
    }

    public void cutAt(double probability) {
        cut = probability;
    }

    /** Fills in the value of each sum after the steps so far. */
    public void read(double[] values) {
        if (sumsInWindow == null) {
            sumsInWindow = sums.renumbered(place);
        }
        sumsInWindow.read(window.now(), values);
    }

    public double[] distribution() {
        double[] distribution = new double[chain.size()];
        for (int k = 0; k < window.step().states().length; k++) {
            distribution[window.step().states()[k]] = window.now()[k];
        }
        return distribution;
    }

    public int steps() {
        return steps;
    }

    /** Returns a bound on the absolute error of any set's probability so far, rounding aside. */
    public double neglected() {
        return lost + Step.DUST * chain.size() * (steps + 1);
    }

    static NotComputableException tooManySteps() {
        return new NotComputableException("The graph is both large and stiff: its fastest rate times the time exceeds "
                + MOST_STEPS + " and it has not settled by then. Ask for earlier times or for the steady state,"
                + " or merge the states that the fastest transitions join.");
    }

    /** Returns what the next step takes out of the window, or NaN if one state alone would lose more than allowed. */
    private double leaving(double allowed) {
        double sum = 0;
        for (int k = 0; k < window.rim().length; k++) {
            double flow = window.leak()[k] * window.now()[window.rim()[k]];
            if (flow > allowed) {
                return Double.NaN;
            }
            sum += flow;
        }
        return sum;
    }

    private Window lay(int[] states, double[] probabilities) {
        Step step = new Step(chain, reversed, choose(states, probabilities), place);
        double[] now = new double[step.states().length];
        for (int k = 0; k < states.length; k++) {
            if (place[states[k]] >= 0) {
                now[place[states[k]]] = probabilities[k];
            } else {
                lost += probabilities[k];
            }
        }
        IntList rim = new IntList();
        DoubleList leaks = new DoubleList();
        for (int state : step.states()) {
            double leak = 0;
            for (int arc = chain.start()[state]; arc < chain.start()[state + 1]; arc++) {
                leak += place[chain.target()[arc]] < 0 ? chain.rate()[arc] : 0;
            }
            if (leak > 0) {
                rim.add(place[state]);
                leaks.add(leak / chain.fastest());
            }
        }
        return new Window(step, rim.toArray(), leaks.toArray(), now, new double[now.length]);
    }

    /** Marks and returns the states above the cut, where their flows above the cut lead, and a margin beyond. */
    private int[] choose(int[] states, double[] probabilities) {
        for (int state : states) {
            place[state] = -1;
        }
        IntList chosen = new IntList();
        DoubleList held = new DoubleList();
        for (int k = 0; k < states.length; k++) {
            if (probabilities[k] >= cut) {
                place[states[k]] = 0;
                chosen.add(states[k]);
                held.add(probabilities[k]);
            }
        }
        int likely = chosen.size();
        int wanted = likely + Math.max(LEAST_MARGIN, (int) ((steps < FIRST_SHEDDING ? WIDE_MARGIN : MARGIN) * likely));
        PriorityQueue<Inflow> inflows = new PriorityQueue<>((a, b) -> Double.compare(b.flow(), a.flow()));
        for (int k = 0; k < likely; k++) {
            offerOutflows(chosen.get(k), held.get(k), inflows);
        }
        // The margin goes to the states that the most probability is heading for.
        while (!inflows.isEmpty()
                && (chosen.size() < wanted || inflows.element().flow() > cut / 2)) {
            Inflow inflow = inflows.remove();
            if (place[inflow.state()] < 0) {
                place[inflow.state()] = 0;
                chosen.add(inflow.state());
                offerOutflows(inflow.state(), Math.min(inflow.flow(), cut / 2), inflows);
            }
        }
        int[] sorted = chosen.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private record Inflow(int state, double flow) {}

    private void offerOutflows(int state, double probability, Queue<Inflow> inflows) {
        for (int arc = chain.start()[state]; arc < chain.start()[state + 1]; arc++) {
            if (place[chain.target()[arc]] < 0) {
                inflows.add(new Inflow(chain.target()[arc], probability * (chain.rate()[arc] / chain.fastest())));
            }
        }
    }
}
