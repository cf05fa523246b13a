package periodica.formats.prism;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import periodica.core.Budget;
import periodica.core.Words;
import periodica.formats.Tokens.Token;
import periodica.numerics.Decimals;

/** The names that a model defines, by which it compiles expressions. A name may be used before its definition. */
final class Scope {
    /** With formulas written out. A sum of n terms is n deep, so this is far above the parser's limit. */
    private static final int DEEPEST = 1000;

    /** Formulas that each use the one before twice would otherwise double in length without end. */
    private static final int MAX_TERMS = 1_000_000;

    /** With the command and the label that it may be the only term of. */
    private static final long BYTES_PER_TERM = 400;

    private final Map<String, Term> terms = new HashMap<>();
    private final Map<String, Syntax.Constant> constants = new HashMap<>();
    private final Map<String, Expression> formulas = new HashMap<>();
    private final Set<String> names = new LinkedHashSet<>();

    /** The formulas and constants whose definitions are being compiled, outermost first. */
    private final Set<String> open = new LinkedHashSet<>();

    private int depth;
    private int compiled;

    /** Takes the values of the constants that the model leaves open. */
    Scope(Syntax model, Map<String, Double> given) {
        terms.put("true", Term.constant(ValueType.BOOL, 1));
        terms.put("false", Term.constant(ValueType.BOOL, 0));
        for (Syntax.Constant constant : model.constants()) {
            String name = constant.name().text();
            take(name, constant.name());
            constants.put(name, constant);
            if (given.containsKey(name)) {
                terms.put(name, Term.constant(constant.type(), given.get(name)));
            }
        }
        for (Syntax.Formula formula : model.formulas()) {
            take(formula.name().text(), formula.name());
            formulas.put(formula.name().text(), formula.value());
        }
    }

    /** Defines a variable, or a built-in label. */
    void define(String name, ValueType type, Term.Value value, Token at) {
        take(name, at);
        terms.put(name, new Term(type, value, false));
    }

    boolean defines(String name) {
        return names.contains(name);
    }

    Term compile(Expression expression) {
        return compile(expression, UnaryOperator.identity());
    }

    /** Formulas are written out before the names are changed, so a copy of a module has copies of its formulas. */
    Term compile(Expression expression, UnaryOperator<String> renaming) {
        Token head = expression.head();
        count(head);
        depth++;
        List<Term> operands = new ArrayList<>();
        for (Expression operand : expression.operands()) {
            operands.add(compile(operand, renaming));
        }
        Term term;
        if (operands.isEmpty()) {
            term = Character.isDigit(head.text().charAt(0)) || head.text().startsWith(".")
                    ? number(head)
                    : named(head, renaming);
        } else {
            term = Functions.NAMES.contains(head.text())
                    ? Functions.apply(function(head, renaming), operands)
                    : Operators.apply(head, operands);
        }
        depth--;
        return term;
    }

    /** If the model defines a name that is also a function's, a renaming means the model's own. */
    private Token function(Token written, UnaryOperator<String> renaming) {
        String name = defines(written.text()) ? written.text() : renaming.apply(written.text());
        if (!Functions.NAMES.contains(name)) {
            throw written.invalid("The function " + Words.quote(written.text()) + " is renamed to " + Words.quote(name)
                    + ", but there is no function with that name.");
        }
        return new Token(name, written.line(), written.offset(), written.source());
    }

    private void count(Token at) {
        if (depth >= DEEPEST) {
            throw at.invalid("After its formulas are expanded, the expression is nested more than " + DEEPEST
                    + " operations deep.");
        }
        if (++compiled > MAX_TERMS) {
            throw at.invalid(
                    "After its formulas and renamed modules are expanded, the model has more than the limit of "
                            + MAX_TERMS + " terms.");
        }
        if (Integer.bitCount(compiled) == 1) {
            Budget.checkpoint();
            Budget.need(2 * BYTES_PER_TERM * compiled);
        }
    }

    private static Term number(Token digits) {
        double value = Decimals.parseInRange(digits.text())
                .orElseThrow(() -> digits.invalid("The number " + Words.quote(digits.text())
                        + " is outside the supported range of 1e-307 to 1e308."));
        return Term.constant(
                digits.text().chars().allMatch(Character::isDigit) ? ValueType.INT : ValueType.DOUBLE, value);
    }

    private Term named(Token use, UnaryOperator<String> renaming) {
        Expression formula = formulas.get(use.text());
        if (formula != null) {
            return definition(use.text(), use, formula, renaming);
        }
        String name = renaming.apply(use.text());
        Term term = terms.get(name);
        if (term != null) {
            return term;
        }
        Syntax.Constant constant = constants.get(name);
        if (constant == null) {
            throw use.invalid("There is no "
                    + (use.isQuoted()
                            ? "label "
                            : use.is(name) ? "constant, formula or variable " : "constant or variable ")
                    + "named " + Words.quote(name)
                    + (use.is(name) ? "." : ", which is the name that " + Words.quote(use.text()) + " is renamed to.")
                    + Words.suggest(name, names));
        }
        Term value = definition(name, use, Objects.requireNonNull(constant.value()), UnaryOperator.identity());
        term = Term.constant(constant.type(), value.constantAs(constant.type(), constant.name()));
        terms.put(name, term);
        return term;
    }

    private Term definition(String name, Token use, Expression value, UnaryOperator<String> renaming) {
        if (!open.add(name)) {
            throw use.invalid("These definitions refer to each other in a loop: "
                    + Words.list(open.stream()
                            .dropWhile(other -> !other.equals(name))
                            .toList()) + ".");
        }
        Term term = compile(value, renaming);
        open.remove(name);
        return term;
    }

    private void take(String name, Token at) {
        if (!names.add(name)) {
            throw at.invalid("The name " + Words.quote(name) + " is defined twice."
                    + (at.is(name) ? "" : " A copy of a module must give each of its variables a new name."));
        }
    }
}
