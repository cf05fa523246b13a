// Tasks packed into checks, and the annual cost by part.
import { example } from "../lib/api.js";
import { chart } from "../lib/chart.js";
import { choice, law, number, text } from "../lib/controls.js";
import { button, el } from "../lib/dom.js";
import { field, rows } from "../lib/form.js";
import { format } from "../lib/numbers.js";
import { panel } from "../lib/panel.js";
import { figures, table } from "../lib/results.js";

const PATH = "/programme/grouping";

const TASKS = [
  rows("Tasks", "/tasks", [
    ["Name", "name", text],
    ["Cost", "cost", number],
    ["Limit, h", "maxInterval", number],
    ["Failure cost", "failureCost", number],
    ["Life law", "life", law],
  ]),
  field("Hours in a year", "/annualHours", number),
  field("Visits counted", "/counting", choice("perYear", "withinYear")),
];

const DESIGN = [
  field("Step, h", "/design/step", number),
  field("Longest interval, h", "/design/maxInterval", number),
  field("Most checks", "/design/maxChecks", number),
  field("Downtime cost of a check", "/design/downtimeCost", number),
  field("Each divides the next", "/design/nested", choice(true, false)),
];

const CHECKS = rows("Checks", "/checks", [
  ["Name", "name", text],
  ["Interval, h", "interval", number],
  ["Downtime cost", "downtimeCost", number],
]);

function matrix({ checks, tasks }) {
  return table(
    "Which task falls in which check",
    [
      "Task",
      ...checks.map((check) => `${check.name}: ${format(check.interval)} h`),
      "Wanted, h",
      "Annual cost",
      "Of that, rounding",
    ],
    tasks.map((task) => [
      task.name,
      ...checks.map((check) => (check.name === task.check ? "●" : "")),
      task.wantedInterval,
      task.annualCost,
      task.roundingCost,
    ]),
  );
}

export async function mount(root) {
  const [request, { checks }] = await Promise.all(
    ["designed", "given"].map((kind) => example(`${PATH}/${kind}-checks.json`)),
  );
  const draw = chart("Annual cost by part");
  const kept = { design: request.design, checks };

  const toggle = (form) => {
    const [from, to] = form.request.design ? ["design", "checks"] : ["checks", "design"];
    const swap = () => {
      const { [from]: left, ...rest } = form.request;
      kept[from] = left ?? kept[from];
      form.load({ ...rest, [to]: kept[to] });
      form.redraw("/swap");
    };
    return el(
      "p",
      {},
      button(to === "checks" ? "Give the checks instead" : "Design the checks instead", swap, {
        "data-pointer": "/swap",
      }),
    );
  };

  function costs({ safetyTasks, economicTasks, downtime }) {
    const points = [
      ["Safety tasks", safetyTasks],
      ["Economic tasks", economicTasks],
      ["Downtime", downtime],
    ];
    return draw({
      x: { categories: points.map(([part]) => part), offset: true },
      y: { label: "cost per year", min: 0 },
      series: [{ name: "annual cost", points, style: "bars" }],
    });
  }

  const { root: main } = panel({
    title: "Maintenance programme",
    result: "Check packages",
    path: PATH,
    request,

    fields: (shown) => [...TASKS, ...(shown.design ? DESIGN : [CHECKS]), toggle],
    render: (answer) => [
      figures(
        ["Annual cost", answer.annualCost],
        ["Proven optimal", answer.provenOptimal ? "yes" : "no"],
        ["Downtime", answer.costs.downtime],
      ),
      matrix(answer),
      costs(answer.costs),
    ],
  });
  root.append(main);
  return {};
}
