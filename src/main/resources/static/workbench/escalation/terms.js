// The words and the types that the parts of the view Escalation share.
import { format } from "../lib/numbers.js";
import { symbolOf } from "../lib/units.js";

/** @typedef {{date: string | null, aircraft: string | null, interval: number | null, count: number}} Finding */

/**
 * @typedef {object} Decision
 * @property {string} name
 * @property {string | null} description
 * @property {string | null} check
 * @property {keyof typeof VERDICTS} verdict
 * @property {string} reason
 * @property {"hours" | "cycles" | "days"} unit
 * @property {number} interval
 * @property {number} proposed
 * @property {number | null} supportedInterval
 * @property {number} acceptable
 * @property {number} upper
 * @property {number | null} samplesNeeded
 * @property {number} accomplishments
 * @property {number} significant
 * @property {number} minor
 * @property {number} withoutInterval
 * @property {number} aircraft
 * @property {number | null} longestFlown
 * @property {string | null} firstDate
 * @property {string | null} lastDate
 * @property {string[]} finds
 * @property {number} lower
 * @property {number | null} longestInterval
 * @property {number | null} eventRate
 * @property {number | null} cost
 * @property {number | null} annualSaving
 * @property {{intervals: number[], upper: number[], flown: {interval: number, accomplishments: number, significant: number}[], findings: Finding[]}} curve
 */

/**
 * @typedef {object} Escalation
 * @property {Decision[]} tasks
 * @property {Record<string, {tasks: string[], heldBy: string[]}>} checks
 * @property {number | null} annualSaving
 * @property {number} confidence
 * @property {number} maxShape
 * @property {any} assessment
 */

/** Each verdict with its label. */
export const VERDICTS = {
  escalate: "Escalate",
  sample: "Sample",
  hold: "Hold",
  reduce: "Reduce",
  mandatory: "Mandatory",
};

/** @type {(task: Decision) => string} */
export const titleOf = ({ name, description }) => (description ? `${name} ${description}` : name);

/** @type {(value: number | null, task: Decision) => string | null} */
export const withUnitOf = (value, { unit }) => (value == null ? null : `${format(value)} ${symbolOf(unit)}`);
