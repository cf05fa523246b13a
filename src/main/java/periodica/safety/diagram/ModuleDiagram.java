package periodica.safety.diagram;

/**
 * An independent part of the tree as a diagram. All but the top one are false when no event has occurred.
 *
 * @param inputs the slot of the variable at each level; slots are the events, and then the modules in their order
 */
record ModuleDiagram(int[] inputs, Diagram diagram) {
    /** Returns the value of each level's variable, given that of each slot. */
    double[] byLevel(double[] bySlot) {
        double[] values = new double[inputs.length];
        for (int level = 0; level < values.length; level++) {
            values[level] = bySlot[inputs[level]];
        }
        return values;
    }

    /** Returns the probability of each edge of the diagram. */
    double[] probabilities(double[] of, double[] against) {
        double[] byEdge = new double[2 * diagram.size()];
        diagram.probabilities(byLevel(of), byLevel(against), byEdge);
        return byEdge;
    }
}
