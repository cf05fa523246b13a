package periodica.safety.tree;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import periodica.core.Internal;
import periodica.core.Warning;

/** The basic events whose probabilities depend on uncertain inputs. */
@Internal
public interface UncertainEvents {

    List<UncertainInput> inputs();

    /**
     * Returns a function for one thread. It takes the values of each input in a block of samples, and writes the
     * probabilities of the events that depend on them.
     *
     * @param chances gives the place to write to, by the number of an event
     */
    Consumer<double[][]> writer(IntFunction<SampledChance> chances);

    /** Returns what must be known about the samples so far. */
    default List<Warning> warnings() {
        return List.of();
    }
}
