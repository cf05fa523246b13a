// Given tasks, packed into checks.
import { table } from "../figures/results.js";
import { slotField, takerOf } from "../files/slot.js";
import { number, text } from "../form/controls.js";
import { law } from "../form/law.js";
import { rows } from "../form/rows.js";
import { example } from "../lib/api.js";
import { format } from "../lib/numbers.js";
import {
  checksTable,
  costsAndNorms,
  DESIGN,
  FINDS,
  holdOf,
  LIMIT_COLUMNS,
  PACKING_FILES,
  PACKING_KEYS,
  packingCompared,
  packingFields,
  packingFigures,
  packingVerdict,
  repairColumn,
  treeDrawings,
} from "../parts/packing.js";

const TASKS = {
  part: "tasks",
  label: "Tasks",
  help: "A row for each task: name, cost, and a limit, or a failure cost with a life law.",
  needed: "tasks",
  primary: true,
  editable: true,
};

const TASK_ROWS = rows("Tasks", "/tasks", [
  ["Name", "name", text],
  ["Cost", "cost", number, "Of doing the task once."],
  LIMIT_COLUMNS[0],
  [
    "Failure cost",
    "failureCost",
    number,
    "Of one failure in service. With a life law, it makes the task an economic one.",
  ],
  ["Life law", "life", law],
  ...LIMIT_COLUMNS.slice(1),
  FINDS,
  repairColumn("minimal", "renewal"),
]);

function matrix({ checks, tasks }) {
  const held = tasks.some((task) => task.hold);
  return table(
    "Which task falls in which check",
    [
      "Task",
      ...checks.map((check) => `${check.name}: ${format(check.interval)} h`),
      "Wanted, h",
      "Cost a year",
      "Of that, rounding",
      ...(held ? ["Why"] : []),
    ],
    tasks.map((task) => [
      task.name,
      ...checks.map((check) => (check.name === task.check ? "●" : "")),
      task.wantedInterval,
      task.annualCost,
      task.roundingCost,
      ...(held ? [holdOf(task)] : []),
    ]),
  );
}

export const checks = {
  id: "programme",
  title: "Check packages",
  result: "The packages",
  path: "/programme/grouping",
  keys: `${PACKING_KEYS} tasks`,
  method:
    "Each task goes into one check, and never past its limit. The checks and the tasks' places are chosen at the least annual cost " +
    "of tasks, expected failures and downtime; with fault trees, among the programmes that keep every norm. Every task is taken as needed, a task renews its part, and a failure gets a minimal repair unless the task says otherwise.",
  example: () => example("/programme/grouping/designed-checks.json"),
  blank: { design: DESIGN },
  takes: { tasks: takerOf(TASKS), ...PACKING_FILES },
  fields: (request) => [
    slotField(TASKS),
    !request.files?.tasks && TASK_ROWS,
    packingFields(request, "Failures per hour."),
  ],
  verdict: packingVerdict,
  figures: packingFigures,
  compared: (answer) => packingCompared(answer.tasks, answer),
  render: (answer) => [matrix(answer), checksTable(answer), costsAndNorms(answer)],
  below: (_, request) => treeDrawings(request.safety),
};
