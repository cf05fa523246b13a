// Whether scheduled tasks may be done less often, on the evidence of their findings.
import { asLimits } from "../escalation/limits.js";
import { taskPlots } from "../escalation/plot.js";
import { evidenceTables, samplingPlan, verdictTables } from "../escalation/tables.js";
import { VERDICTS } from "../escalation/terms.js";
import { OPTIONS } from "../files/doubts.js";
import { slotField, takerOf } from "../files/slot.js";
import { choice, fact, number, text, wideText } from "../form/controls.js";
import { field, more } from "../form/form.js";
import { rows } from "../form/rows.js";
import { button, el, note } from "../lib/dom.js";
import { counted, format, listed } from "../lib/numbers.js";
import { beside } from "../lib/rounding.js";
import { exampleFiles } from "../parts/fleet.js";
import { FINDS, PACKING_FILES, treeFields } from "../parts/packing.js";
import { normsDetails, normsVerdict } from "../parts/compliance.js";

/** @import {Decision, Escalation} from "../escalation/terms.js" */
/** @typedef {Record<string, any>} Request */

const TASKS = {
  part: "tasks",
  label: "Tasks",
  help: "Give one row for each task, with its name, today's interval and the proposed interval. These columns are optional: description, unit, check, mandatory, acceptable, cost and finds.",
  options: OPTIONS.proposals,
  editable: true,
};

const FINDINGS = {
  part: "findings",
  label: "Task history",
  help: "Give one row each time that a task was done, even if nothing was found. A row has the task, the finding, and either the time since the task was last done, or the aircraft with its hours, its cycles or the date.",
  options: OPTIONS.findings,
};

const UNIT = choice(undefined, "hours", "cycles", "days");

const TASK_ROWS = rows("Tasks", "/tasks", [
  ["Task", "name", text],
  ["Interval", "interval", number, "Today's interval, in the task's unit."],
  [
    "Proposed",
    "proposed",
    number,
    "The proposed interval, in the same unit. Leave it empty for a task that is to stay as it is.",
  ],
  ["Unit", "unit", UNIT],
  ["Check", "check", text, "The check that the task belongs to."],
  [
    "Mandatory",
    "mandatory",
    fact,
    "The task is an airworthiness limitation or a similar requirement, which findings cannot change.",
  ],
  [
    "Acceptable",
    "acceptable",
    number,
    "The acceptable probability for this task, if it differs from that of the others.",
  ],
  ["Cost", "cost", number, "The cost of doing the task once."],
  FINDS,
  ["Description", "description", text],
]);

const FINDING_ROWS = rows("Task history", "/findings", [
  ["Task", "task", wideText],
  [
    "Finding",
    "finding",
    choice(undefined, ["none", "none", "nil", "no finding"], "minor", ["significant", "significant", "major"]),
    "A failure in service that the task should have prevented is also a significant finding.",
  ],
  [
    "Time since last done",
    "sinceLast",
    number,
    "In the task's unit. If it is empty, it is derived from the aircraft's hours, its cycles or the dates.",
  ],
  ["Count", "count", number, "The number of accomplishments with these values. The default is 1."],
  ["Aircraft", "aircraft", text],
  ["Date", "date", text],
  ["Aircraft hours", "aircraftHours", number],
  ["Aircraft cycles", "aircraftCycles", number],
  [
    "Sample",
    "sample",
    fact,
    "The interval was extended on purpose. Otherwise, a derived interval is cut to today's interval.",
  ],
]);

/**
 * Declares one of the two tables, as a file or as rows. It is needed unless the other file is a workbook, which may have both.
 * @param {typeof FINDINGS} slot
 * @param {unknown} list
 * @param {Request} request
 */
function tableFields(slot, list, { files = {} }) {
  const hasWorkbook = Object.values(files).some((file) => /\.(xls[xm]?|ods|xml|html?)$/i.test(file.name));
  return [slotField(hasWorkbook ? slot : { ...slot, needed: slot.part }), !files[slot.part] && list];
}

/** @type {(tasks: Decision[], verdict: string) => Decision[]} */
const withVerdict = (tasks, verdict) => tasks.filter((task) => task.verdict === verdict);

/** @param {Escalation} answer */
function verdict({ tasks, assessment }) {
  const [escalated, sampled, reduced] = ["escalate", "sample", "reduce"].map((each) => withVerdict(tasks, each));
  const level = tasks.every((task) => task.acceptable === tasks[0].acceptable)
    ? `With an acceptable probability of ${format(100 * tasks[0].acceptable)}% for a significant finding, `
    : "With each task's own acceptable probability of a significant finding, ";
  return [
    `${level}the findings support the proposed interval for ${escalated.length} of ${counted(tasks.length, "task")}${escalated.length > 0 ? `: ${listed(escalated.map((task) => task.name))}` : ""}.`,
    sampled.length > 0 && `Sampling could provide the evidence for ${counted(sampled.length, "other task")}.`,
    reduced.length > 0 && `Even today's interval is too long for ${listed(reduced.map((task) => task.name))}.`,
    assessment ? normsVerdict(assessment) : "No safety objective was checked, because there are no fault trees.",
    "This is evidence for an application, and not an approval.",
  ]
    .filter(Boolean)
    .join(" ");
}

export const escalation = {
  id: "escalation",
  title: "Interval escalation",
  result: "Verdicts",
  path: "/programme/escalation",
  keys: "tasks findings acceptable confidence maxShape unit annualHours annualCycles dateOrder mergeRows ignoreOtherTasks curves safety",
  method:
    "No life distribution is fitted. The cumulative hazard of a significant finding is assumed not to fall, and to grow no faster than a given power of the interval. An accomplishment at a shorter interval therefore counts for less than one at the proposed interval. " +
    "The exact one-sided binomial (Clopper-Pearson) bound, extended to these weights, gives the upper bound at the proposed interval. A task is escalated if that bound is within the acceptable probability. " +
    "If the latest year has significantly more findings than the years before, only that year is used. If findings rise faster with the interval than assumed, the task is held.",
  fixed: { curves: true },
  example: async () => ({
    files: await exampleFiles("operator", ["tasks", "findings"]),
    acceptable: 0.05,
    annualHours: 3300,
  }),
  takes: {
    tasks: takerOf(TASKS),
    findings: takerOf(FINDINGS),
    proposals: { put: takerOf(TASKS).put },
    trees: PACKING_FILES.trees,
    openPsa: PACKING_FILES.openPsa,
  },
  fields: (/** @type {Request} */ request) => [
    tableFields(TASKS, TASK_ROWS, request),
    tableFields(FINDINGS, FINDING_ROWS, request),
    field(
      "Acceptable probability",
      "/acceptable",
      number,
      "The highest acceptable probability that one accomplishment has a significant finding. Write 5% as 0.05. Take it from your approved procedure. It has no default.",
    ),
    field("Confidence level", "/confidence", number, "The level of the one-sided bounds. The default is 0.95."),
    field(
      "Steepest growth of defects",
      "/maxShape",
      number,
      "The highest Weibull shape that the defects are assumed to have. The default is 4, at which an interval that is 20% longer can double the findings. Use 1 only for failures that do not depend on age.",
    ),
    field(
      "Flight hours per year",
      "/annualHours",
      number,
      "The annual flight hours of one aircraft. With the costs of the tasks, they give the saving.",
    ),
    field(
      "Flight cycles per year",
      "/annualCycles",
      number,
      "This gives the saving of the tasks whose intervals are in cycles.",
    ),
    treeFields(
      request,
      "You can leave this empty for an event that a task finds. The event then takes the upper bound of its rate from that task's findings.",
    ),
    more(
      "Units, dates and other rows",
      field("Unit of the intervals", "/unit", UNIT, "This applies to the tasks that have no unit of their own."),
      field(
        "Date order",
        "/dateOrder",
        choice(undefined, ["dmy", "day, month, year"], ["mdy", "month, day, year"], ["ymd", "year, month, day"]),
        "This is needed only if the dates do not show their order.",
      ),
      field(
        "Leave out other tasks",
        "/ignoreOtherTasks",
        fact,
        "Choose yes if the history also has tasks that are not in your list.",
      ),
      field(
        "Repeated rows are one accomplishment",
        "/mergeRows",
        fact,
        "This applies to rows with the same task, aircraft and time. The default is yes when any file is used.",
      ),
    ),
  ],
  verdict,
  figures: (/** @type {Escalation} */ { tasks, annualSaving }) => [
    ...Object.entries(VERDICTS).map(([name, label]) => [label, withVerdict(tasks, name).length]),
    annualSaving != null && ["Saving of the escalated tasks", Number(format(annualSaving, 4)), "per aircraft and year"],
  ],
  compared: (/** @type {Escalation} */ { tasks }) =>
    tasks.flatMap((task) => [
      [`Verdict on ${task.name}`, task.verdict],
      [`Upper bound of ${task.name}`, beside(100 * task.upper, 100 * task.acceptable), "%"],
    ]),
  /** @type {(answer: Escalation, request: Request, context: {reword: (message: string) => string, carry: (view: string, work: object) => unknown}) => unknown[]} */
  render: (answer, request, { reword, carry }) => [
    note(
      `The upper bound is the highest probability of a significant finding at the proposed interval that the history allows, with ${format(100 * answer.confidence)}% confidence and a Weibull shape of at most ${format(answer.maxShape)}.`,
      answer.annualSaving != null &&
        " Savings are for one aircraft, in the currency of the costs, and do not include downtime.",
    ),
    el(
      "p",
      { class: "tools" },
      button("Use the supported intervals as limits in Check packages", () =>
        carry("programme", asLimits(answer.tasks, request)),
      ),
    ),
    verdictTables(answer, reword),
    samplingPlan(answer),
    taskPlots(answer),
    answer.assessment && normsDetails(answer.assessment),
  ],
  below: evidenceTables,
};
