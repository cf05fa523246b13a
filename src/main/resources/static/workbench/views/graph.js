// The damage peak of a state graph: its curves, its peak and its limits.
import { chart, probabilityAxis } from "../figures/chart.js";
import { number } from "../form/controls.js";
import { field, more, needed } from "../form/form.js";
import { rows } from "../form/rows.js";
import { format, words } from "../lib/numbers.js";
import {
  graphDrawing,
  OF_A_GRAPH,
  modelFields,
  otherUses,
  rateOf,
  startOf,
  stateName,
  stateSeries,
} from "../parts/model.js";
import { beyondPlot, exampleToFit, fitted, PLOT_FIELDS, timeAxis } from "../parts/plot.js";
import { theory } from "./formulas.js";
import { down } from "../lib/rounding.js";
import { unitOf } from "../lib/units.js";

const PATH = "/intervals/damage-peak";

/** The plot takes in a peak that lies up to so many intervals away. */
const NEAR = 3;

/** A larger graph is asked only for the states in question, which is far quicker. */
const MANY_TRANSITIONS = 150;

const FIELDS = [
  needed(
    "Damaged state",
    "/state",
    stateName,
    "The state that maintenance should detect, in which the unit is damaged but has not yet failed.",
  ),
  rows("Limits on probabilities", "/limits", [
    [
      "State",
      "state",
      stateName,
      "The interval must end before the probability of this state goes outside its limits.",
    ],
    ["At most", "atMost", number],
    ["At least", "atLeast", number],
  ]),
  field(
    "Horizon, h",
    "/horizon",
    number,
    "The longest interval that you would accept. Leave this empty if there is no maximum.",
  ),
  more(
    "Uncertain rates",
    field(
      "Number of samples",
      "/uncertainty/samples",
      number,
      "Use this for rates that were estimated from records. The rates are sampled this many times to give an uncertainty range for the interval.",
    ),
    field(
      "Confidence level",
      "/uncertainty/confidence",
      number,
      "The confidence level of the uncertainty range. The default is 0.9.",
    ),
  ),
  PLOT_FIELDS,
];

const inQuestion = ({ state, limits = [] }) => [...new Set([state, ...limits.map((limit) => limit.state)])];

function focus({ interval, peak, longestAllowed }, { model, horizon }) {
  const rates = (model.transitions ?? []).map(rateOf).filter((rate) => rate > 0);
  // A large graph has more rates than a call can have arguments.
  const slowest = rates.reduce((least, rate) => Math.min(least, rate), Number.POSITIVE_INFINITY);
  const time = interval || longestAllowed || peak?.time || horizon || 1 / slowest;
  return peak?.time <= NEAR * time ? Math.max(time, peak.time) : time;
}

const solveWithPlot = fitted(PATH, focus);

function curves(answer, request) {
  const { curve, interval, peak } = answer;
  const { symbol } = unitOf(request);
  const limits = request.limits ?? [];
  const bounds = limits.flatMap(({ state, atMost, atLeast }) => [
    atMost != null && { y: atMost, label: `${state} at most ${format(atMost)}` },
    atLeast != null && { y: atLeast, label: `${state} at least ${format(atLeast)}` },
  ]);
  return chart("Probabilities, with the allowed range shaded", {
    x: timeAxis(`time, ${symbol}`, curve.times),
    y: probabilityAxis("probability", Math.min(peak?.probability ?? 1, ...limits.map((limit) => limit.atMost ?? 1))),
    series: stateSeries(curve, request.model, inQuestion(request), limits.find((limit) => limit.atMost != null)?.state),
    lines: [
      interval != null && { x: interval, label: `interval ${down(interval, 4)} ${symbol}`, strong: true },
      peak && peak.time !== interval && { x: peak.time, label: `peak ${format(peak.time, 4)} ${symbol}` },
      ...bounds,
    ],
    band: [
      0,
      Math.min(
        answer.longestAllowed ?? Number.MAX_VALUE,
        request.horizon ?? Number.MAX_VALUE,
        ...curve.times.slice(-1),
      ),
    ],
  });
}

export const graph = {
  id: "graph",
  title: "State graph",
  result: "When to maintain",
  path: PATH,
  keys: "model state limits horizon grid times report uncertainty",
  method:
    "The state probabilities are the solution of dP/dt = P Q from the initial state. The interval is the time at which the probability of the damaged state is highest, within the limits and the horizon. The method does not optimise cost or risk.",
  example: () => exampleToFit(`${PATH}/damage-then-failure.json`),
  ...OF_A_GRAPH,
  fields: (request) => [modelFields(request), FIELDS],
  solve(request, post) {
    const large = request.model.prism || request.model.transitions.length > MANY_TRANSITIONS;
    return solveWithPlot(large ? { report: inQuestion(request), ...request } : request, post);
  },
  verdict({ interval, outcome }, request) {
    const { state, model } = request;
    const when = `Do maintenance ${down(interval ?? 0, 4)} ${unitOf(request).symbol} after the unit starts in ${startOf(model)}`;
    return {
      peak: `${when}. At that time, the probability of “${state}” is highest.`,
      limit: `${when}. This is the best time that the limits allow.`,
      horizon: `${when}. This time is the horizon.`,
      noPeak: `There is no interval, because the probability of “${state}” has no peak.`,
      infeasible: "There is no interval, because a limit is already violated at the start.",
    }[outcome];
  },
  figures({ interval, outcome, peak, longestAllowed, uncertainty }, request) {
    const { symbol } = unitOf(request);
    return [
      ["Interval", down(interval), symbol],
      ["Decided by", words(outcome)],
      ["Initial state", startOf(request.model)],
      ["Peak", peak?.time, symbol],
      ["Peak probability", peak?.probability],
      ["Longest allowed interval", down(longestAllowed), symbol],
      uncertainty?.interval && [
        "Uncertainty range of the interval",
        `${format(uncertainty.interval.lower, 4)} to ${format(uncertainty.interval.upper, 4)} ${symbol}`,
      ],
      uncertainty && ["Safe interval at the confidence level", down(uncertainty.safeInterval), symbol],
    ];
  },
  render: (answer, request, context) => [
    curves(answer, request),
    beyondPlot(answer.interval, answer.curve),
    graphDrawing(request.model, unitOf(request).name, request.state),
    otherUses(request.model, unitOf(request).name, context, "graph"),
  ],
  below: ({ diagnostics, curve }, request, context) =>
    theory(request, diagnostics.states, Math.max(...curve.times), context),
};
