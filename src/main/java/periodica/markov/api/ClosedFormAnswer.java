package periodica.markov.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import periodica.core.Assumption;
import periodica.core.Warning;
import periodica.markov.exact.Formula;
import periodica.markov.exact.RootDiagnostics;
import periodica.numerics.BigComplex;
import periodica.web.contract.Table;
import periodica.web.contract.Tabular;

/**
 * The solution in formulas. Polynomials list their coefficients from the highest power down.
 *
 * @param equations the differential equation of each state, as text
 * @param equationsLatex the same in LaTeX
 * @param characteristicPolynomial det(pI - Q)
 * @param roots its distinct roots, by falling real and then imaginary part
 * @param modes the summands of the solution
 * @param states the solution for each state and group
 * @param diagnostics how near the roots are to each other
 * @param warnings what to know before relying on the result
 * @param assumptions what the result takes for granted
 */
record ClosedFormAnswer(
        List<String> equations,
        List<String> equationsLatex,
        double[] characteristicPolynomial,
        List<CharacteristicRoot> roots,
        List<SolutionMode> modes,
        Map<String, StateSolution> states,
        RootDiagnostics diagnostics,
        List<Warning> warnings,
        List<Assumption> assumptions)
        implements Tabular {

    /** Has a row for each term of each state and group. */
    @Override
    public Table table() {
        List<List<?>> rows = new ArrayList<>();
        states.forEach((state, solution) -> solution.terms.forEach(
                term -> rows.add(Table.row(state, term.coefficient, term.power, term.re, term.im, term.wave))));
        return Table.of("state,coefficient,power,re,im,wave", rows, row -> row);
    }

    /**
     * A complex number.
     *
     * @param re the real part
     * @param im the imaginary part
     */
    record Complex(double re, double im) {
        static Complex of(BigComplex value) {
            return new Complex(value.real(), value.imaginary());
        }
    }

    /**
     * A root of the characteristic polynomial.
     *
     * @param re the real part, per unit of time
     * @param im the imaginary part, per unit of time
     * @param multiplicity how many times it is a root
     */
    record CharacteristicRoot(double re, double im, int multiplicity) {}

    /**
     * The summand constant * vector * t^power * exp(root * t). Summands that the start does not excite are left out.
     *
     * @param root per unit of time
     * @param power above 0 only at a repeated root
     * @param vector a left eigenvector, generalised at a repeated root, in the order of the states; its largest entry is 1
     * @param constant the weight that the initial probabilities give it
     */
    record SolutionMode(Complex root, int power, List<Complex> vector, Complex constant) {}

    /**
     * The probability of one state or group.
     *
     * @param image its Laplace transform
     * @param terms the terms that sum to it
     * @param formula that sum as text, in as many digits as its cancellation needs
     * @param latex that sum in LaTeX
     */
    record StateSolution(LaplaceImage image, List<FormulaTerm> terms, String formula, String latex) {}

    /**
     * A ratio of polynomials in p, not reduced.
     *
     * @param numerator from the highest power down
     * @param denominator from the highest power down
     */
    record LaplaceImage(double[] numerator, double[] denominator) {}

    /**
     * The term coefficient * t^power * exp(re * t) * wave(im * t).
     *
     * @param coefficient its factor
     * @param power the power of t
     * @param re the root's real part, per unit of time
     * @param im the root's imaginary part, per unit of time
     * @param wave cos or sin for a pair of complex roots, otherwise none
     */
    record FormulaTerm(double coefficient, int power, double re, double im, Formula.Wave wave) {}
}
