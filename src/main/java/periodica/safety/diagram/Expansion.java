package periodica.safety.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import periodica.core.Budget;
import periodica.core.Internal;
import periodica.safety.tree.Chance;

/**
 * A top event's probability as a multilinear polynomial in the probabilities of some of its events: each of them
 * appears at most once in a term. Terms that stay tiny are dropped, and a bound on their sum is kept, as in a Taylor
 * model. Source of Taylor models: the documentation of TaylorModels.jl. Their use on a decision diagram is our own
 * method.
 *
 * @param terms the largest first
 * @param error the most by which their sum can miss the probability
 */
@Internal
public record Expansion(List<Monomial> terms, double error) {
    /** More terms than this cost more time than the exact evaluations that they save. */
    private static final int MAX_TERMS = 1000;

    private static final long BYTES_PER_TERM = 150;

    /** Any probability. */
    private static final Expansion UNKNOWN = new Expansion(List.of(), 1);

    /**
     * A coefficient times the probabilities of some events.
     *
     * @param reach the product of their highest probabilities
     */
    public record Monomial(BitSet events, double coefficient, double reach) {
        /** Returns the most that it can add or take away. */
        public double size() {
            return Math.abs(coefficient) * reach;
        }

        private long bytes() {
            return BYTES_PER_TERM + events.size() / Byte.SIZE;
        }

        private Monomial times(Monomial other) {
            BitSet both = (BitSet) events.clone();
            both.or(other.events);
            return new Monomial(both, coefficient * other.coefficient, reach * other.reach);
        }

        private Monomial plus(Monomial alike) {
            return new Monomial(events, coefficient + alike.coefficient, reach);
        }
    }

    /**
     * Goes through the diagrams as {@link TopEvent#evaluate} does, with polynomials in place of numbers.
     *
     * @param chances of each event; for one that varies, its highest
     * @param negligible the size below which a term is dropped
     */
    public static Expansion of(TopEvent top, IntFunction<Chance> chances, BitSet varying, double negligible) {
        // By twice the slot, plus 1 for its absence.
        Map<Integer, Expansion> known = new HashMap<>();
        IntFunction<Expansion> literal = key -> known.computeIfAbsent(
                key, added -> ofEvent(key >> 1, chances.apply(key >> 1), varying.get(key >> 1), (key & 1) == 0));
        double[][] weights = weights(top, chances);
        long held = 0;
        for (int m = 0; m < weights.length; m++) {
            ModuleDiagram module = top.modules().get(m);
            Diagram diagram = module.diagram();
            Expansion[] byEdge = new Expansion[2 * diagram.size()];
            Arrays.fill(byEdge, UNKNOWN);
            byEdge[Circuit.FALSE] = new Expansion(List.of(), 0);
            byEdge[Circuit.TRUE] = new Expansion(List.of(constant(1)), 0);
            for (int edge = 2; edge < byEdge.length; edge++) {
                double smallest = negligible / weights[m][edge];
                if (smallest < 1) {
                    Budget.checkpoint();
                    int input = 2 * module.inputs()[diagram.level(edge)];
                    Map<BitSet, Monomial> sum = new LinkedHashMap<>();
                    double error = literal.apply(input).addProduct(byEdge[diagram.high(edge)], smallest, sum)
                            + literal.apply(input + 1).addProduct(byEdge[diagram.low(edge)], smallest, sum);
                    byEdge[edge] = largest(sum.values(), error, smallest);
                    held += BYTES_PER_TERM
                            + byEdge[edge].terms.stream()
                                    .mapToLong(Monomial::bytes)
                                    .sum();
                    Budget.need(held);
                }
            }
            known.put(2 * (top.events() + m), byEdge[diagram.root()]);
            known.put(2 * (top.events() + m) + 1, byEdge[diagram.root() ^ 1]);
        }
        return literal.apply(2 * (top.events() + weights.length - 1));
    }

    /** Returns the sum of some polynomials, in which like terms are combined. */
    public static Expansion sum(List<Expansion> parts, double negligible) {
        Map<BitSet, Monomial> sum = new LinkedHashMap<>();
        double error = 0;
        long bytes = 0;
        for (Expansion part : parts) {
            Budget.checkpoint();
            part.terms.forEach(term -> sum.merge(term.events, term, Monomial::plus));
            error += part.error;
            bytes += part.terms.stream().mapToLong(Monomial::bytes).sum();
            Budget.need(bytes);
        }
        return largest(sum.values(), error, negligible);
    }

    public Expansion times(double factor) {
        Monomial constant = constant(factor);
        return new Expansion(terms.stream().map(constant::times).toList(), Math.abs(factor) * error);
    }

    /**
     * Replaces each variable x by x - d, where d is a new variable from 0 to x.
     *
     * @param offset the number of each d less that of its x
     * @param highest of each variable, old or new
     */
    public Expansion withDifferences(int offset, IntToDoubleFunction highest, double negligible) {
        List<Expansion> parts = new ArrayList<>(List.of(new Expansion(List.of(), error)));
        for (Monomial term : terms) {
            Expansion product = new Expansion(List.of(constant(1)), 0);
            for (int x : term.events.stream().toArray()) {
                Expansion difference = new Expansion(
                        List.of(
                                variable(x, 1, highest.applyAsDouble(x)),
                                variable(x + offset, -1, highest.applyAsDouble(x + offset))),
                        0);
                Map<BitSet, Monomial> sum = new LinkedHashMap<>();
                double dropped = product.addProduct(difference, negligible, sum);
                product = largest(sum.values(), dropped, negligible);
            }
            parts.add(product.times(term.coefficient));
        }
        return sum(parts, negligible);
    }

    /**
     * Returns, by module and edge, about how much of a change in the edge's probability reaches the top. An edge that lies
     * behind several failures needs few terms, or none.
     */
    private static double[][] weights(TopEvent top, IntFunction<Chance> chances) {
        TopEvent.Evaluation highest =
                top.evaluate(IntStream.range(0, top.events()).mapToObj(chances).toList());
        double[] ofLiteral = new double[2 * highest.of().length];
        ofLiteral[ofLiteral.length - 2] = 1;
        double[][] weights = new double[top.modules().size()][];
        for (int m = weights.length - 1; m >= 0; m--) {
            ModuleDiagram module = top.modules().get(m);
            Diagram diagram = module.diagram();
            double[] values = module.probabilities(highest.of(), highest.against());
            double[] weight = new double[values.length];
            weight[diagram.root()] = ofLiteral[2 * (top.events() + m)];
            weight[diagram.root() ^ 1] = ofLiteral[2 * (top.events() + m) + 1];
            for (int edge = weight.length - 1; edge >= 2; edge--) {
                int slot = module.inputs()[diagram.level(edge)];
                weight[diagram.high(edge)] += weight[edge] * highest.of()[slot];
                weight[diagram.low(edge)] += weight[edge];
                ofLiteral[2 * slot] += weight[edge] * values[diagram.high(edge)];
                ofLiteral[2 * slot + 1] += weight[edge] * values[diagram.low(edge)];
            }
            weights[m] = weight;
        }
        return weights;
    }

    private static Expansion ofEvent(int event, Chance chance, boolean varies, boolean occurs) {
        if (!varies) {
            return new Expansion(List.of(constant(occurs ? chance.of() : chance.against())), 0);
        }
        return new Expansion(
                occurs
                        ? List.of(variable(event, 1, chance.of()))
                        : List.of(constant(1), variable(event, -1, chance.of())),
                0);
    }

    private static Monomial variable(int number, double coefficient, double highest) {
        BitSet own = new BitSet();
        own.set(number);
        return new Monomial(own, coefficient, highest);
    }

    private static Monomial constant(double value) {
        return new Monomial(new BitSet(), value, 1);
    }

    private static Expansion largest(Collection<Monomial> all, double error, double negligible) {
        List<Monomial> falling = new ArrayList<>(all);
        falling.sort(Comparator.comparingDouble(Monomial::size).reversed());
        double dropped = 0;
        while (falling.size() > MAX_TERMS
                || (!falling.isEmpty() && falling.get(falling.size() - 1).size() <= negligible)) {
            dropped += falling.remove(falling.size() - 1).size();
        }
        return new Expansion(falling, error + dropped);
    }

    /** Adds its product with a polynomial in other events to a sum, and returns the error of that product. */
    private double addProduct(Expansion other, double negligible, Map<BitSet, Monomial> sum) {
        double dropped = 0;
        long bytes = 0;
        for (Monomial own : terms) {
            Budget.checkpoint();
            Budget.need(bytes);
            for (Monomial theirs : other.terms) {
                double size = own.size() * theirs.size();
                if (size <= negligible) {
                    dropped += size;
                } else {
                    Monomial product = own.times(theirs);
                    bytes += product.bytes();
                    sum.merge(product.events, product, Monomial::plus);
                }
            }
        }
        return dropped + error * other.highest() + other.error * highest() + error * other.error;
    }

    /** Returns a bound on the sum of the terms, which is a probability but for its error. */
    private double highest() {
        double sizes = 0;
        for (Monomial term : terms) {
            sizes += term.size();
        }
        return Math.min(1 + error, sizes);
    }
}
