// The tables of an escalation: the verdicts by check, the sampling plan, and the evidence.
import { table } from "../figures/results.js";
import { cards, el, note } from "../lib/dom.js";
import { counted, format, listed } from "../lib/numbers.js";
import { beside, down, up } from "../lib/rounding.js";
import { titleOf, VERDICTS, withUnitOf } from "./terms.js";

/** @import {Decision, Escalation} from "./terms.js" */

const MOST_NAMED = 12;

/**
 * @param {string} check
 * @param {Decision[]} tasks
 */
function whatHolds(check, tasks) {
  const held = tasks.filter((task) => task.verdict !== "escalate");
  if (held.length === 0) {
    return `Nothing holds the check ${check} back: the findings support the proposed interval of each of its listed tasks.`;
  }
  const names = listed(
    held.map((task) => `${task.name} (${task.verdict})`),
    MOST_NAMED,
  );
  const next = held.every((task) => task.verdict === "sample")
    ? "If the samples find nothing significant, the whole check can be extended."
    : held.length < tasks.length
      ? "The escalated tasks can be extended only if they are scheduled separately."
      : "";
  return `The check ${check} is held back by ${counted(held.length, "task")}: ${names}. ${next}`;
}

/**
 * Returns a table for each check, and one for the tasks without a check.
 * @param {Escalation} answer
 * @param {(message: string) => string} reword
 */
export function verdictTables({ tasks, checks }, reword) {
  const hasSaving = tasks.some((task) => task.annualSaving != null);
  const header = [
    "Task",
    "Verdict",
    "Today",
    "Proposed",
    "Upper bound, %",
    ...(hasSaving ? ["Saving per year"] : []),
    "Why",
  ];
  const row = (/** @type {Decision} */ task) => [
    titleOf(task),
    task.verdict === "hold" && task.supportedInterval == null ? "Hold, but not safe today" : VERDICTS[task.verdict],
    withUnitOf(task.interval, task),
    withUnitOf(task.proposed, task),
    beside(100 * task.upper, 100 * task.acceptable),
    ...(hasSaving ? [task.verdict === "escalate" ? task.annualSaving : null] : []),
    reword(task.reason),
  ];
  const byCheck = Map.groupBy(tasks, (task) => task.check);
  const others = byCheck.get(null);
  return [
    [...byCheck].map(
      ([check, own]) =>
        check != null && [
          table(`Check ${check}`, header, own.map(row)),
          el("p", {}, el("b", {}, whatHolds(check, own))),
        ],
    ),
    others && table(Object.keys(checks).length > 0 ? "Tasks without a check" : "Tasks", header, others.map(row)),
  ];
}

/** @param {Escalation} answer */
export function samplingPlan({ tasks }) {
  const sampled = tasks.filter((task) => task.verdict === "sample");
  return (
    sampled.length > 0 && [
      table(
        "Sampling plan",
        ["Task", "Check", "Sample interval", "Accomplishments needed", "Saving per year if it passes"],
        sampled.map((task) => [
          titleOf(task),
          task.check,
          withUnitOf(task.proposed, task),
          task.samplesNeeded,
          task.annualSaving,
        ]),
      ),
      note(
        "Sampling needs the approval that your procedure requires. Choose the aircraft in advance, and spread them over the fleet. ",
        "The numbers hold only if no sample has a significant finding. Add every sample to the task history, mark it as a sample, and run the analysis again.",
      ),
    ]
  );
}

/** @param {Decision[]} tasks */
function boundsTable(tasks) {
  const hasRates = tasks.some((task) => task.eventRate != null);
  return table(
    "Bounds and supported intervals",
    [
      "Task",
      "Verdict",
      "Acceptable, %",
      "Lower bound today, %",
      "Upper bound, %",
      "Longest interval with an acceptable bound",
      "Supported interval",
      "Unit",
      ...(hasRates ? ["Upper bound of the failure rate, 1/h"] : []),
    ],
    tasks.map((task) => [
      task.name,
      VERDICTS[task.verdict],
      Number(format(100 * task.acceptable)),
      beside(100 * task.lower, 100 * task.acceptable),
      beside(100 * task.upper, 100 * task.acceptable),
      down(task.longestInterval, 3),
      down(task.supportedInterval),
      task.unit,
      ...(hasRates ? [up(task.eventRate, 4)] : []),
    ]),
  );
}

/** @type {(tasks: Decision[]) => unknown} */
const historyTable = (tasks) =>
  table(
    "Task history",
    ["Task", "From", "To", "Aircraft", "Counted", "Significant", "Minor", "No interval", "Longest flown"],
    tasks.map((task) => [
      task.name,
      task.firstDate,
      task.lastDate,
      task.aircraft || null,
      task.accomplishments,
      task.significant,
      task.minor,
      task.withoutInterval,
      withUnitOf(task.longestFlown, task),
    ]),
  );

/** @param {Decision[]} tasks */
function findingsTable(tasks) {
  const rows = tasks.flatMap((task) =>
    task.curve.findings.map(({ date, aircraft, interval, count }) => [
      task.name,
      date,
      aircraft,
      withUnitOf(interval, task),
      count,
    ]),
  );
  const shortened = tasks
    .filter((task) => task.curve.findings.reduce((sum, { count }) => sum + count, 0) < task.significant)
    .map((task) => task.name);
  return (
    rows.length > 0 && [
      table("Significant findings", ["Task", "Date", "Aircraft", "Time since last done", "Count"], rows),
      shortened.length > 0 && note(`Only the latest findings are listed for ${listed(shortened, MOST_NAMED)}.`),
    ]
  );
}

/** @param {Escalation} answer */
export const evidenceTables = ({ tasks }) => cards([boundsTable(tasks), historyTable(tasks), findingsTable(tasks)]);
