// The fields for uncertain failure rates, and the distribution of a probability that results from them.
import { bars, chart } from "../figures/chart.js";
import { table } from "../figures/results.js";
import { number, text } from "../form/controls.js";
import { field, more } from "../form/form.js";
import { note } from "../lib/dom.js";
import { format } from "../lib/numbers.js";
import { beside, down } from "../lib/rounding.js";

/**
 * @typedef {object} Uncertainty
 * @property {number} mean
 * @property {number} standardError
 * @property {number} p5
 * @property {number} median
 * @property {number} p95
 * @property {?number} chanceOfMeeting
 * @property {number[]} percentiles
 * @property {{name: string, share: number}[]} inputs
 * @property {number} samples
 */

export const ITEM_COLUMN = [
  "Item",
  "item",
  text,
  "Give the same item to events that are failures of the same kind of part, such as a left and a right pump. They then have one failure rate, which only one of them needs to give.",
];

export const UNCERTAIN_COLUMNS = [
  [
    "Error factor",
    "errorFactor",
    number,
    "Makes the rate uncertain, with a lognormal distribution. The factor is its 95th percentile divided by its median, and the given rate is its mean.",
  ],
  [
    "Or observed failures",
    "failures",
    number,
    "Instead of a rate, give the number of failures that were observed. The rate is then uncertain, with a gamma distribution.",
  ],
  [
    "Exposure, h",
    "exposure",
    number,
    "The total operating time of all the units in which those failures were observed.",
  ],
];

/** @type {(events?: Record<string, unknown>[]) => boolean} */
export const hasUncertainRates = (events = []) =>
  events.some((event) => UNCERTAIN_COLUMNS.some(([, key]) => event[String(key)] != null));

export const SAMPLING = more(
  "Sampling of uncertain rates",
  field(
    "Random samples",
    "/uncertainty/samples",
    number,
    "Give a number such as 10000 to get the distribution of the probability. If this field and the seed are both empty, each uncertain rate is taken at its mean.",
  ),
  field("Seed", "/uncertainty/seed", number, "The same seed gives the same samples. The default is 1."),
);

/**
 * @param {string} top
 * @param {Uncertainty} uncertainty
 * @param {number} [objective]
 */
function distribution(top, { mean, percentiles }, objective) {
  const points = percentiles.map((value, k) => [value, k + 1]).filter(([value]) => value > 0);
  const values = [...points.map(([value]) => value), mean, objective ?? mean];
  return chart(`Distribution of the probability of ${top}`, {
    x: {
      label: objective ? "probability per flight hour" : "probability",
      log: true,
      min: 10 ** Math.floor(Math.log10(Math.min(...values)) - 0.01),
      max: 10 ** Math.ceil(Math.log10(Math.max(...values)) + 0.01),
    },
    y: { label: "samples up to this probability, %", min: 0, max: 100 },
    series: [{ name: "percentile", points }],
    lines: [
      objective && { x: objective, label: `objective ${format(objective, 12)}`, strong: true },
      { x: mean, label: `mean ${format(mean, 3)}` },
    ],
  });
}

/**
 * Shows the distribution of a top event's probability, and the inputs that cause most of its spread.
 * @param {string} top
 * @param {?Uncertainty} uncertainty
 * @param {number} [objective]
 */
export function uncertaintyDetails(top, uncertainty, objective) {
  if (!uncertainty || uncertainty.inputs.length === 0 || uncertainty.mean === 0) {
    return [];
  }
  const { mean, standardError, p5, median, p95, chanceOfMeeting, inputs, samples } = uncertainty;
  const columns = [
    ["Mean", beside(mean, objective)],
    ["Standard error of the mean", Number(standardError.toPrecision(2))],
    ["5th percentile", p5],
    ["Median", median],
    ["95th percentile", p95],
    ...(chanceOfMeeting == null ? [] : [["Samples that meet the objective, %", down(100 * chanceOfMeeting, 3)]]),
  ];
  return [
    distribution(top, uncertainty, objective),
    table(
      `Uncertainty of ${top}, from ${format(samples)} samples`,
      columns.map(([header]) => header),
      [columns.map(([, value]) => value)],
    ),
    bars(
      `Inputs that cause the spread of ${top}`,
      "share of the spread, %",
      inputs.map(({ name, share }) => [name, Math.round(100 * share)]),
    ),
    note(
      "An input's share is the part of the spread that would disappear if the input were known exactly. The spread is the variance of the logarithm of the probability.",
    ),
  ];
}
