// The parts of a monthly report's answer, and the words and numbers in which the page shows them.
import { counted } from "../lib/numbers.js";
import { Rounded } from "../lib/rounding.js";

/** @typedef {{count: number, rate: ?number, level: ?number, pValue: ?number, raised: boolean, approved: boolean}} Alert */
/** @typedef {{month: string, rate: ?number, threeMonthRate: ?number}} Month */
/** @typedef {{count?: number, unscheduled?: number, rate: ?number, mtbur?: ?number}} Counted */
/** @typedef {"allInterruptions" | "allPireps" | "allRemovals"} Total */
/** @typedef {Total | "interruptions" | "pireps" | "chapter" | "family" | "part" | "aircraft"} Subject */
/** @typedef {{subject: Subject, name: string, title: ?string, state: string, alert: Alert, mayBeCluster: boolean}} Status */

/**
 * @typedef {object} Rate The figures of some removals or events.
 * @property {?string} title
 * @property {Alert} alert
 * @property {{direction: string}} trend
 * @property {?Month[]} months
 * @property {{month: Counted, quarter: Counted, year: Counted}} periods
 */

/** @typedef {{from: string, to: string, aircraft: number, hours: number} & Record<string, any>} Period */
/** @typedef {{month: Period, quarter: Period, year: Period, months: ?Period[]} & Record<Total, ?Rate>} Operations */

/**
 * @typedef {object} Report
 * @property {string} from
 * @property {string} asOf
 * @property {number} window
 * @property {Operations} operations
 * @property {Record<string, Operations>} types
 * @property {Record<string, Rate>} pireps
 * @property {Record<string, Rate>} interruptions
 * @property {Record<string, Rate>} chapters
 * @property {Record<string, Rate>} parts
 * @property {Record<string, Rate>} families
 * @property {Record<string, Rate>} aircraft
 * @property {Status[]} alertStatus
 * @property {{aircraft: string, ata: string, title: ?string, first: string, last: string, count: number}[]} repeatDefects
 * @property {{subject: Subject, name: string, level: number, type: ?string, window: number}[]} proposedLevels
 * @property {{kind: string, count: number, first: string, last: string}[]} records
 * @property {{code: string, message: string, parameter?: string}[]} warnings
 * @property {{term: string, meaning: string}[]} definitions
 */

export const YEAR = 12;

/** @type {Record<string, string>} */
const STATES = { new: "NEW ALERT", continued: "STILL IN ALERT", undecided: "NOT CLEARED", cleared: "Cleared" };

const PIREPS = { events: "Pilot reports", unit: "per 1,000 flight hours" };
const INTERRUPTIONS = { events: "Interruptions", unit: "per 100 cycles" };
const REMOVALS = { events: "Removals", unit: "per 1,000 flight hours" };
const OF_A_PART = { events: "Removals", unit: "per 1,000 unit hours" };

/** @type {Record<Subject, {events: string, unit: string}>} What each kind of rate counts. */
export const MEASURES = {
  allPireps: PIREPS,
  allInterruptions: INTERRUPTIONS,
  allRemovals: REMOVALS,
  pireps: PIREPS,
  interruptions: INTERRUPTIONS,
  chapter: REMOVALS,
  aircraft: REMOVALS,
  family: OF_A_PART,
  part: OF_A_PART,
};

/** @type {(report: Report) => [Subject, Record<string, Rate>][]} */
export const byChapter = ({ pireps, interruptions, chapters }) => [
  ["pireps", pireps],
  ["interruptions", interruptions],
  ["chapter", chapters],
];

/** @type {(chapter: string, title: ?string | undefined) => string} */
export const chapterName = (chapter, title) => (title ? `${chapter} ${title}` : chapter);

/**
 * Returns the rate of a subject and a name.
 * @param {Report} report
 * @param {{subject: Subject, name: string}} key
 * @returns {?Rate}
 */
export function rateOf(report, { subject, name }) {
  if (subject === "allPireps" || subject === "allInterruptions" || subject === "allRemovals") {
    return (Object.hasOwn(report.types, name) ? report.types[name] : report.operations)[subject];
  }
  const { parts, families, chapters, pireps, interruptions, aircraft } = report;
  return { part: parts, family: families, chapter: chapters, pireps, interruptions, aircraft }[subject][name];
}

/** @param {{subject: Subject, name: string, title?: ?string}} rate */
export function nameOf({ subject, name, title }) {
  const { events } = MEASURES[subject];
  if (subject.startsWith("all")) {
    return `${events}, ${name === "fleet" ? "whole" : name} fleet`;
  }
  if (subject === "part" || subject === "family") {
    return `${events} of ${name}`;
  }
  return subject === "aircraft" ? `${events} from the aircraft ${name}` : `${events}, ATA ${chapterName(name, title)}`;
}

/** @param {Status} status */
export function stateOf({ state, mayBeCluster }) {
  return `${STATES[state]}${mayBeCluster ? " (cluster?)" : ""}`;
}

/** @type {(alert: Alert) => string} */
export const flagOf = ({ raised, level }) => (raised ? "ALERT" : level == null ? "no level" : "no");

/** @type {(month: string, length?: "long" | "short") => string} Spells a month such as 2025-03. */
export const monthName = (month, length = "long") =>
  new Date(`${month}-01T00:00Z`).toLocaleDateString("en-US", { month: length, year: "numeric", timeZone: "UTC" });

/** @type {(period: {from: string, to: string}) => string} */
export const periodName = ({ from, to }) =>
  from === to ? monthName(to, "short") : `${monthName(from, "short")} to ${monthName(to, "short")}`;

/** @type {(period: {from: string, to: string}) => string} */
export const periodLength = ({ from, to }) => counted(1 + monthNumber(to) - monthNumber(from), "month");

/** @type {(months: number) => string} */
export const lastMonths = (months) => (months === 1 ? "last month" : `last ${months} months`);

/** @type {(count: number, rate: ?number) => number | Rounded} Marks the count of a period that has no rate. */
export const marked = (count, rate) => (rate == null ? new Rounded(count, `at least ${count}`) : count);

/** @type {(month: string) => number} */
const monthNumber = (month) => YEAR * Number(month.slice(0, 4)) + Number(month.slice(5));

/**
 * Returns a dispatch reliability in per cent. It is rounded down, so that only a period without any delay shows 100.00.
 * @param {?number} share
 */
export const percent = (share) =>
  share == null ? null : new Rounded(100 * share, (Math.floor(1e4 * share + 1e-9) / 100).toFixed(2));
