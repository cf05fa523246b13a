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
  MODEL_FILES,
  modelFields,
  otherUses,
  startOf,
  stateName,
  stateSeries,
} from "../parts/model.js";
import { latest, overTime, timeAxis, timesField } from "../parts/plot.js";

const REPORT = field(
  "Only these states",
  "/report",
  names,
  "States or groups, parted by commas. A large graph is quicker with a few.",
);

function measureCurves(answer) {
  const series = [
    ["has been down by then", answer.unreliability, COLOURS.bad],
    ["is down then", answer.unavailability, COLOURS.plain],
  ].filter(([, values]) => values);
  return (
    series.length > 0 &&
    chart("The chance that the system is down", {
      x: timeAxis("time, h", answer.times),
      y: probabilityAxis("probability", Math.min(...series.map(([, values]) => values.at(-1)))),
      series: series.map(([name, values, colour]) => ({
        name,
        colour,
        points: answer.times.map((time, k) => [time, values[k]]),
      })),
    })
  );
}

export const availability = {
  id: "availability",
  title: "Availability",
  result: "Dependability measures",
  path: "/markov/measures",
  keys: "model down times grid analyses report rewards",
  method:
    "Reliability is found with the down states made absorbing, and availability with the repairs. The long run is the limit from the given start. No measure is found as 1 minus another.",
  example: () => example("/markov/measures/generator-costs.json"),
  takes: MODEL_FILES,
  fields: (request) => [
    modelFields(request),
    oneOf("Down in", "/down", "/rewards"),
    field("Down in", "/down", stateName, "The state, or the group of states, in which the system does not work."),
    timesField("When reliability and availability are wanted."),
    more(
      "Costs and states",
      field("Rewards to total", "/rewards", names, "The names of the model's rewards, such as costs."),
      REPORT,
    ),
  ],
  verdict({ steadyState, mttf }, { down }) {
    const parts = [
      steadyState && down && `has a long-run unavailability of ${format(steadyState.unavailability, 3)}`,
      mttf != null && `first goes down after ${format(mttf, 4)} h on average`,
    ].filter(Boolean);
    return parts.length > 0 ? `The system ${parts.join(", and ")}.` : "The measures that were asked for are below.";
  },
  figures: ({ steadyState, mttf }, { model }) => [
    ["Starts in", startOf(model)],
    ["Mean time to failure", mttf, "h"],
    ["Long-run unavailability", steadyState?.unavailability],
    ["Mean time between failures", steadyState?.mtbf, "h"],
    ["Mean time to repair", steadyState?.mttr, "h"],
  ],
  render(answer, request, context) {
    const rewards = Object.entries(answer.rewards ?? {});
    const columns = [
      ["Unreliability", answer.unreliability],
      ["Unavailability", answer.unavailability],
      ["Mean unavailability", answer.meanUnavailability],
      ...rewards.map(([name, totals]) => [`Total of ${name}`, totals.cumulative]),
    ].filter(([, values]) => values);
    const curves = { model: request.model, down: request.down, analyses: ["reliability", "availability"] };
    return [
      request.down && overTime("/markov/measures", curves, answer, context.follow, measureCurves),
      answer.times.length > 0 &&
        table(
          "At each time",
          ["Time, h", ...columns.map(([name]) => name)],
          answer.times.map((time, k) => [time, ...columns.map(([, values]) => values[k])]),
          6,
        ),
      rewards.length > 0 &&
        table(
          "Rewards",
          ["Reward", "Per hour in the long run", "Until first down"],
          rewards.map(([name, totals]) => [name, totals.longRun, totals.untilDown]),
          6,
        ),
      graphDrawing(request.model, request.down),
      otherUses(request.model, context, "availability"),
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
  method: "An elasticity is d ln P / d ln rate, with all transitions of one label scaled together.",
  example: () => example("/markov/sensitivity/stiff-triple-redundancy.json"),
  takes: MODEL_FILES,
  fields: (request) => [
    modelFields(request),
    needed("State", "/state", stateName, "The state, or the group, whose probability is in question."),
    needed("At the time, h", "/time", number, "Counted from the start."),
  ],
  verdict(answer, { state, time }) {
    const [[name, most] = []] = byWeight(answer);
    const lever = name ? ` A rise of 1% in “${name}” changes it most, by ${format(most, 3)}%.` : "";
    return `At ${format(time)} h, “${state}” has the probability ${format(answer.probability, 4)}.${lever}`;
  },
  figures: ({ probability }, { model }) => [
    ["Probability", probability],
    ["Starts in", startOf(model)],
  ],
  render: (answer, request, context) => [
    bars("Elasticities", "change of the probability, in %, for a rate that is 1% higher", byWeight(answer)),
    table("Each rate", ["Rate", "Elasticity"], byWeight(answer), 6),
    otherUses(request.model, context, "sensitivity"),
  ],
};

function stateCurves(answer, { model }, follow) {
  const shown = drawnStates(Object.keys(answer.probabilities));
  const smallest = Math.min(...shown.map((name) => Math.max(...answer.probabilities[name]) || 1));
  return overTime("/markov/transient", { model, report: shown }, answer, follow, ({ times, probabilities: series }) =>
    chart(shown.length < Object.keys(answer.probabilities).length ? `The first ${shown.length} states` : "Each state", {
      x: timeAxis("time, h", times),
      y: probabilityAxis("probability", smallest),
      series: stateSeries({ times, series }, model),
    }),
  );
}

export const probabilities = {
  id: "probabilities",
  title: "State probabilities",
  result: "The probabilities",
  path: "/markov/transient",
  keys: "model times grid method report crossCheck",
  method:
    "The state probabilities solve dP/dt = P Q from the start. The default method never subtracts, so that a tiny probability keeps its digits.",
  example: () => example("/markov/transient/damage-then-failure.json"),
  takes: MODEL_FILES,
  fields: (request) => [
    modelFields(request),
    oneOf("At these hours", "/times", "/grid"),
    timesField("Counted from the start."),
    REPORT,
    more(
      "Solvers",
      field(
        "Method",
        "/method",
        choice(
          "auto",
          ["ode", "differential equations"],
          ["laplace", "Laplace transform"],
          ["characteristic", "characteristic equation"],
        ),
        "The last two take up to 20 states.",
      ),
      field(
        "Cross-check",
        "/crossCheck",
        choice(false, true),
        "Runs every method that applies, and says how far they differ.",
      ),
    ),
  ],
  verdict(answer) {
    const k = latest(answer);
    const [name, values] = Object.entries(answer.probabilities).reduce((best, each) =>
      each[1][k] > best[1][k] ? each : best,
    );
    return `At ${format(answer.times[k])} h, the likeliest of the states shown is “${name}”, with ${format(values[k], 4)}.`;
  },
  figures: ({ diagnostics, crossCheck }, { model }) => [
    ["Starts in", startOf(model)],
    ["Size", `${counted(diagnostics.states, "state")}, ${counted(diagnostics.transitions, "transition")}`],
    crossCheck && ["The methods differ by", crossCheck.maxDifference],
  ],
  render(answer, request, context) {
    const rows = Object.entries(answer.probabilities).flatMap(([name, values]) =>
      values.map((value, k) => [name, answer.times[k], value]),
    );
    return [
      stateCurves(answer, request, context.follow),
      table("Probabilities", ["State", "Time, h", "Probability"], rows, 8),
      graphDrawing(request.model),
      otherUses(request.model, context, "probabilities"),
    ];
  },
};
