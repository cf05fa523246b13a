// Takes the result of an escalation to the view Check packages.
import { itemOf, unratedItems } from "../lib/items.js";
import { listed } from "../lib/numbers.js";
import { DESIGN } from "../parts/packing.js";

/** @import {TreeEvent} from "../lib/items.js" */
/** @import {Decision} from "./terms.js" */

const LIMIT_FIELDS = { hours: "maxInterval", cycles: "maxCycles", days: "maxDays" };

/**
 * Gives each event without a rate the rate that the escalation used. A rate without a bound stays empty.
 * The events of one item all take the highest of their rates.
 * @param {{events: TreeEvent[]}} safety
 * @param {Decision[]} tasks
 */
function withRates(safety, tasks) {
  const unrated = unratedItems(safety.events);
  const rates = new Map();
  for (const event of safety.events.filter((each) => unrated.has(itemOf(each)))) {
    const rate = tasks
      .filter((task) => task.finds.includes(event.name))
      .reduce((sum, task) => sum + (task.eventRate ?? Number.NaN), 0);
    rates.set(itemOf(event), Math.max(rate, rates.get(itemOf(event)) ?? 0));
  }
  const rated = (/** @type {TreeEvent} */ event) =>
    rates.get(itemOf(event)) > 0 ? { ...event, rate: rates.get(itemOf(event)) } : event;
  return structuredClone({ ...safety, events: safety.events.map(rated) });
}

/**
 * Returns the work in which each supported interval is a limit. A task that must be reduced gets the limit 0, which the user must correct.
 * A task that is not safe today keeps today's interval as its limit, and the fault trees then shorten it.
 * @param {Decision[]} tasks
 * @param {Record<string, any>} request
 */
export function asLimits(tasks, { annualHours, annualCycles, safety }) {
  const reduced = tasks.filter((task) => task.verdict === "reduce").map((task) => task.name);
  const limited = tasks.map(({ name, cost, unit, finds, verdict, interval, supportedInterval }) => ({
    name,
    ...(cost != null && { cost }),
    [LIMIT_FIELDS[unit]]: verdict === "reduce" ? 0 : (supportedInterval ?? interval),
    ...(finds.length > 0 && { finds }),
  }));
  return {
    request: {
      annualHours,
      annualCycles,
      tasks: limited,
      design: { ...DESIGN },
      ...(safety && { safety: withRates(safety, tasks) }),
    },
    notes: [
      "The limits come from an escalation. An escalated task has its proposed interval, and the other tasks have today's interval. Add any other limits that the tasks have.",
      safety && "The fault trees have the failure rates that the escalation used.",
      reduced.length > 0 &&
        `Today's interval is too long for these tasks, so their limit is 0 until you enter a shorter interval: ${listed(reduced, 12)}.`,
    ].filter(Boolean),
  };
}
