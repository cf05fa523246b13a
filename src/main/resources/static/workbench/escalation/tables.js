// The tables of an escalation: the verdicts by check, the sampling plan, and the evidence.
import { table } from "../figures/results.js";
import { el, note } from "../lib/dom.js";
import { counted, format, listed } from "../lib/numbers.js";
import { beside, up } from "../lib/rounding.js";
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
    ? "Sampling could release it."
    : held.length < tasks.length
      ? "To extend the other tasks, these must be scheduled separately."
      : "";
  return `The check ${check} is held back by ${held.length} of its ${counted(tasks.length, "task")}: ${names}. ${next}`;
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
    VERDICTS[task.verdict],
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
          el("p", { class: "held" }, el("b", {}, whatHolds(check, own))),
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
        ["Task", "Check", "Do it after", "Accomplishments needed", "Saving per year if it passes"],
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
        "The numbers hold only if no sample has a significant finding. Add every sample to the findings, mark it as a sample, and run the analysis again.",
      ),
    ]
  );
}

/** @param {Escalation} answer */
export function evidenceTable({ tasks }) {
  const hasRates = tasks.some((task) => task.eventRate != null);
  return table(
    "Evidence",
    [
      "Task",
      "Accomplishments counted",
      "Significant",
      "Minor",
      "Without an interval",
      "Aircraft",
      "Longest flown",
      "Last done",
      "Acceptable, %",
      ...(hasRates ? ["Upper bound of the failure rate, 1/h"] : []),
    ],
    tasks.map((task) => [
      task.name,
      task.accomplishments,
      task.significant,
      task.minor,
      task.withoutInterval,
      task.aircraft || null,
      withUnitOf(task.longestFlown, task),
      task.lastDate,
      Number(format(100 * task.acceptable)),
      ...(hasRates ? [up(task.eventRate, 4)] : []),
    ]),
  );
}
