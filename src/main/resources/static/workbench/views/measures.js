// What else a state graph tells: its availability, what that is sensitive to, and its probabilities over time.
import { bars, chart, COLOURS, probabilityAxis } from "../figures/chart.js";
import { table } from "../figures/results.js";
import { choice, names, number } from "../form/controls.js";
import { field, more, needed, oneOf } from "../form/form.js";
import { example } from "../lib/api.js";
import { counted, format } from "../lib/numbers.js";
import {
  drawnStates,
  graphDrawing,
  OF_A_GRAPH,
  modelFields,
  otherUses,
  startOf,
  stateName,
  stateSeries,
} from "../parts/model.js";
import { latest, overTime, timeAxis, timesField } from "../parts/plot.js";
import { belowOne } from "../lib/rounding.js";
import { unitOf } from "../lib/units.js";

const REPORT = field(
  "Only these states",
  "/report",
  names,
  "The states or groups to show, separated by commas. A large graph is computed faster if you list only a few.",
);

function measureCurves(answer, { symbol }) {
  const series = [
    ["unreliability: down at least once by this time", answer.unreliability, COLOURS.bad],
    ["unavailability: down at this time", answer.unavailability, COLOURS.plain],
  ].filter(([, values]) => values);
  return (
    series.length > 0 &&
    chart("Probability that the system is down", {
      x: timeAxis(`time, ${symbol}`, answer.times),
      y: probabilityAxis("probability", Math.min(...series.map(([, values]) => values.at(-1)))),
      series: series.map(([name, values, colour]) => ({
        name,
        colour,
        points: answer.times.map((time, k) => [time, values[k]]),
      })),
    })
  );
}

const availabilityOf = (steadyState) => steadyState && belowOne(steadyState.availability, steadyState.unavailability);

export const availability = {
  id: "availability",
  title: "Availability",
  result: "Dependability measures",
  path: "/markov/measures",
  keys: "model down times grid analyses report rewards",
  method:
    "Reliability is computed with the down states made absorbing, and availability is computed with the repairs included. The long-run values are the limits over time from the given initial state. No measure is computed as 1 minus another, so small values stay accurate.",
  example: () => example("/markov/measures/generator-costs.json"),
  ...OF_A_GRAPH,
  fields: (request) => [
    modelFields(request),
    oneOf("Down state", "/down", "/rewards"),
    field("Down state", "/down", stateName, "The state, or the group of states, in which the system does not work."),
    timesField("The times at which reliability and availability are computed."),
    more(
      "Costs and states",
      field(
        "Rewards to total",
        "/rewards",
        names,
        "The names of the model's rewards, which are amounts such as costs that accumulate in states or on transitions.",
      ),
      REPORT,
    ),
  ],
  verdict({ steadyState, mttf }, request) {
    const parts = [
      steadyState &&
        request.down &&
        `has a long-run availability of ${availabilityOf(steadyState)} (an unavailability of ${format(steadyState.unavailability, 3)})`,
      mttf != null && `has a mean time to first failure of ${format(mttf, 4)} ${unitOf(request).symbol}`,
    ].filter(Boolean);
    return parts.length > 0 ? `The system ${parts.join(", and ")}.` : "The requested measures are shown below.";
  },
  figures: ({ steadyState, mttf }, request) => [
    ["Initial state", startOf(request.model)],
    ["Long-run availability", request.down && availabilityOf(steadyState)],
    ["Long-run unavailability", request.down && steadyState?.unavailability],
    ["Mean time to failure", mttf, unitOf(request).symbol],
    ["Mean time between failures", steadyState?.mtbf, unitOf(request).symbol],
    ["Mean time to repair", steadyState?.mttr, unitOf(request).symbol],
  ],
  render(answer, request, context) {
    const rewards = Object.entries(answer.rewards ?? {});
    const unit = unitOf(request);
    const nearOne = (values, complements) => values?.map((value, k) => belowOne(value, complements[k]));
    const columns = [
      ["Reliability", nearOne(answer.reliability, answer.unreliability)],
      ["Unreliability", answer.unreliability],
      ["Availability", nearOne(answer.availability, answer.unavailability)],
      ["Unavailability", answer.unavailability],
      ["Mean unavailability", answer.meanUnavailability],
      ...rewards.map(([name, totals]) => [`Total of ${name}`, totals.cumulative]),
    ].filter(([, values]) => values);
    const curves = { model: request.model, down: request.down, analyses: ["reliability", "availability"] };
    return [
      request.down &&
        overTime("/markov/measures", curves, answer, context.follow, (curve) => measureCurves(curve, unit)),
      answer.times.length > 0 &&
        table(
          "Results at each time",
          [`Time, ${unit.symbol}`, ...columns.map(([name]) => name)],
          answer.times.map((time, k) => [time, ...columns.map(([, values]) => values[k])]),
          6,
        ),
      rewards.length > 0 &&
        table(
          "Rewards",
          ["Reward", `Per ${unit.singular} in the long run`, "Total until the first failure"],
          rewards.map(([name, totals]) => [name, totals.longRun, totals.untilDown]),
          6,
        ),
      graphDrawing(request.model, unit.name, request.down),
      otherUses(request.model, unitOf(request).name, context, "availability"),
    ];
  },
};

const byWeight = ({ elasticities }) => Object.entries(elasticities).sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));

export const sensitivity = {
  id: "sensitivity",
  title: "Sensitivity",
  result: "Which rates matter",
  path: "/markov/sensitivity",
  keys: "model state time",
  method:
    "The elasticity of a rate is d ln P / d ln rate: the relative change of the probability P divided by the relative change of the rate. All transitions with the same label are scaled together.",
  example: () => example("/markov/sensitivity/stiff-triple-redundancy.json"),
  ...OF_A_GRAPH,
  fields: (request) => [
    modelFields(request),
    needed("State", "/state", stateName, "The state or group whose probability is analysed."),
    needed(
      "Time, h",
      "/time",
      number,
      "The time at which the probability is computed, counted from the initial state.",
    ),
  ],
  verdict(answer, request) {
    const { state, time } = request;
    const [[name, most] = []] = byWeight(answer);
    const lever = name
      ? ` It is most sensitive to the rate “${name}”: a 1% increase of that rate changes it by about ${format(most, 3)}%.`
      : "";
    return `At ${format(time)} ${unitOf(request).symbol}, “${state}” has a probability of ${format(answer.probability, 4)}.${lever}`;
  },
  figures: ({ probability }, { model }) => [
    ["Probability", probability],
    ["Initial state", startOf(model)],
  ],
  render: (answer, request, context) => [
    bars("Elasticities", "change of the probability, in %, for a rate that is 1% higher", byWeight(answer)),
    table("Elasticity of each rate", ["Rate", "Elasticity"], byWeight(answer), 6),
    otherUses(request.model, unitOf(request).name, context, "sensitivity"),
  ],
};

function stateCurves(answer, request, follow) {
  const [{ model }, { symbol }] = [request, unitOf(request)];
  const shown = drawnStates(Object.keys(answer.probabilities));
  const smallest = Math.min(...shown.map((name) => Math.max(...answer.probabilities[name]) || 1));
  return overTime("/markov/transient", { model, report: shown }, answer, follow, ({ times, probabilities: series }) =>
    chart(
      shown.length < Object.keys(answer.probabilities).length
        ? `The first ${shown.length} states`
        : "Probability of each state",
      {
        x: timeAxis(`time, ${symbol}`, times),
        y: probabilityAxis("probability", smallest),
        series: stateSeries({ times, series }, model),
      },
    ),
  );
}

export const probabilities = {
  id: "probabilities",
  title: "State probabilities",
  result: "The probabilities",
  path: "/markov/transient",
  keys: "model times grid method report crossCheck",
  method:
    "The state probabilities are the solution of dP/dt = P Q from the initial state. The default method uses no subtraction, so even very small probabilities are accurate.",
  example: () => example("/markov/transient/damage-then-failure.json"),
  ...OF_A_GRAPH,
  fields: (request) => [
    modelFields(request),
    oneOf("Times, h", "/times", "/grid"),
    timesField("The times at which the probabilities are computed, counted from the initial state."),
    REPORT,
    more(
      "Solvers",
      field(
        "Method",
        "/method",
        choice(
          ["auto", "automatic"],
          ["ode", "differential equations"],
          ["laplace", "Laplace transform"],
          ["characteristic", "characteristic equation"],
        ),
        "The Laplace transform and the characteristic equation accept at most 20 states.",
      ),
      field(
        "Cross-check",
        "/crossCheck",
        choice(false, true),
        "If you choose yes, every applicable method is run, and the largest difference between their results is shown.",
      ),
    ),
  ],
  verdict(answer, request) {
    const k = latest(answer);
    const [name, values] = Object.entries(answer.probabilities).reduce((best, each) =>
      each[1][k] > best[1][k] ? each : best,
    );
    return `At ${format(answer.times[k])} ${unitOf(request).symbol}, the most probable of the states shown is “${name}”, with a probability of ${format(values[k], 4)}.`;
  },
  figures: ({ diagnostics, crossCheck }, { model }) => [
    ["Initial state", startOf(model)],
    ["Size", `${counted(diagnostics.states, "state")}, ${counted(diagnostics.transitions, "transition")}`],
    crossCheck && ["Largest difference between methods", crossCheck.maxDifference],
  ],
  render(answer, request, context) {
    const rows = Object.entries(answer.probabilities).flatMap(([name, values]) =>
      values.map((value, k) => [name, answer.times[k], value]),
    );
    return [
      stateCurves(answer, request, context.follow),
      table("Probabilities", ["State", `Time, ${unitOf(request).symbol}`, "Probability"], rows, 8),
      graphDrawing(request.model, unitOf(request).name),
      otherUses(request.model, unitOf(request).name, context, "probabilities"),
    ];
  },
};
