// The dispatch states and the latent failures of the failure conditions in an assessment.
import { chart, COLOURS } from "../figures/chart.js";
import { table } from "../figures/results.js";
import { note } from "../lib/dom.js";
import { format } from "../lib/numbers.js";
import { beside, down, up } from "../lib/rounding.js";

/**
 * @typedef {object} DispatchState
 * @property {string[]} events
 * @property {number} share
 * @property {number} perFlightHour
 * @property {string[]} singleFailures
 * @property {boolean} presentAtDispatch
 * @property {boolean} allowed
 */

/**
 * @typedef {object} Situation
 * @property {string} class
 * @property {string} top
 * @property {number} overServiceLife
 * @property {number} highest
 * @property {?number} margin
 * @property {string[]} singleFailures
 * @property {?{meets: boolean, latency: number, residual: number, latencyOverServiceLife: number, residualOverServiceLife: number}} specificRisk
 * @property {?import("./uncertainty.js").Uncertainty} uncertainty
 * @property {number} norm
 * @property {boolean} meets
 * @property {number} perFlightHour
 * @property {number} fullUp
 * @property {DispatchState[]} deferrals
 * @property {?{event: string, failuresAway: number, probability: number}[]} latentFailures
 */

const MAX_BARS = 12;
const BAR_HEIGHT = 34;
const MEAN = "Mean of all flights";

/** @type {(state: DispatchState) => string} */
export const stateName = ({ events }) => (events.length > 0 ? `${events.join(" and ")} deferred` : "Nothing deferred");

/**
 * Returns the full-up state, and then those with deferrals.
 * @param {Situation} situation
 * @returns {DispatchState[]}
 */
function statesOf({ fullUp, deferrals }) {
  const share = 1 - deferrals.reduce((sum, state) => sum + state.share, 0);
  return [
    { events: [], share, perFlightHour: fullUp, singleFailures: [], presentAtDispatch: false, allowed: true },
    ...deferrals,
  ];
}

/** @param {DispatchState} state */
function remark({ presentAtDispatch, singleFailures, allowed }) {
  const effect = presentAtDispatch
    ? "The failure condition is already present at dispatch."
    : singleFailures.length > 0 &&
      `Each of these failures alone then causes the failure condition: ${singleFailures.join("; ")}.`;
  return [!allowed && "The class of the failure condition does not allow this state.", effect]
    .filter(Boolean)
    .join(" ");
}

/** @type {(a: DispatchState, b: DispatchState) => number} */
const worstFirst = (a, b) =>
  Number(a.allowed) - Number(b.allowed) ||
  Number(b.presentAtDispatch) - Number(a.presentAtDispatch) ||
  b.perFlightHour - a.perFlightHour;

/** @param {Situation} situation */
function stateChart(situation) {
  const { top, norm, perFlightHour } = situation;
  const isWithin = perFlightHour <= norm;
  const [fullUp, ...deferred] = statesOf(situation);
  const highest = deferred.toSorted(worstFirst).slice(0, MAX_BARS);
  const shown = [fullUp, ...highest];
  const values = [norm, ...shown.map((state) => state.perFlightHour).filter((value) => value > 0)];
  const label = (/** @type {DispatchState} */ state) =>
    stateName(state) + (state.presentAtDispatch ? ": present at dispatch" : "");
  const bars = (/** @type {boolean} */ allowed) =>
    shown.filter((state) => state.allowed === allowed).map((state) => [state.perFlightHour || null, label(state)]);
  return chart(
    `Dispatch states of ${top} beside the objective${deferred.length > MAX_BARS ? `: the worst ${MAX_BARS}` : ""}`,
    {
      x: {
        label: "probability per flight hour",
        log: true,
        min: 10 ** (Math.floor(Math.log10(Math.min(...values))) - 1),
        max: 10 ** Math.ceil(Math.log10(Math.max(...values)) + 0.1),
      },
      y: { categories: [MEAN, ...shown.map(label)], stacked: true },
      series: [
        {
          name: isWithin ? "mean within the objective" : "mean above the objective",
          points: [[perFlightHour, MEAN]],
          colour: isWithin ? COLOURS.good : COLOURS.bad,
        },
        { name: "dispatch state", points: bars(true), colour: COLOURS.plain },
        { name: "state not allowed", points: bars(false), colour: COLOURS.caution },
      ]
        .filter((series) => series.points.length > 0)
        .map((series) => ({ ...series, style: "bars" })),
      lines: [{ x: norm, label: `objective ${format(norm, 12)}`, strong: true }],
      height: 130 + BAR_HEIGHT * shown.length,
    },
  );
}

/**
 * Shows each dispatch state of a failure condition beside its safety objective.
 * @param {Situation} situation
 */
export function dispatchDetails(situation) {
  const { top, norm, perFlightHour, deferrals } = situation;
  const row = (/** @type {DispatchState} */ state) => [
    stateName(state),
    100 * state.share,
    state.presentAtDispatch ? "already present" : beside(state.perFlightHour, norm),
    down(norm, 12),
    perFlightHour > 0 ? (100 * state.share * state.perFlightHour) / perFlightHour : undefined,
    state.allowed,
    remark(state),
  ];
  return (
    deferrals.length > 0 && [
      stateChart(situation),
      table(
        `Dispatch states of ${top}`,
        ["State", "Flights, %", "Per flight hour", "Objective", "Part of the mean, %", "Allowed", "Why"],
        statesOf(situation)
          .toSorted((a, b) => Number(a.allowed) - Number(b.allowed))
          .map(row),
      ),
    ]
  );
}

/** @param {Situation[]} situations */
export const dispatchNote = (situations) =>
  situations.some((each) => each.deferrals.length > 0) &&
  note(
    "A dispatch state consists of the flights on which the same failures are deferred. The safety objective applies to the mean of all flights, so a single state may be above it." +
      (situations.some((each) => each.uncertainty)
        ? " The dispatch states are shown at the mean rates, without the samples."
        : ""),
  );

/** @param {Situation[]} situations */
export function latentFailureTable(situations) {
  const rows = situations.flatMap(({ top, latentFailures }) =>
    (latentFailures ?? []).map(({ event, failuresAway, probability }) => [
      top,
      event,
      failuresAway,
      up(probability, 4),
    ]),
  );
  return (
    rows.length > 0 &&
    table(
      "Hidden failures close to a hazardous or catastrophic condition",
      ["Top event", "Hidden failure", "Further failures needed, with nothing deferred", "Highest probability"],
      rows,
    )
  );
}
