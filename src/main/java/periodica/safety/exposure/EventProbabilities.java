package periodica.safety.exposure;

import periodica.safety.tree.FaultTree;

/** The probabilities of a tree's events in every flight, in the long run and over the service life. For one thread. */
public record EventProbabilities(EarlyFailureParts young, Exposures longRun, ServiceLife life) {

    public static EventProbabilities of(FaultTree tree, double flightHours, double serviceHours) {
        EarlyFailureParts young = EarlyFailureParts.of(tree, serviceHours);
        return new EventProbabilities(
                young,
                new Exposures(young.longRunTree(), flightHours),
                new ServiceLife(tree, flightHours, serviceHours));
    }

    /** Returns the highest probability that an event reaches in any flight. */
    public double highest(int event) {
        return Math.max(longRun.of(event).highest(), life.of(event).highest());
    }
}
