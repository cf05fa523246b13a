package periodica.benchmark;

import java.util.Arrays;
import periodica.core.Workers;
import periodica.markov.graph.Chain;

/** The baseline that stands for 1.9 times PRISM: uniformization over compressed rows, on two threads. */
final class PlainLoop {
    private PlainLoop() {}

    /** Returns the distribution after so many steps. It is spared the weighted sum of the steps. */
    static double[] run(Chain chain, int steps) {
        Chain arcsIn = chain.reversed();
        int[] start = arcsIn.start();
        int[] source = arcsIn.target();
        double rate = 1.02 * chain.fastest();
        double[] weight = Arrays.stream(arcsIn.rate()).map(each -> each / rate).toArray();
        double[] stay = Arrays.stream(chain.exit()).map(exit -> 1 - exit / rate).toArray();
        double[][] vectors = {chain.initial().clone(), new double[chain.size()]};
        for (int step = 0; step < steps; step++) {
            double[] now = vectors[step % 2];
            double[] next = vectors[1 - step % 2];
            Workers.forRanges(chain.size(), (chain.size() + 1) / 2, (from, to) -> {
                for (int i = from; i < to; i++) {
                    double sum = stay[i] * now[i];
                    for (int arc = start[i]; arc < start[i + 1]; arc++) {
                        sum += weight[arc] * now[source[arc]];
                    }
                    next[i] = sum;
                }
            });
        }
        return vectors[steps % 2];
    }
}
