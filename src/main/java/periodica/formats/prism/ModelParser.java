package periodica.formats.prism;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import periodica.core.Words;
import periodica.formats.Tokens;
import periodica.formats.Tokens.Source;
import periodica.formats.Tokens.Token;

/** Reads a model's declarations, and stops at the first that it cannot read. */
final class ModelParser {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern TOKEN = Pattern.compile(NAME
            + "|(?:\\d*\\.\\d+|\\d+)(?:[eE][+-]?\\d+)?|\"[^\"\\r\\n]*\"|<=>|=>|->|<=|>=|!=|\\.\\.|\\p{Punct}(?<!\")");

    /** It is repeated in the label of each of the module's commands. */
    private static final int LONGEST_MODULE_NAME = 200;

    private static final List<String> DECLARATIONS =
            List.of("ctmc", "const", "formula", "label", "global", "module", "rewards");
    private static final Set<String> KEYWORDS = Set.of(
            "ctmc",
            "const",
            "formula",
            "label",
            "global",
            "module",
            "endmodule",
            "rewards",
            "endrewards",
            "init",
            "bool",
            "int",
            "double",
            "true",
            "false");

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Syntax model =
            new Syntax(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private boolean isCtmc;

    private ModelParser(Source source) {
        this.tokens = new Tokens(source, TOKEN);
        this.expressions = new ExpressionParser(tokens);
    }

    static Syntax model(Source source) {
        ModelParser parser = new ModelParser(source);
        Token first = parser.tokens.peek();
        while (!parser.tokens.atEnd()) {
            parser.declaration();
        }
        if (!parser.isCtmc) {
            throw first.invalid(
                    "The model does not declare the type 'ctmc', so PRISM would treat it as a Markov decision"
                            + " process (MDP). If its numbers are rates, begin the model with the keyword 'ctmc'.");
        }
        if (parser.model.modules().isEmpty()) {
            throw first.invalid("The model has no module.");
        }
        return parser.model;
    }

    /** Reads a source that holds one expression alone. */
    static Expression expression(Source source) {
        ModelParser parser = new ModelParser(source);
        Expression whole = parser.expressions.expression();
        if (!parser.tokens.atEnd()) {
            throw parser.tokens.peek().unexpected("an operator or the end of the expression");
        }
        return whole;
    }

    private void declaration() {
        Token word = tokens.next();
        switch (word.text()) {
            case "ctmc", "stochastic" -> isCtmc = true;
            case "const" -> model.constants().add(constant(constantType()));
            case "rate", "prob" -> model.constants().add(constant(ValueType.DOUBLE));
            case "formula" -> model.formulas().add(formula(name()));
            case "label" -> model.formulas().add(formula(quoted()));
            case "global" -> model.globals().add(variable());
            case "module" -> model.modules().add(module());
            case "rewards" -> model.rewards().add(rewards(word));
            case "dtmc",
                    "probabilistic",
                    "mdp",
                    "nondeterministic",
                    "pta",
                    "pomdp",
                    "popta",
                    "ctmdp",
                    "ma",
                    "smg",
                    "csg",
                    "lts" ->
                throw word.invalid("The model is of the type " + Words.quote(word.text())
                        + ". Only the type ctmc can be read, because all transitions must be described by rates.");
            case "init" ->
                throw word.invalid(
                        "'init ... endinit' is not supported, because it does not give the probabilities of the"
                                + " initial states. Give each variable its own 'init'.");
            case "system" ->
                throw word.invalid("'system ... endsystem' is not supported. Without it, the modules run in parallel"
                        + " and synchronise on the actions that they share.");
            default -> throw word.unexpected("one of " + Words.list(DECLARATIONS));
        }
    }

    private ValueType constantType() {
        if (tokens.accept("double")) {
            return ValueType.DOUBLE;
        }
        if (tokens.accept("bool")) {
            return ValueType.BOOL;
        }
        tokens.accept("int");
        return ValueType.INT;
    }

    private Syntax.Constant constant(ValueType type) {
        Syntax.Constant constant =
                new Syntax.Constant(name(), type, tokens.accept("=") ? expressions.expression() : null);
        tokens.expect(";");
        return constant;
    }

    private Syntax.Formula formula(Token name) {
        tokens.expect("=");
        return new Syntax.Formula(name, expressionBefore(";"));
    }

    private Syntax.Variable variable() {
        Token name = name();
        tokens.expect(":");
        List<Expression> bounds = List.of();
        if (tokens.accept("[")) {
            bounds = List.of(expressionBefore(".."), expressionBefore("]"));
        } else if (!tokens.accept("bool")) {
            throw tokens.peek().unexpected("'bool' or a range such as [0..5]");
        }
        Expression initial = tokens.accept("init") ? expressions.expression() : null;
        tokens.expect(";");
        return new Syntax.Variable(name, bounds, initial);
    }

    private Syntax.ModuleText module() {
        Token name = name();
        if (name.text().length() > LONGEST_MODULE_NAME) {
            throw name.invalid("The name of a module can have at most " + LONGEST_MODULE_NAME + " characters.");
        }
        if (tokens.accept("=")) {
            return renamed(name);
        }
        Syntax.Written module = new Syntax.Written(name, new ArrayList<>(), new ArrayList<>());
        while (!tokens.accept("endmodule")) {
            if (tokens.accept("[")) {
                module.commands().add(command());
            } else if (tokens.peek(1).is(":")) {
                module.variables().add(variable());
            } else {
                throw tokens.peek().unexpected("a variable, a command or 'endmodule'");
            }
        }
        return module;
    }

    private Syntax.Renamed renamed(Token name) {
        Syntax.Renamed module = new Syntax.Renamed(name, name(), new LinkedHashMap<>());
        tokens.expect("[");
        do {
            Token old = name();
            tokens.expect("=");
            if (module.newNames().put(old.text(), name().text()) != null) {
                throw old.invalid("The name " + Words.quote(old.text()) + " is renamed twice.");
            }
        } while (tokens.accept(","));
        tokens.expect("]");
        tokens.expect("endmodule");
        return module;
    }

    private Syntax.Command command() {
        Syntax.Command command = new Syntax.Command(action(), expressionBefore("->"), new ArrayList<>());
        do {
            command.updates().add(update());
        } while (tokens.accept("+"));
        tokens.expect(";");
        return command;
    }

    private Syntax.Update update() {
        Token start = tokens.peek();
        boolean lacksRate = start.is("(")
                ? tokens.peek(2).is("'")
                : start.is("true") && tokens.peek(1).is(";");
        Syntax.Update update = new Syntax.Update(start, lacksRate ? null : expressionBefore(":"), new ArrayList<>());
        if (!tokens.accept("true")) {
            do {
                tokens.expect("(");
                Token variable = name();
                tokens.expect("'");
                tokens.expect("=");
                update.assignments().add(new Syntax.Assignment(variable, expressionBefore(")")));
            } while (tokens.accept("&"));
        }
        return update;
    }

    /** Rewards without a name go by their place among the rewards, as in PRISM's properties. */
    private Syntax.Rewards rewards(Token start) {
        String name = tokens.peek().isQuoted() && !tokens.peek(1).is(":")
                ? quoted().unquoted()
                : String.valueOf(model.rewards().size() + 1);
        Syntax.Rewards rewards = new Syntax.Rewards(start, name, new ArrayList<>());
        while (!tokens.accept("endrewards")) {
            rewards.items()
                    .add(new Syntax.RewardItem(
                            tokens.accept("[") ? action() : null, expressionBefore(":"), expressionBefore(";")));
        }
        return rewards;
    }

    private String action() {
        String action = tokens.peek().is("]") ? "" : name().text();
        tokens.expect("]");
        return action;
    }

    private Expression expressionBefore(String end) {
        Expression expression = expressions.expression();
        tokens.expect(end);
        return expression;
    }

    private Token name() {
        Token name = tokens.next();
        if (!NAME.matcher(name.text()).matches() || KEYWORDS.contains(name.text())) {
            throw name.unexpected("a name");
        }
        return name;
    }

    private Token quoted() {
        Token name = tokens.next();
        if (!name.isQuoted() || name.unquoted().isBlank()) {
            throw name.unexpected("a name in quotation marks");
        }
        return name;
    }
}
