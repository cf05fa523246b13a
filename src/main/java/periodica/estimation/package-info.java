/**
 * From operating records to life laws and to the rates of state graphs, by maximum likelihood.
 *
 * <p>Removals are sorted into {@link periodica.estimation.LifeData}: failures at a known age, failures between two ages
 * (brackets), units that had not failed (suspensions), and late entries. Start at {@link
 * periodica.estimation.LifeAnalysis}, which fits each law, has {@link periodica.estimation.GoodnessOfFit} test it, and
 * picks the best. {@link periodica.estimation.LawFitter} fits the laws of one or two parameters, and {@code
 * ThresholdFitter} and {@code MixtureFitter} those of more. {@link periodica.estimation.FailureModes} and {@link
 * periodica.estimation.RecurrentAnalysis} recast their records as such lives. {@link periodica.estimation.SafeAge} gives
 * the age up to which records show a reliability with confidence.
 *
 * <p>Records of states become {@link periodica.estimation.Histories}, from which {@link periodica.estimation.GraphFit}
 * estimates rates if every change was logged, and {@link periodica.estimation.PanelFit} if states were seen only at
 * inspections.
 *
 * <p>Two parameters get their bounds from {@code ProfileLikelihood}, which brackets every step. More get them from
 * {@code ConfidenceRegion} and {@code Profile}, which follow gradients.
 */
@NullMarked
package periodica.estimation;

import org.jspecify.annotations.NullMarked;
