package periodica.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import periodica.markov.graph.Rate;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.Transition;

/** State graphs for tests and benchmarks. */
public final class Graphs {
    private Graphs() {}

    /** Reads arcs such as "A>D 5e-3, D>F 1e-3 label". The first state is the start. */
    public static StateGraph parse(String arcs) {
        List<String> states = new ArrayList<>();
        List<Transition> transitions = new ArrayList<>();
        for (String arc : arcs.split(",")) {
            String[] words = arc.strip().split("[> ]");
            Stream.of(words[0], words[1]).filter(name -> !states.contains(name)).forEach(states::add);
            transitions.add(new Transition(
                    states.indexOf(words[0]),
                    states.indexOf(words[1]),
                    new Rate.Given(Double.parseDouble(words[2])),
                    words.length > 3 ? words[3] : null));
        }
        return new StateGraph(states, transitions, start(states.size()), List.of());
    }

    public static StateGraph of(int size, List<Transition> transitions) {
        return new StateGraph(
                IntStream.range(0, size).mapToObj(Integer::toString).toList(), transitions, start(size), List.of());
    }

    public static Transition arc(int from, int to, double rate) {
        return new Transition(from, to, new Rate.Given(rate), null);
    }

    /** A line of states, with a rate up and a rate down from each. */
    public static StateGraph birthAndDeath(int size, IntToDoubleFunction up, IntToDoubleFunction down) {
        List<Transition> arcs = new ArrayList<>();
        for (int i = 0; i + 1 < size; i++) {
            arcs.add(arc(i, i + 1, up.applyAsDouble(i)));
            arcs.add(arc(i + 1, i, down.applyAsDouble(i + 1)));
        }
        return of(size, arcs);
    }

    /** Units that fail and are repaired independently; bit u of a state tells whether unit u is down. */
    public static StateGraph independentUnits(double[] failure, double[] repair) {
        List<Transition> arcs = new ArrayList<>();
        for (int state = 0; state < 1 << failure.length; state++) {
            for (int unit = 0; unit < failure.length; unit++) {
                arcs.add(arc(state, state ^ 1 << unit, (state >> unit & 1) == 0 ? failure[unit] : repair[unit]));
            }
        }
        return of(1 << failure.length, arcs);
    }

    /** A connected graph whose rates are spread over so many orders of magnitude below 1. */
    public static StateGraph random(Random random, int size, double orders) {
        List<Transition> arcs = new ArrayList<>();
        for (int i = 1; i < size; i++) {
            arcs.add(arc(random.nextInt(i), i, rate(random, orders)));
        }
        for (int extra = random.nextInt(2 * size); extra > 0; extra--) {
            int from = random.nextInt(size);
            arcs.add(arc(from, (from + 1 + random.nextInt(size - 1)) % size, rate(random, orders)));
        }
        return of(size, arcs);
    }

    /** Returns a rate of three digits, evenly spread in its logarithm. */
    public static double rate(Random random, double orders) {
        return new BigDecimal(Math.pow(10, -orders * random.nextDouble()), new MathContext(3)).doubleValue();
    }

    private static double[] start(int size) {
        double[] start = new double[size];
        start[0] = 1;
        return start;
    }
}
