package periodica.formats.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import periodica.core.Internal;
import periodica.core.NameMatcher;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.formats.Text;
import periodica.formats.Upload;
import periodica.formats.table.FileReading;
import periodica.formats.table.TableFile;
import periodica.formats.table.TableOptions;
import periodica.formats.table.TableReport;
import periodica.markov.graph.Rate;
import periodica.markov.graph.StateGraph;
import periodica.markov.graph.StateSet;
import periodica.markov.graph.Transition;

/** A state graph as it is being read from files. States are numbered in order of first mention. */
public final class GraphFile {
    /** Probabilities are often rounded to three digits. */
    private static final double SUM_TOLERANCE = 2e-3;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> states = new ArrayList<>();
    private final List<Transition> transitions = new ArrayList<>();
    private final Map<String, int[]> groups = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final SizeCheck sizeCheck;
    private int[] initial = {0};
    private int selfLoops;

    /** The sum of the rates that leave each state, self-loops included. */
    private double[] leaving = {};

    private @Nullable FileReading reading;

    /** Refuses a graph that has grown too large. */
    public interface SizeCheck {
        void accept(long states, long transitions);
    }

    private GraphFile(SizeCheck sizeCheck) {
        this.sizeCheck = sizeCheck;
    }

    /** Reads transitions in whichever of the three layouts they are, and labels in PRISM's. */
    public static GraphFile read(
            Upload transitions, @Nullable Upload labels, TableOptions options, SizeCheck sizeCheck) {
        return read(new TableFile(transitions, options), labels, sizeCheck);
    }

    @Internal
    public static GraphFile read(TableFile transitions, @Nullable Upload labels, SizeCheck sizeCheck) {
        GraphFile graph = new GraphFile(sizeCheck);
        TableOptions options = transitions.options();
        if (PrismTransitions.recognises(transitions.upload(), options)) {
            graph.reading = PrismTransitions.read(Text.of(transitions.upload(), options.encoding()), graph);
            graph.warnings.addAll(graph.reading.warnings(options));
        } else {
            TableReport report = ArcTable.recognises(transitions)
                    ? ArcTable.read(transitions, graph)
                    : RateMatrix.read(transitions, graph);
            graph.reading = report.reading();
            graph.warnings.addAll(report.warnings());
            NameMatcher.similarStates(graph.states).ifPresent(graph.warnings::add);
        }
        if (options.describesColumns()
                && (graph.reading.settings() == null || graph.reading.columns().isEmpty())) {
            graph.warn(WarningCode.UNUSED_INPUT.warning(
                    "The options that reshape a table were ignored, because the file is not a table of transitions."));
        }
        if (labels != null) {
            PrismLabels.read(Text.of(labels, options.encoding()), graph);
        }
        if (graph.looksLikeProbabilities()) {
            graph.warn(WarningCode.RATES_SUM_TO_ONE.warning(
                    "The values of the transitions out of each state add up to 1, like the probabilities of a"
                            + " discrete-time Markov chain (DTMC). They were read as rates, so check that they are not"
                            + " probabilities."));
        }
        if (graph.selfLoops > 0) {
            graph.warn(WarningCode.SELF_LOOPS.warning("The self-loops (transitions from a state to itself, "
                    + graph.selfLoops + " in total) were left out. They do not affect any probability."));
        }
        return graph;
    }

    /** Returns whether a table's header is that of a list of arcs. */
    @Internal
    public static boolean holdsArcs(TableFile file) {
        return ArcTable.recognises(file);
    }

    public StateGraph graph() {
        double[] start = new double[states.size()];
        Arrays.stream(initial).forEach(state -> start[state] = 1.0 / initial.length);
        return new StateGraph(
                states,
                transitions,
                start,
                groups.entrySet().stream()
                        .map(group -> new StateSet(group.getKey(), group.getValue()))
                        .toList());
    }

    public FileReading reading() {
        return Objects.requireNonNull(reading);
    }

    public List<Warning> warnings() {
        return warnings;
    }

    int size() {
        return states.size();
    }

    void expect(long stateCount, long transitionCount) {
        sizeCheck.accept(stateCount, transitionCount);
    }

    int state(String name) {
        return numbers.computeIfAbsent(name, added -> {
            states.add(added);
            expect(states.size(), transitions.size());
            return states.size() - 1;
        });
    }

    boolean hasState(String name) {
        return numbers.containsKey(name);
    }

    void add(int from, int to, Rate rate, @Nullable String label) {
        if (from >= leaving.length) {
            leaving = Arrays.copyOf(leaving, 2 * states.size());
        }
        leaving[from] += rate.value();
        if (from == to) {
            selfLoops++;
        } else {
            transitions.add(new Transition(from, to, rate, label));
            expect(states.size(), transitions.size());
        }
    }

    void startIn(int[] equallyLikely) {
        initial = equallyLikely;
    }

    void group(String name, int[] members) {
        groups.put(name, members);
    }

    void warn(Warning warning) {
        warnings.add(warning);
    }

    private boolean looksLikeProbabilities() {
        return transitions.stream().anyMatch(transition -> transition.rate().value() < 1 - SUM_TOLERANCE)
                && Arrays.stream(leaving).allMatch(sum -> sum == 0 || Math.abs(sum - 1) < SUM_TOLERANCE);
    }
}
