// The four intervals that need no state graph, each as a curve with its optimum.
import { example } from "../lib/api.js";
import { chart, seriesOf } from "../lib/chart.js";
import { choice, law, number } from "../lib/controls.js";
import { field } from "../lib/form.js";
import { format, words } from "../lib/numbers.js";
import { panel } from "../lib/panel.js";
import { figures } from "../lib/results.js";

const PLOT = [
  field("Plot from, h", "/grid/from", number),
  field("Plot up to, h", "/grid/to", number),
  field("Points", "/grid/points", number),
];

const GOAL_CURVES = {
  ratio: ["ratio", "reliability over cost rate"],
  mincost: ["costRate", "cost per hour"],
  maxreliability: ["costRate", "cost per hour"],
};

const KINDS = [
  {
    title: "Economic interval",
    path: "/intervals/economic",
    preset: "age-replacement",
    fields: [
      field("Life law", "/life", law),
      field("Scheduled cost", "/scheduledCost", number),
      field("Failure cost", "/failureCost", number),
      field("Policy", "/policy", choice("minimalRepair", "ageReplacement")),
      field("Goal", "/goal", choice("ratio", "minCost", "maxReliability")),
      field("Least reliability", "/minReliability", number),
      field("Most cost per hour", "/maxCostRate", number),
    ],
    more: (answer) => [
      ["Cost rate", answer.costRate, "per h"],
      ["Reliability", answer.reliability],
    ],
    plot(request) {
      const [name, label] = GOAL_CURVES[request.goal?.toLowerCase() ?? "ratio"];
      return { names: [name], label, bound: name === "costRate" ? request.maxCostRate : null };
    },
  },
  {
    title: "Damage development",
    path: "/intervals/damage-development",
    preset: "wear-then-crack-growth",
    fields: [
      field("Time to damage", "/damage", law),
      field("Time from damage to failure", "/development", law),
      field("Most probability of failure", "/maxFailureProbability", number),
    ],
    more: (answer) => [
      ["Peak", answer.peak.time, "h"],
      ["Failed by the interval", answer.probabilities.failed],
    ],
    plot: (request) => ({ label: "probability", bound: request.maxFailureProbability }),
  },
  {
    title: "Inspection interval",
    path: "/intervals/inspection",
    preset: "delay-time",
    fields: [
      field("Defect rate, 1/h", "/defectRate", number),
      field("Delay to failure", "/delay", law),
      field("Inspection cost", "/inspectionCost", number),
      field("Repair cost", "/repairCost", number),
      field("Failure cost", "/failureCost", number),
    ],
    more: (answer) => [
      ["Cost rate", answer.costRate, "per h"],
      ["Defects that fail", answer.failureShare],
    ],
    plot: () => ({ names: ["costRate"], label: "cost per hour" }),
  },
  {
    title: "Poisson threshold",
    path: "/intervals/poisson-threshold",
    preset: "two-damages",
    fields: [
      field("Damage rate, 1/h", "/rate", number),
      field("Number of damages", "/count", number),
      field("Probability", "/probability", number),
      field("Criterion", "/criterion", choice("atLeast", "exactly")),
    ],
    more: (answer) => [
      ["That many or more", answer.atLeast, "h"],
      ["Exactly that many", answer.exactly, "h"],
    ],
    plot: (request) => ({ label: "probability", bound: request.probability }),
  },
];

async function create({ title, path, preset, fields, more, plot }) {
  const request = await example(`${path}/${preset}.json`);
  request.grid.points = 101;
  const draw = chart(`${title}: the curve`);

  function curve(answer, asked) {
    const { names, label, bound } = plot(asked);
    return draw({
      x: { label: "interval, h", min: answer.curve.times[0], max: answer.curve.times.at(-1) },
      y: { label },
      series: seriesOf(answer.curve, names, words),
      lines: [
        answer.interval != null && { x: answer.interval, label: `${format(answer.interval, 4)} h`, strong: true },
        bound != null && { y: bound, label: `limit ${format(bound)}` },
      ].filter(Boolean),
    });
  }

  return panel({
    title,
    result: "Result",
    path,
    request,
    fields: () => [...fields, ...PLOT],
    render: (answer, call) => [
      figures(["Interval", answer.interval, "h"], ["Outcome", words(answer.outcome)], ...more(answer)),
      answer.curve && curve(answer, call.json),
    ],
  });
}

export async function mount(root) {
  const panels = await Promise.all(KINDS.map(create));
  root.append(...panels.map((each) => each.root));
  const [economic] = panels;
  return {
    /** Puts a fitted law into the economic form, with a plot that spans its mean life. */
    useLaw(life, meanLife) {
      const to = Number((1.5 * meanLife).toPrecision(2));
      economic.form.load({ ...economic.form.request, life, grid: { from: to / 20, to, points: 101 } });
      economic.root.querySelector("select").focus();
    },
  };
}
