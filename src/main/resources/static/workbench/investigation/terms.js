// The answer of an investigation, and the words for its factors.
import { format } from "../lib/numbers.js";
import { down, up } from "../lib/rounding.js";

/**
 * @typedef {object} Group
 * @property {number} unscheduled
 * @property {number} unitHours
 * @property {number | null} rawRatio
 * @property {number | null} rateRatio
 * @property {number | null} lower
 * @property {number | null} upper
 *
 * @typedef {{reference: string | null, groups: Record<string, Group>, pValue: number | null, confoundedWith: string[]}} Factor
 *
 * @typedef {object} Installation
 * @property {string} aircraft
 * @property {string | null} position
 * @property {string} from
 * @property {string} to
 * @property {number} hours
 * @property {"unscheduled" | "scheduled" | "convenience" | null} removal
 * @property {"confirmed" | "noFaultFound" | "pending" | null} finding
 * @property {string | null} shop
 *
 * @typedef {object} Rogue
 * @property {string} serial
 * @property {number} unscheduled
 * @property {number} noFaultFound
 * @property {number} unitHours
 * @property {number} expected
 * @property {number} pValue
 * @property {Installation[]} history
 *
 * @typedef {object} Investigation
 * @property {string} part
 * @property {string} from
 * @property {string} asOf
 * @property {string} conclusion
 * @property {string[]} causes
 * @property {Rogue[]} rogues
 * @property {Record<string, Factor>} factors
 * @property {string[]} adjustedFor
 * @property {string[]} testsAdjustedFor
 * @property {Record<string, string>} notAnalysed
 * @property {number} unscheduled
 * @property {number} unitHours
 * @property {number} confidence
 */

/** @type {Record<string, string>} */
export const FACTORS = {
  aircraft: "Aircraft",
  type: "Aircraft type",
  base: "Base",
  position: "Position",
  partNumber: "Part number",
  shop: "Shop",
  season: "Season",
};

/** @type {(name: string) => string} Also names age and time, which are no factors. */
export const nounOf = (name) => FACTORS[name]?.toLowerCase() ?? name;

/**
 * Spells a rate ratio with its bounds, or the one bound that the records give.
 * @param {Group} group
 */
export function adjustedRatio({ rateRatio, lower, upper }) {
  if (lower && upper != null) {
    return `${format(rateRatio, 3)} (${down(lower, 3)} to ${up(upper, 3)})`;
  }
  if (lower == null) {
    return "1 (reference)";
  }
  return upper != null ? `at most ${up(upper, 3)}` : lower > 0 ? `at least ${down(lower, 3)}` : "cannot be estimated";
}

/**
 * Returns the aircraft, those that most clearly have too many removals first.
 * @param {Factor} factor
 */
export const rankedAircraft = ({ groups }) =>
  Object.entries(groups).sort(([, a], [, b]) => (b.lower ?? 0) - (a.lower ?? 0));

/** @type {(answer: Investigation) => string} */
export const withPeriod = ({ part, from, asOf, conclusion }) => `'${part}', from ${from} to ${asOf}: ${conclusion}`;
