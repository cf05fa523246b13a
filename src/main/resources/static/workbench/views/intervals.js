// The four intervals that need no state graph, each as a curve with its optimum.
import { chart, COLOURS, probabilityAxis, seriesOf } from "../figures/chart.js";
import { choice, number } from "../form/controls.js";
import { field, needed } from "../form/form.js";
import { law } from "../form/law.js";
import { format, roundedDown, roundedUp, words } from "../lib/numbers.js";
import { beyondPlot, exampleToFit, fitted, PLOT_FIELDS, timeAxis } from "../parts/plot.js";

/** A cost per hour has no bound near 0, so its plot starts at this share of the range, and ends at so many times the least. */
const COST_FROM = 0.02;
const COST_UP_TO = 3;

const STATE_COLOURS = { damaged: COLOURS.caution, failed: COLOURS.bad };

const NO_INTERVAL = {
  noOptimum: "There is no best interval: ever longer ones, or ever shorter ones, do better still.",
  infeasible: "No interval keeps the limits.",
  neverReached: "That probability is never reached.",
};

/** Returns a time of the size of a law's lives, for a plot that has no answer to go by. */
function spanOf({ rate, scale, mean, mu, components }) {
  return components
    ? Math.max(...components.map((each) => spanOf(each.life)))
    : (scale ?? mean ?? (rate ? 1 / rate : Math.exp(mu)));
}

const costAxis = ({ costRate }) => ({
  label: "cost per hour",
  min: 0,
  max: costRate ? roundedUp(COST_UP_TO * costRate) : undefined,
});

/** `plot` returns the curve's {names, y, bound}; `span` a time to go by if there is no interval; `why` ends the verdict. */
function interval({ preset, fields, span, firstShare, why, more, plot, ...spec }) {
  return {
    ...spec,
    result: "When to maintain",
    keys: `${spec.keys} grid times`,
    example: () => exampleToFit(`${spec.path}/${preset}.json`),
    takes: {},
    fields: () => [fields, PLOT_FIELDS],
    solve: fitted(spec.path, (answer, request) => answer.interval ?? span(request), firstShare),
    verdict: (answer) =>
      answer.interval == null
        ? NO_INTERVAL[answer.outcome]
        : `The interval is ${roundedDown(answer.interval)} h, ${answer.outcome === "limit" ? "which is the best that the limits allow" : why}.`,
    figures: (answer) => [["Interval", answer.interval, "h"], ["Outcome", words(answer.outcome)], ...more(answer)],
    render(answer, request) {
      const { names, y, bound } = plot(answer, request);
      const curve = chart(`${spec.title}: the curve`, {
        x: timeAxis("interval, h", answer.curve.times),
        y,
        series: seriesOf(answer.curve, names, words).map((series) => ({
          ...series,
          colour: STATE_COLOURS[series.name],
        })),
        lines: [
          answer.interval != null && { x: answer.interval, label: `${format(answer.interval, 4)} h`, strong: true },
          bound != null && { y: bound, label: `limit ${format(bound)}` },
        ],
      });
      return [curve, beyondPlot(answer.interval, answer.curve)];
    },
  };
}

export const economic = interval({
  id: "intervals",
  title: "Economic interval",
  path: "/intervals/economic",
  keys: "life scheduledCost failureCost policy goal minReliability maxCostRate",
  method:
    "The cost per hour is that of the scheduled work and the expected failures in one interval, over its length. The optimum is sought over all intervals.",
  preset: "age-replacement",
  blank: { policy: "ageReplacement", goal: "minCost" },
  fields: [
    needed("Life law", "/life", law, "Of the time to failure of a new part."),
    needed("Scheduled cost", "/scheduledCost", number, "Of one scheduled replacement, in money or in labour hours."),
    needed("Failure cost", "/failureCost", number, "Of one failure in service, in the same unit."),
    field(
      "After a failure",
      "/policy",
      choice(["minimalRepair", "minimal repair"], ["ageReplacement", "replacement"]),
      "A minimal repair leaves the part as old as it was; a replacement starts the interval again.",
    ),
    field(
      "Goal",
      "/goal",
      choice(["ratio", "reliability over cost"], ["minCost", "least cost"], ["maxReliability", "most reliability"]),
      "What the interval is to be best at.",
    ),
    field(
      "Least reliability",
      "/minReliability",
      number,
      "The chance of reaching the interval's end without a failure.",
    ),
    field("Most cost per hour", "/maxCostRate", number, "A budget. Empty for none."),
  ],
  span: (request) => spanOf(request.life),
  firstShare: COST_FROM,
  why: "which serves the goal best",
  more: (answer) => [
    ["Cost", answer.costRate, "per h"],
    ["Reliability", answer.reliability],
  ],
  plot: (answer, { goal = "ratio", maxCostRate }) =>
    goal.toLowerCase() === "ratio"
      ? { names: ["ratio"], y: { label: "reliability over cost per hour" } }
      : { names: ["costRate"], y: costAxis(answer), bound: maxCostRate },
});

export const development = interval({
  id: "development",
  title: "Damage development",
  path: "/intervals/damage-development",
  keys: "damage development maxFailureProbability",
  method:
    "The chance of being damaged but not failed is the convolution of the two laws. The interval is its peak, within the limit on failure.",
  preset: "wear-then-crack-growth",
  fields: [
    needed("Time to damage", "/damage", law, "From new until a damage appears."),
    needed("Time from damage to failure", "/development", law, "How long the damage takes to grow."),
    field(
      "Most probability of failure",
      "/maxFailureProbability",
      number,
      "By the end of the interval. Empty for no limit.",
    ),
  ],
  why: "when a unit is likeliest to be damaged but not failed",
  more: (answer) => [
    ["Peak", answer.peak.time, "h"],
    ["Failed by the interval", answer.probabilities.failed],
  ],
  plot: (_, { maxFailureProbability: bound }) => ({ y: probabilityAxis("probability", bound), bound }),
});

export const inspection = interval({
  id: "inspection",
  title: "Inspection interval",
  path: "/intervals/inspection",
  keys: "defectRate delay inspectionCost repairCost failureCost",
  method:
    "By the delay-time model: defects arise at a constant rate, and each fails after a delay unless an inspection finds it first.",
  preset: "delay-time",
  fields: [
    needed("Defect rate, 1/h", "/defectRate", number, "How often a defect arises that an inspection could find."),
    needed("Delay to failure", "/delay", law, "From a defect's start until it is a failure."),
    needed("Inspection cost", "/inspectionCost", number, "Of one inspection."),
    needed("Repair cost", "/repairCost", number, "Of a defect that is found in time."),
    needed("Failure cost", "/failureCost", number, "Of one that is not."),
  ],
  span: (request) => spanOf(request.delay),
  firstShare: COST_FROM,
  why: "which costs least",
  more: (answer) => [
    ["Cost", answer.costRate, "per h"],
    ["Defects that fail", answer.failureShare],
  ],
  plot: (answer) => ({ names: ["costRate"], y: costAxis(answer) }),
});

export const poisson = interval({
  id: "poisson",
  title: "Poisson threshold",
  path: "/intervals/poisson-threshold",
  keys: "rate count probability criterion",
  method:
    "Damages come as a Poisson flow. The interval is the first time at which their number has the given probability.",
  preset: "two-damages",
  fields: [
    needed("Damage rate, 1/h", "/rate", number, "How often a damage occurs."),
    needed("Number of damages", "/count", number, "So many are the danger."),
    needed("Probability", "/probability", number, "The chance of that danger at which to maintain."),
    field(
      "Criterion",
      "/criterion",
      choice(["atLeast", "that many or more"], ["exactly", "exactly that many"]),
      "The first is the safe one.",
    ),
  ],
  span: ({ count, rate }) => count / rate,
  why: "when the damages reach that probability",
  more: (answer) => [
    ["That many or more", answer.atLeast, "h"],
    ["Exactly that many", answer.exactly, "h"],
  ],
  plot: (_, { probability: bound }) => ({ y: probabilityAxis("probability", bound), bound }),
});
