package periodica.formats.galileo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import periodica.core.Faults;
import periodica.core.Warning;
import periodica.core.WarningCode;
import periodica.core.Words;
import periodica.formats.Tokens;
import periodica.formats.Tokens.Token;
import periodica.numerics.Decimals;
import periodica.safety.tree.DynamicGateType;
import periodica.safety.tree.DynamicTree;
import periodica.safety.tree.DynamicTreeBuilder;
import periodica.safety.tree.TreeBuilder.Input;

/**
 * A dynamic fault tree, read from statements that each end in a semicolon: {@code toplevel T}, a gate such as {@code G
 * wsp a b}, or an event such as {@code a lambda=0.5 dorm=0.3}. Quotation marks round a name are optional.
 */
public final class Galileo {
    private static final Pattern TOKEN =
            Pattern.compile("\"[^\"\\r\\n]*\"|(?i:pand|por)<=|[;=]|(?:[^\\h\\v\";=/]++|/(?![/*]))++");
    private static final Pattern VOTE = Pattern.compile("vot(\\d{1,9})|(\\d{1,9})of(\\d{1,9})");

    private static final Map<String, DynamicGateType> TYPES = new TreeMap<>(Map.ofEntries(
            Map.entry("and", DynamicGateType.AND),
            Map.entry("or", DynamicGateType.OR),
            Map.entry("pand", DynamicGateType.PRIORITY_AND),
            Map.entry("por", DynamicGateType.PRIORITY_OR),
            Map.entry("spare", DynamicGateType.SPARE),
            Map.entry("csp", DynamicGateType.SPARE),
            Map.entry("wsp", DynamicGateType.SPARE),
            Map.entry("hsp", DynamicGateType.SPARE),
            Map.entry("seq", DynamicGateType.SEQUENCE),
            Map.entry("mutex", DynamicGateType.MUTEX),
            Map.entry("fdep", DynamicGateType.DEPENDENCY),
            Map.entry("pdep", DynamicGateType.DEPENDENCY)));

    /** Storm's words for what a priority gate does with simultaneous failures. Ours are inclusive. */
    private static final Pattern INCLUSIVE = Pattern.compile("(pand|por)(?:-incl|<=)");

    private static final Pattern EXCLUSIVE = Pattern.compile("(pand|por)(?:-excl|<)");

    /** Only an inspection uses 'interval', and a file with an inspection is refused at that gate. */
    private static final List<String> ATTRIBUTES = List.of("lambda", "prob", "dorm", "phases", "interval");

    /** Coverage, restoration, replication and repair, each with the value at which it has no effect. */
    private static final Map<String, Double> NEUTRAL = Map.of("cov", 1.0, "res", 0.0, "repl", 1.0, "repair", 0.0);

    private final Tokens tokens;
    private final Faults faults = new Faults();
    private final DynamicTreeBuilder builder = new DynamicTreeBuilder();

    /** The word that each spare gate was written with. */
    private final Map<String, String> spareWords = new HashMap<>();

    private final Set<String> withoutDormancy = new HashSet<>();
    private final Phases phases = new Phases();
    private @Nullable Input top;
    private int gates;

    private Galileo(Tokens.Source source) {
        this.tokens = new Tokens(source, TOKEN);
    }

    /** Reads a file, and has the number of its gates checked as it grows. */
    public static DynamicTreeBuilder.Built read(Tokens.Source source, IntConsumer gateLimit) {
        Galileo file = new Galileo(source);
        Token first = file.tokens.peek();
        while (!file.tokens.atEnd()) {
            file.statement();
            gateLimit.accept(file.gates + file.phases.count());
        }
        if (file.top == null) {
            throw first.invalid(
                    "The file does not name a top event. Begin it with a statement such as: toplevel System;");
        }
        DynamicTreeBuilder.Built built = file.builder.build(file.top, file.faults);
        List<Warning> warnings = new ArrayList<>(built.warnings());
        List.of("csp", "wsp", "hsp", "spare")
                .forEach(word -> file.mismatch(built.tree(), word).ifPresent(warnings::add));
        return new DynamicTreeBuilder.Built(file.phases.expand(built.tree()), warnings);
    }

    private void statement() {
        if (tokens.accept(";")) {
            return;
        }
        Token name = tokens.next();
        if (name.text().equalsIgnoreCase("toplevel")) {
            if (top != null) {
                throw name.invalid("The top event is named twice. Keep only one toplevel statement.");
            }
            top = input(tokens.next());
        } else if (tokens.peek(1).is("=") && !keyword(tokens.peek()).equals("pdep")) {
            event(name);
        } else {
            gate(name);
        }
        tokens.expect(";");
    }

    private void gate(Token name) {
        Token word = tokens.next();
        Matcher vote = VOTE.matcher(keyword(word));
        Matcher inclusive = INCLUSIVE.matcher(keyword(word));
        DynamicGateType type = vote.matches()
                ? DynamicGateType.AT_LEAST
                : TYPES.get(inclusive.matches() ? inclusive.group(1) : keyword(word));
        if (EXCLUSIVE.matcher(keyword(word)).matches()) {
            throw word.invalid("The exclusive gate " + Words.quote(word.text())
                    + " is not supported, because simultaneous failures always count as being in the required order."
                    + " If its inputs cannot fail at the same moment, use 'pand' or 'por'.");
        }
        if (type == null) {
            throw word.unexpected("'lambda=', 'prob=' or a gate (" + String.join(", ", TYPES.keySet())
                    + ", vot2, 2of3) after " + Words.quote(name.unquoted()));
        }
        double probability = keyword(word).equals("pdep") ? value(word, 1) : 1;
        List<Input> inputs = new ArrayList<>();
        while (!tokens.peek().is(";") && !tokens.atEnd()) {
            if (tokens.peek(1).is("=")) {
                throw tokens.peek()
                        .invalid("The list of inputs of " + Words.quote(name.unquoted())
                                + " continues into the definition of an event. Add a ';' after the last input.");
            }
            inputs.add(input(tokens.next()));
        }
        int k = 0;
        if (type == DynamicGateType.AT_LEAST) {
            k = Integer.parseInt(Objects.requireNonNullElse(vote.group(1), vote.group(2)));
            if (vote.group(3) != null && Integer.parseInt(vote.group(3)) != inputs.size()) {
                faults.add(word.fault("The gate " + Words.quote(name.unquoted()) + " is declared as " + word.text()
                        + ", but it has " + Words.count(inputs.size(), "input") + "."));
            }
        } else if (type == DynamicGateType.SPARE) {
            spareWords.put(name.unquoted(), keyword(word));
        }
        Input own = input(name);
        builder.gate(new DynamicTreeBuilder.Draft(own.name(), type, k, probability, inputs, own.origin()));
        gates++;
    }

    private void event(Token name) {
        Map<String, Double> given = new HashMap<>();
        while (tokens.peek(1).is("=")) {
            Token attribute = tokens.next();
            String key = keyword(attribute);
            double value = value(attribute, key.equals("prob") || key.equals("dorm") ? 1 : Double.MAX_VALUE);
            if (given.put(key, value) != null) {
                faults.add(attribute.fault("The attribute " + Words.quote(key) + " is given twice."));
            } else if (!ATTRIBUTES.contains(key) && !Objects.equals(NEUTRAL.get(key), value)) {
                faults.add(attribute.fault("The attribute " + Words.quote(key)
                        + " is not supported. An event has 'lambda' or 'prob', and optionally 'dorm' and 'phases'."
                        + Words.suggest(key, ATTRIBUTES)));
            }
        }
        if (given.containsKey("lambda") == given.containsKey("prob")) {
            faults.add(name.fault(
                    "The event " + Words.quote(name.unquoted()) + " needs exactly one of 'lambda' and 'prob'."));
        }
        double count = given.getOrDefault("phases", 1.0);
        if (count < 1 || count > Phases.MAX || count != Math.rint(count)) {
            faults.add(name.fault("The value of 'phases' must be a whole number from 1 to " + Phases.MAX
                    + ", but it is " + Words.number(count) + "."));
        } else if (count > 1 && !given.containsKey("lambda")) {
            faults.add(name.fault("An event with 'phases' needs 'lambda', which is the rate of each phase."));
        } else if (count > 1 && given.getOrDefault("lambda", 0.0) > 0) {
            phases.add(name, (int) count);
        }
        Input own = input(name);
        if (!given.containsKey("dorm")) {
            withoutDormancy.add(own.name());
        }
        builder.event(
                new DynamicTree.Basic(
                        own.name(),
                        given.getOrDefault("lambda", 0.0),
                        given.getOrDefault("prob", 0.0),
                        given.getOrDefault("dorm", 1.0)),
                own.origin());
    }

    /** Reads "= number" after an attribute. */
    private double value(Token attribute, double most) {
        tokens.expect("=");
        Token number = tokens.next();
        double value = Decimals.parseInRange(number.text())
                .orElseThrow(
                        () -> number.unexpected("a number such as 0.5 or 1e-4, with a magnitude from 1e-307 to 1e308"));
        if (value < 0 || value > most) {
            faults.add(number.fault("The value of " + Words.quote(attribute.text())
                    + (value < 0 ? " cannot be negative" : " cannot be greater than 1") + ", but it is "
                    + Words.number(value) + "."));
        }
        return value;
    }

    private Input input(Token name) {
        if (name.unquoted().isBlank() || name.is(";") || name.is("=")) {
            throw name.unexpected("a name");
        }
        return new Input(name.unquoted(), detail -> faults.add(name.fault(detail)));
    }

    /** The words for a spare gate mean the same, so one that promises another dormancy than its spares have misleads. */
    private Optional<Warning> mismatch(DynamicTree tree, String word) {
        boolean[] below = tree.under(gate -> word.equals(spareWords.get(gate.name())));
        boolean[] waiting = tree.waiting();
        List<String> names = new ArrayList<>();
        for (int node = 0; node < tree.size(); node++) {
            if (below[node]
                    && waiting[node]
                    && tree.node(node) instanceof DynamicTree.Basic event
                    && event.rate() > 0
                    && switch (word) {
                        case "csp" -> event.dormancy() > 0;
                        case "hsp" -> event.dormancy() < 1;
                        default -> withoutDormancy.contains(event.name());
                    }) {
                names.add(event.name());
            }
        }
        return WarningCode.SPARE_DORMANCY.about(
                names,
                listed -> "The gate keyword " + Words.quote(word)
                        + " does not decide whether these spares are cold, warm or hot: " + listed
                        + ". A waiting spare fails at 'dorm' times its failure rate, or at its full failure rate if"
                        + " it has no 'dorm'.");
    }

    private static String keyword(Token word) {
        return word.text().toLowerCase(Locale.ROOT);
    }
}
