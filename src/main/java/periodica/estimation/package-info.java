/**
 * From operating records to life distributions and to the rates of state graphs, by maximum likelihood.
 *
 * <p>This package holds the released classes. Removals are sorted into {@link LifeData}: failures at a known age, failures
 * between two ages, suspensions, and late entries. {@link LawFitter} fits one distribution to them. Records of states
 * become {@link Histories}. {@link GraphFit} estimates rates from them if every change was logged, and {@link PanelFit}
 * if the states were seen only at inspections.
 *
 * <p>The rest is internal, with a package for each topic:
 *
 * <ul>
 *   <li>{@code lifedata}: life data analysis, which fits, tests and compares distributions;
 *   <li>{@code demonstration}: reliability demonstration, which finds what the records show with confidence;
 *   <li>{@code regression}: lives that depend on covariates;
 *   <li>{@code repairable}: repairable systems;
 *   <li>{@code panel}: the likelihood of states that are seen only at inspections;
 *   <li>{@code likelihood}: profile-likelihood bounds for any number of parameters.
 * </ul>
 */
@NullMarked
package periodica.estimation;

import org.jspecify.annotations.NullMarked;
