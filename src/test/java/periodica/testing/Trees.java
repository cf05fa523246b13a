package periodica.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import periodica.core.Words;
import periodica.life.LifeLaw;
import periodica.safety.tree.Chance;
import periodica.safety.tree.Event;
import periodica.safety.tree.FaultTree;
import periodica.safety.tree.GateType;
import periodica.safety.tree.Occurrence;
import periodica.safety.tree.Origin;
import periodica.safety.tree.TreeBuilder;

/** Fault trees for tests and benchmarks. */
public final class Trees {
    private static final Origin NO_FAULT = detail -> {
        throw new AssertionError(detail);
    };

    private final TreeBuilder builder = new TreeBuilder();

    public Trees event(String name, double probability) {
        return event(new Event(name, new Occurrence.Fixed(Chance.given(probability)), null));
    }

    public Trees event(Event event) {
        builder.event(event, NO_FAULT);
        return this;
    }

    public Trees gate(String name, GateType type, int k, List<String> inputs) {
        builder.gate(
                name,
                type,
                k,
                inputs.stream()
                        .map(input -> new TreeBuilder.Input(input, NO_FAULT))
                        .toList(),
                NO_FAULT);
        return this;
    }

    public FaultTree build() {
        return builder.build();
    }

    /** Returns the events e0, e1 and so on, with these probabilities. */
    public static List<Event> events(double... probabilities) {
        return IntStream.range(0, probabilities.length)
                .mapToObj(
                        event -> new Event("e" + event, new Occurrence.Fixed(Chance.given(probabilities[event])), null))
                .toList();
    }

    /** Returns a tree on the events whose last gate, "top", is built on much of what came before. */
    public static FaultTree random(Random random, List<Event> events, boolean negation) {
        Trees tree = new Trees();
        events.forEach(tree::event);
        List<String> names = new ArrayList<>(events.stream().map(Event::name).toList());
        for (int left = 2 + random.nextInt(12); left > 0; left--) {
            GateType type = GateType.values()[random.nextInt(negation ? 5 : 3)];
            List<String> inputs = IntStream.range(0, type == GateType.NOT ? 1 : 2 + random.nextInt(3))
                    .mapToObj(i -> names.get(
                            random.nextBoolean() ? random.nextInt(names.size()) : names.size() - 1 - random.nextInt(3)))
                    .distinct()
                    .toList();
            String name = left == 1 ? "top" : "g" + left;
            tree.gate(name, type, 1 + random.nextInt(inputs.size()), inputs);
            names.add(name);
        }
        return tree.build();
    }

    /** Returns the same tree under other names, with its events, gates and inputs in another order. */
    public static FaultTree shuffled(FaultTree tree, int top, Random random) {
        List<String> names = new ArrayList<>(IntStream.range(0, tree.numbers().size())
                .mapToObj(node -> "n" + node)
                .toList());
        Collections.shuffle(names, random);
        names.set(top, "top");
        List<Runnable> definitions = new ArrayList<>();
        Trees copy = new Trees();
        for (Event event : tree.events()) {
            definitions.add(() -> copy.event(new Event(names.get(tree.node(event.name())), event.occurrence(), null)));
        }
        for (FaultTree.Gate gate : tree.gates()) {
            List<String> inputs = new ArrayList<>(
                    Arrays.stream(gate.inputs()).mapToObj(names::get).toList());
            Collections.shuffle(inputs, random);
            definitions.add(() -> copy.gate(names.get(tree.node(gate.name())), gate.type(), gate.k(), inputs));
        }
        Collections.shuffle(definitions, random);
        definitions.forEach(Runnable::run);
        return copy.build();
    }

    /** Writes a tree with plain names in Open-PSA, with each event's probability at time 1. */
    public static byte[] openPsa(FaultTree tree) {
        String[] names = new String[tree.numbers().size()];
        tree.numbers().forEach((name, node) -> names[node] = name);
        StringBuilder xml = new StringBuilder("<opsa-mef><define-fault-tree name='tree'>\n");
        for (FaultTree.Gate gate : tree.gates()) {
            String tag = Words.of(gate.type()).toLowerCase(Locale.ROOT);
            String vote = gate.type() == GateType.AT_LEAST ? " min='" + gate.k() + "'" : "";
            xml.append("<define-gate name='%s'><%s%s>".formatted(gate.name(), tag, vote));
            Arrays.stream(gate.inputs()).forEach(input -> xml.append("<event name='%s'/>".formatted(names[input])));
            xml.append("</%s></define-gate>\n".formatted(tag));
        }
        List<Chance> chances = tree.chancesAfter(1);
        for (int event = 0; event < chances.size(); event++) {
            xml.append("<define-basic-event name='%s'><float value='%s'/></define-basic-event>\n"
                    .formatted(names[event], chances.get(event).of()));
        }
        return xml.append("</define-fault-tree></opsa-mef>").toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Evaluates the gates one by one; bit e of {@code failed} tells whether event e has occurred. */
    public static boolean holds(FaultTree tree, int node, int failed) {
        boolean[] values = new boolean[tree.numbers().size()];
        for (int at = 0; at < values.length; at++) {
            FaultTree.Gate gate = at < tree.events().size()
                    ? null
                    : tree.gates().get(at - tree.events().size());
            long count = gate == null
                    ? 0
                    : Arrays.stream(gate.inputs())
                            .filter(input -> values[input])
                            .count();
            values[at] = gate == null
                    ? (failed >> at & 1) == 1
                    : switch (gate.type()) {
                        case OR -> count > 0;
                        case AND -> count == gate.inputs().length;
                        case AT_LEAST -> count >= gate.k();
                        case NOT -> count == 0;
                        case XOR -> count % 2 == 1;
                    };
        }
        return values[node];
    }

    /** Returns the chance that a part which is replaced only when found failed has failed so long after a check. */
    public static double longRunChance(LifeLaw law, double period, double since) {
        double failed = 0;
        double sound = 0;
        for (int k = 0; law.survival(k * period) > 1e-20; k++) {
            double age = k * period;
            failed += law.survival(age) < 0.5
                    ? law.survival(age) - law.survival(age + since)
                    : law.failureProbability(age + since) - law.failureProbability(age);
            sound += law.survival(age);
        }
        return failed / sound;
    }

    /** Sums a value over every combination of events, weighted by its probability. */
    public static double expectation(double[] probabilities, IntToDoubleFunction value) {
        return IntStream.range(0, 1 << probabilities.length)
                .mapToDouble(failed -> {
                    double weight = value.applyAsDouble(failed);
                    for (int event = 0; event < probabilities.length; event++) {
                        weight *= (failed >> event & 1) == 1 ? probabilities[event] : 1 - probabilities[event];
                    }
                    return weight;
                })
                .sum();
    }
}
