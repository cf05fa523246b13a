// The four intervals that need no state graph, each as a curve with its optimum.
import { chart, COLOURS, probabilityAxis, seriesOf } from "../figures/chart.js";
import { choice, number } from "../form/controls.js";
import { field, needed } from "../form/form.js";
import { law } from "../form/law.js";
import { format, roundedUp, words } from "../lib/numbers.js";
import { termOf } from "../lib/wording.js";
import { beyondPlot, exampleToFit, fitted, PLOT_FIELDS, timeAxis } from "../parts/plot.js";
import { TIME_UNIT } from "../parts/unit.js";
import { down } from "../lib/rounding.js";
import { inUnit, unitOf } from "../lib/units.js";
import { BLANK_INTERVAL } from "../parts/life.js";

/** A cost per hour has no bound near 0, so its plot starts at this share of the range, and ends at so many times the least. */
const COST_FROM = 0.02;
const COST_UP_TO = 3;

const STATE_COLOURS = { damaged: COLOURS.caution, failed: COLOURS.bad };

const NO_INTERVAL = {
  noOptimum:
    "There is no optimal interval, because the result keeps improving as the interval gets longer, or as it gets shorter.",
  infeasible: "No interval meets the limits.",
  neverReached: "The given probability is never reached.",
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
    fields: () => [fields, TIME_UNIT, PLOT_FIELDS],
    solve: fitted(spec.path, (answer, request) => answer.interval ?? span(request), firstShare),
    verdict: (answer, request) =>
      answer.interval == null
        ? NO_INTERVAL[answer.outcome]
        : `The interval is ${down(answer.interval, 4)} ${unitOf(request).symbol}, ${answer.outcome === "limit" ? "which is the best that the limits allow" : inUnit(why, unitOf(request))}.`,
    figures: (answer, request) => [
      ["Interval", down(answer.interval), unitOf(request).symbol],
      ["Outcome", words(answer.outcome)],
      ...more(answer, unitOf(request)),
    ],
    render(answer, request) {
      const { names, y, bound } = plot(answer, request);
      const unit = unitOf(request);
      const curve = chart(`${spec.title}: the curve`, {
        x: timeAxis(`interval, ${unit.symbol}`, answer.curve.times),
        y: { ...y, label: inUnit(y.label, unit) },
        series: seriesOf(answer.curve, names, (name) => inUnit(termOf(name), unit)).map((series) => ({
          ...series,
          colour: STATE_COLOURS[series.name],
        })),
        lines: [
          answer.interval != null && {
            x: answer.interval,
            label: `${down(answer.interval, 4)} ${unit.symbol}`,
            strong: true,
          },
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
    "The cost per hour is the cost of the scheduled work and of the expected failures in one interval, divided by the length of the interval. The search for the optimum covers all intervals.",
  preset: "age-replacement",
  blank: BLANK_INTERVAL,
  fields: [
    needed("Life distribution", "/life", law, "The distribution of the time to failure of a new part."),
    needed(
      "Scheduled cost",
      "/scheduledCost",
      number,
      "The cost of one scheduled replacement, in money or in labour hours.",
    ),
    needed(
      "Failure cost",
      "/failureCost",
      number,
      "The cost of one failure in service, in the same unit as the scheduled cost.",
    ),
    field(
      "After a failure",
      "/policy",
      choice(["minimalRepair", "minimal repair"], ["ageReplacement", "replacement"]),
      "After a minimal repair, the part keeps its age. After a replacement, the interval starts again.",
    ),
    field(
      "Goal",
      "/goal",
      choice(
        ["ratio", "highest ratio of reliability to cost"],
        ["minCost", "lowest cost"],
        ["maxReliability", "highest reliability"],
      ),
      "The quantity that the interval optimises.",
    ),
    field(
      "Minimum reliability",
      "/minReliability",
      number,
      "The lowest allowed probability of reaching the end of the interval without a failure.",
    ),
    field(
      "Maximum cost per hour",
      "/maxCostRate",
      number,
      "The highest cost per hour that you accept. Leave this empty if there is no limit.",
    ),
  ],
  span: (request) => spanOf(request.life),
  firstShare: COST_FROM,
  why: "which is the optimum for the chosen goal",
  more: (answer, { singular }) => [
    ["Cost", answer.costRate, `per ${singular}`],
    ["Reliability", answer.reliability],
  ],
  plot: (answer, { goal = "ratio", maxCostRate }) =>
    goal.toLowerCase() === "ratio"
      ? { names: ["ratio"], y: { label: "reliability divided by cost per hour" } }
      : { names: ["costRate"], y: costAxis(answer), bound: maxCostRate },
});

export const development = interval({
  id: "development",
  title: "Damage development",
  path: "/intervals/damage-development",
  keys: "damage development maxFailureProbability",
  method:
    "The probability that a unit is damaged but has not failed is computed by convolution of the two distributions. The interval is the time at which this probability is highest, within the limit on the probability of failure.",
  preset: "wear-then-crack-growth",
  fields: [
    needed("Time to damage", "/damage", law, "The distribution of the time from new until damage appears."),
    needed(
      "Time from damage to failure",
      "/development",
      law,
      "The distribution of the time that the damage takes to grow into a failure.",
    ),
    field(
      "Maximum probability of failure",
      "/maxFailureProbability",
      number,
      "The highest allowed probability of failure by the end of the interval. Leave this empty if there is no limit.",
    ),
  ],
  why: "when a unit is most likely to be damaged but not yet failed",
  more: (answer, { symbol }) => [
    ["Peak", answer.peak.time, symbol],
    ["Probability of failure in the interval", answer.probabilities.failed],
  ],
  plot: (_, { maxFailureProbability: bound }) => ({ y: probabilityAxis("probability", bound), bound }),
});

export const inspection = interval({
  id: "inspection",
  title: "Inspection interval",
  path: "/intervals/inspection",
  keys: "defectRate delay inspectionCost repairCost failureCost",
  method:
    "The method is the delay-time model. It assumes that defects appear at a constant rate, and that each defect becomes a failure after a delay, unless an inspection finds it first.",
  preset: "delay-time",
  fields: [
    needed("Defect rate, 1/h", "/defectRate", number, "The rate at which defects appear that an inspection can find."),
    needed(
      "Delay time",
      "/delay",
      law,
      "The distribution of the time from a detectable defect to the failure, comparable to the P-F interval.",
    ),
    needed("Inspection cost", "/inspectionCost", number, "The cost of one inspection."),
    needed(
      "Repair cost",
      "/repairCost",
      number,
      "The cost of repairing a defect that is found before it becomes a failure.",
    ),
    needed("Failure cost", "/failureCost", number, "The cost of a defect that is not found, and becomes a failure."),
  ],
  span: (request) => spanOf(request.delay),
  firstShare: COST_FROM,
  why: "which has the lowest cost per hour",
  more: (answer, { singular }) => [
    ["Cost", answer.costRate, `per ${singular}`],
    ["Fraction of defects that become failures", answer.failureShare],
  ],
  plot: (answer) => ({ names: ["costRate"], y: costAxis(answer) }),
});

export const poisson = interval({
  id: "poisson",
  title: "Poisson threshold",
  path: "/intervals/poisson-threshold",
  keys: "rate count probability criterion",
  method:
    "Damage events are assumed to follow a Poisson process. The interval is the first time at which the probability of the given number of damage events reaches the given value.",
  preset: "two-damages",
  fields: [
    needed("Damage rate, 1/h", "/rate", number, "The mean number of damage events per hour."),
    needed("Number of damage events", "/count", number, "The number of damage events that is considered dangerous."),
    needed(
      "Probability",
      "/probability",
      number,
      "Maintenance is due when the probability of that number of damage events reaches this value.",
    ),
    field(
      "Criterion",
      "/criterion",
      choice(["atLeast", "this number or more"], ["exactly", "exactly this number"]),
      "“This number or more” is the conservative choice, because it also counts higher numbers of damage events.",
    ),
  ],
  span: ({ count, rate }) => count / rate,
  why: "when the probability of that number of damage events reaches the given value",
  more: (answer, { symbol }) => [
    ["Time for this number or more", down(answer.atLeast), symbol],
    ["Time for exactly this number", down(answer.exactly), symbol],
  ],
  plot: (_, { probability: bound }) => ({ y: probabilityAxis("probability", bound), bound }),
});
