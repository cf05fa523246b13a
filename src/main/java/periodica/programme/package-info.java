/**
 * The maintenance programme: a strategy for each item, and checks that hold all tasks at the least annual cost. It builds on
 * {@link periodica.estimation}, {@link periodica.interval} and {@link periodica.safety}.
 *
 * <p>This package holds the released classes. An {@link ItemStudy} takes an {@link Item} from its records to a {@link
 * Strategy}, a limit and a {@link Task}. A {@link Packing} puts tasks into {@link Check}s.
 *
 * <p>The rest is internal. Start at {@link periodica.programme.plan.Planner}, which calls all of it:
 *
 * <ul>
 *   <li>{@code item}: the steps of an item's study;
 *   <li>{@code allocation}: the choice of a check for each failure-finding task;
 *   <li>{@code search}: the choice of the checks, with or without safety objectives;
 *   <li>{@code plan}: the whole plan, and whether it is complete.
 * </ul>
 *
 * <p>Separately from a plan, {@code escalation} decides from the findings of tasks whether their intervals may be extended.
 */
@NullMarked
package periodica.programme;

import org.jspecify.annotations.NullMarked;
