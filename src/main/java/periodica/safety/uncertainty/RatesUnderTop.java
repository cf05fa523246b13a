package periodica.safety.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.Occurrence;
import periodica.safety.tree.SampledChance;
import periodica.safety.tree.UncertainEvents;
import periodica.safety.tree.UncertainInput;

/**
 * The uncertain rates that one top event depends on.
 *
 * @param inputByEvent for each event with such a rate, by its number, the place of the rate among the inputs
 */
public record RatesUnderTop(FaultTree tree, List<UncertainInput> inputs, Map<Integer, Integer> inputByEvent) {

    public static RatesUnderTop of(FaultTree tree, int gate, List<UncertainRate> rates) {
        boolean[] under = tree.under(gate);
        List<UncertainInput> inputs = new ArrayList<>();
        Map<Integer, Integer> inputByEvent = new TreeMap<>();
        for (UncertainRate rate : rates) {
            int[] events = rate.events().stream()
                    .flatMapToInt(name -> basicEvents(tree, tree.node(name)))
                    .filter(event -> under[event])
                    .distinct()
                    .toArray();
            if (events.length > 0) {
                Arrays.stream(events).forEach(event -> inputByEvent.put(event, inputs.size()));
                inputs.add(new UncertainInput(
                        rate.item(),
                        rate.deviate(),
                        Math.min(events.length, rate.events().size()),
                        false));
            }
        }
        return new RatesUnderTop(tree, inputs, inputByEvent);
    }

    /** Returns the events if each is exposed for the same time. */
    public UncertainEvents after(double time) {
        return new UncertainEvents() {
            @Override
            public List<UncertainInput> inputs() {
                return inputs;
            }

            @Override
            public Consumer<double[][]> writer(IntFunction<SampledChance> chances) {
                return draws -> inputByEvent.keySet().forEach(event -> write(event, draws, time, chances.apply(event)));
            }
        };
    }

    /** Returns an event's rate in each sample of a block, or null if it is not uncertain. A common cause has that of its whole part. */
    double @Nullable [] rates(int event, double[][] draws) {
        Integer input = inputByEvent.get(event);
        return input == null ? null : draws[input];
    }

    /** Writes the probabilities of an event with a constant rate, which need not be uncertain, after a time. */
    void write(int event, double[][] draws, double time, SampledChance chances) {
        Occurrence occurrence = tree.events().get(event).occurrence();
        double[] rates = rates(event, draws);
        if (rates == null) {
            chances.setAll(occurrence.after(time));
            return;
        }
        chances.setRates(rates, time);
        if (occurrence instanceof Occurrence.Share part) {
            for (int sample = 0; sample < rates.length; sample++) {
                chances.keepShare(sample, part.share());
            }
        }
    }

    /** A member of a common-cause group is a gate over its causes. */
    private static IntStream basicEvents(FaultTree tree, int node) {
        return node < tree.events().size()
                ? IntStream.of(node)
                : Arrays.stream(tree.gates().get(node - tree.events().size()).inputs());
    }
}
