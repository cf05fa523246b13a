// Given tasks, packed into checks.
import { table } from "../figures/results.js";
import { OPTIONS } from "../files/doubts.js";
import { slotField, takerOf } from "../files/slot.js";
import { number, text } from "../form/controls.js";
import { law } from "../form/law.js";
import { rows } from "../form/rows.js";
import { example } from "../lib/api.js";
import { down } from "../lib/rounding.js";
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
  help: "Give one row for each task, with its name, its cost, and either an interval limit or a failure cost with a life distribution.",
  options: OPTIONS.tasks,
  needed: "tasks",
  editable: true,
};

const TASK_ROWS = rows("Tasks", "/tasks", [
  ["Name", "name", text],
  ["Cost", "cost", number, "The cost of doing the task once."],
  LIMIT_COLUMNS[0],
  [
    "Failure cost",
    "failureCost",
    number,
    "The cost of one failure in service. Together with a life distribution, it makes the task an economic task.",
  ],
  ["Life distribution", "life", law],
  ...LIMIT_COLUMNS.slice(1),
  FINDS,
  repairColumn("minimal", "renewal"),
]);

function assignments({ tasks }) {
  const held = tasks.some((task) => task.hold);
  return table(
    "Assignment of tasks to checks",
    [
      "Task",
      "Check",
      "Interval, h",
      "Preferred interval, h",
      "Cost per year",
      "Of which due to packaging",
      ...(held ? ["Why"] : []),
    ],
    tasks.map((task) => [
      task.name,
      task.check,
      down(task.interval),
      down(task.wantedInterval, 4),
      task.annualCost,
      task.roundingCost,
      ...(held ? [holdOf(task)] : []),
    ]),
  );
}

export const checks = {
  id: "programme",
  title: "Check packages",
  result: "Checks and their tasks",
  path: "/programme/grouping",
  keys: `${PACKING_KEYS} tasks`,
  method:
    "Each task is assigned to one check, and its interval never exceeds its limit. The checks and the assignments are chosen to minimise the annual cost " +
    "of tasks, expected failures and downtime. With fault trees, only programmes that meet every safety objective are considered. The method assumes that every task is needed, that a task makes its part as good as new, and that a failure gets a minimal repair unless the task specifies renewal.",
  example: () => example("/programme/grouping/designed-checks.json"),
  blank: { design: DESIGN },
  takes: { tasks: takerOf(TASKS), ...PACKING_FILES },
  fields: (request) => [
    slotField(TASKS),
    !request.files?.tasks && TASK_ROWS,
    packingFields(request, "The failure rate per flight hour."),
  ],
  verdict: packingVerdict,
  figures: packingFigures,
  compared: (answer) => packingCompared(answer.tasks, answer),
  render: (answer) => [assignments(answer), checksTable(answer), costsAndNorms(answer)],
  below: (_, request) => treeDrawings(request.safety),
};
