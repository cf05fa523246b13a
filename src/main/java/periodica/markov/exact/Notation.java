package periodica.markov.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import periodica.core.Words;
import periodica.markov.graph.StateGraph;

/** The two ways in which formulas are written. */
public enum Notation {
    /** Plain text that a spreadsheet or a computer algebra system can read. */
    TEXT,
    /** LaTeX for math mode. */
    LATEX;

    /** Returns the Kolmogorov equation of each state, with the rates as numbers. */
    public List<String> equations(StateGraph graph, IntegerModel model) {
        List<String> equations = new ArrayList<>();
        for (int j = 0; j < graph.size(); j++) {
            List<String> terms = new ArrayList<>();
            for (int i = 0; i < graph.size(); i++) {
                if (model.matrix()[i][j].signum() != 0) {
                    BigDecimal rate = new BigDecimal(model.matrix()[i][j])
                            .divide(new BigDecimal(model.scale()), new MathContext(17));
                    terms.add(product(rate, List.of(probability(graph.states().get(i)))));
                }
            }
            String own = probability(graph.states().get(j));
            equations.add((this == TEXT ? "d" + own + "/dt" : "\\frac{d" + own + "}{dt}") + " = " + sum(terms));
        }
        return equations;
    }

    String sum(List<String> terms) {
        StringBuilder sum = new StringBuilder(terms.isEmpty() ? "0" : terms.get(0));
        terms.stream()
                .skip(1)
                .forEach(term -> sum.append(term.startsWith("-") ? " - " + term.substring(1) : " + " + term));
        return sum.toString();
    }

    String product(BigDecimal coefficient, List<String> factors) {
        List<String> parts = new ArrayList<>(factors);
        if (factors.isEmpty() || coefficient.abs().compareTo(BigDecimal.ONE) != 0) {
            String number = Words.number(coefficient.abs());
            parts.add(0, this == TEXT ? number : number.replaceFirst("e(.*)", " \\\\cdot 10^{$1}"));
        }
        return (coefficient.signum() < 0 ? "-" : "") + String.join(this == TEXT ? "*" : "\\,", parts);
    }

    String power(String base, int exponent) {
        return exponent == 1 ? base : base + (this == TEXT ? "^" + exponent : "^{" + exponent + "}");
    }

    String exp(String argument) {
        return this == TEXT ? function("exp", argument) : "e^{" + argument + "}";
    }

    String function(String name, String argument) {
        return (this == TEXT ? "" : "\\") + name + "(" + argument + ")";
    }

    private String probability(String state) {
        if (this == TEXT) {
            return state.matches("\\w+") ? "P_" + state : "P[" + state + "]";
        }
        return "P_{\\text{" + state.codePoints().mapToObj(Notation::escape).collect(Collectors.joining()) + "}}";
    }

    /** Keeps a character of a state's name from being read as LaTeX. */
    private static String escape(int character) {
        return switch (character) {
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) character;
            default -> Character.isISOControl(character) ? " " : Character.toString(character);
        };
    }
}
