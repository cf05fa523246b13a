/**
 * The maintenance programme: a strategy for each item, and checks that hold all tasks at the least annual cost. It
 * builds on {@link periodica.estimation}, {@link periodica.interval} and {@link periodica.safety}.
 *
 * <p>Start at {@link periodica.programme.ItemStudy}, which takes an item from the {@link
 * periodica.programme.ItemEvidence} of its records to a {@link
 * periodica.programme.Strategy}, a limit and a {@link periodica.programme.Task}. A {@link periodica.programme.Packing}
 * puts tasks into {@link periodica.programme.Check}s, which are given or are chosen by dynamic programming. A {@link
 * periodica.programme.Plan} is a packing without the tasks that fit no check or do not pay, and a {@link
 * periodica.programme.Verdict} says what became of each item.
 *
 * <p>A {@link periodica.programme.SafeProgramme} is a packing that also keeps the norms of some fault trees. {@code
 * ProgrammeSearch} tries sets of checks for it, and {@link periodica.programme.allocation} places the failure-finding
 * tasks in each.
 */
@NullMarked
package periodica.programme;

import org.jspecify.annotations.NullMarked;
