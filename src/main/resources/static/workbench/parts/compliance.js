// The result of an assessment: its verdict, and its failure conditions beside their safety objectives.
import { chart, COLOURS } from "../figures/chart.js";
import { table } from "../figures/results.js";
import { note } from "../lib/dom.js";
import { counted, format, listed } from "../lib/numbers.js";
import { beside, down, up } from "../lib/rounding.js";
import { dispatchDetails, dispatchNote, latentFailureTable, stateName } from "./dispatch.js";
import { classOf } from "./trees.js";
import { uncertaintyDetails } from "./uncertainty.js";

/** @import {Situation} from "./dispatch.js" */
/** @typedef {{situations: Situation[], warnings: {code: string, subjects?: string[]}[], assumptions: {code: string}[]}} Assessment */

/** So many failure conditions have their details shown, those nearest to their objectives first. */
export const MOST_SHOWN = 12;

/** A further probability is named only if it is this many times the higher average. */
const NOTABLY_HIGHER = 1.0001;

/** @type {(each: {perFlightHour: number, overServiceLife: number}) => number} */
export const higherAverage = ({ perFlightHour, overServiceLife }) => Math.max(perFlightHour, overServiceLife);

/** @type {(situations: Situation[]) => Situation[]} */
export const worstFirst = (situations) => situations.toSorted((a, b) => b.highest / b.norm - a.highest / a.norm);

/**
 * Says which probability is the highest, unless it is the long-run average.
 * @param {Situation} situation
 */
function basisOf(situation) {
  const { highest, norm, perFlightHour, fullUp, uncertainty } = situation;
  if (uncertainty?.mean === highest && uncertainty.inputs.length > 0) {
    return "as the mean of the samples";
  }
  if (highest > NOTABLY_HIGHER * higherAverage(situation)) {
    return fullUp > perFlightHour ? "with nothing deferred" : "with less than the full variation";
  }
  return perFlightHour <= norm && highest > norm ? "on a new aircraft" : undefined;
}

/**
 * Says why a failure condition does not meet its objective, whatever its probability is.
 * @param {Situation} situation
 */
function forbidden({ class: kind, singleFailures, deferrals }) {
  const state = deferrals.find((each) => !each.allowed);
  return kind === "R4" && singleFailures.length > 0
    ? "a single failure can cause it"
    : state && `its class does not allow flights with ${stateName(state)}`;
}

/** @param {Assessment} assessment */
export function normsVerdict({ situations, warnings, assumptions }) {
  const broken = situations.filter((each) => !each.meets);
  // Of those that fail, the most severe class comes first.
  const [closest] =
    broken.length > 0 ? worstFirst(broken).toSorted((a, b) => b.class.localeCompare(a.class)) : worstFirst(situations);
  const basis = basisOf(closest);
  const figure = `“${closest.top}”, at ${beside(closest.highest, closest.norm, 3)} per flight hour${basis ? ` ${basis},` : ""} against an objective of ${format(closest.norm, 12)}`;
  const late = assumptions.some(({ code }) => code === "checksLate") ? " The results allow for late checks." : "";
  if (broken.length === 0) {
    const atMeans = warnings.some(({ code }) => code === "ratesAtMeans" || code === "sharedRateAtMean");
    const proviso = atMeans ? " at the mean rates, but the uncertain rates were not sampled" : "";
    return `All safety objectives are met${proviso}. The failure condition with the smallest margin is ${figure}.${late}`;
  }
  const notShown = warnings.some(({ code }) => code === "normNotShown");
  const tooFewSamples = (closest.uncertainty?.mean ?? 0) + 2 * (closest.uncertainty?.standardError ?? 0) > closest.norm;
  const otherwise = notShown
    ? "this probability may be optimistic, as the warnings explain"
    : tooFewSamples
      ? "there are too few samples to show it"
      : "its specific risk is too high";
  const reason =
    closest.highest > closest.norm
      ? forbidden(closest) && ` In addition, ${forbidden(closest)}.`
      : ` That probability is low enough, but ${forbidden(closest) ?? otherwise}.`;
  return `The safety objectives are ${notShown ? "not shown to be" : "not"} met for ${broken.length} of ${counted(situations.length, "failure condition")}. The worst is ${figure}.${reason ?? ""}${late}`;
}

/** @param {Assessment} assessment */
export const normsCompared = ({ situations }) =>
  situations.map((each) => [`${classOf(each)}: ${each.top}`, beside(each.highest, each.norm, 5), "per flight hour"]);

/** @param {Situation[]} situations */
function againstNorms(situations) {
  const labels = situations.map((each) => `${classOf(each)}: ${each.top}`);
  const values = situations.flatMap((each) => [each.norm, each.highest]).filter((value) => value > 0);
  const where = (/** @type {boolean} */ meets) =>
    situations.flatMap((each, k) => (each.meets === meets ? [[labels[k], each.highest]] : []));
  return chart("Failure conditions and their safety objectives", {
    x: { categories: labels, stacked: true },
    y: {
      label: "probability per flight hour",
      log: true,
      min: 10 ** (Math.floor(Math.log10(Math.min(...values))) - 1),
      max: 10 ** Math.ceil(Math.log10(Math.max(...values)) + 0.1),
    },
    series: [
      {
        name: "safety objective",
        points: situations.map((each, k) => [labels[k], each.norm]),
        style: "dashes",
        colour: COLOURS.neutral,
      },
      { name: "objective met", points: where(true), style: "bars", colour: COLOURS.good },
      { name: "objective not met", points: where(false), style: "bars", colour: COLOURS.bad },
    ].filter((series) => series.points.length > 0),
  });
}

/** @param {Situation["specificRisk"]} risk */
const worstRisk = (risk) =>
  risk
    ? [
        up(Math.max(risk.latency, risk.latencyOverServiceLife), 4),
        up(Math.max(risk.residual, risk.residualOverServiceLife), 4),
      ]
    : [undefined, undefined];

/** @param {Assessment} assessment */
export function normsDetails({ situations }) {
  const detailed = worstFirst(situations).filter((each) => each.deferrals.length > 0 || each.uncertainty);
  const risky = situations.some((each) => each.specificRisk);
  const unsafe = situations.filter((each) => each.specificRisk?.meets === false).map((each) => `“${each.top}”`);
  const hasHigher = situations.some((each) => each.highest > NOTABLY_HIGHER * higherAverage(each));
  const row = (/** @type {Situation} */ each) => [
    each.class,
    each.top,
    beside(each.perFlightHour, each.norm),
    beside(each.overServiceLife, each.norm),
    ...(hasHigher ? [beside(each.highest, each.norm)] : []),
    down(each.norm, 12),
    beside(each.margin, 1),
    each.meets,
    each.singleFailures.join("; "),
    ...(risky ? worstRisk(each.specificRisk) : []),
  ];
  const header = [
    "Class",
    "Top event",
    "Per flight hour",
    "Over the service life",
    ...(hasHigher ? ["Highest"] : []),
    "Objective",
    "Margin",
    "Met",
    "Single failures",
  ];
  return [
    againstNorms(situations),
    table(
      "Results by failure condition",
      risky ? [...header, "Latency", "Residual risk"] : header,
      situations.map((each) => row(each).with(0, classOf(each))),
      4,
      situations.map(row),
    ),
    note(
      "“Per flight hour” is the long-run average probability per flight hour. “Over the service life” is the same average over the service life of a new aircraft. " +
        "Both must meet the safety objective. " +
        (hasHigher
          ? "“Highest” also covers the mean of any samples, the flights with nothing deferred, and checks that use less than the full variation. It must meet the objective too, and the chart and the margin use it. "
          : "The chart and the margin use the higher of the two. ") +
        "The margin is the objective divided by the probability, so a margin below 1 does not meet the objective. The specific risk is the higher of its values in the long run and over the service life.",
    ),
    unsafe.length > 0 &&
      note(
        `The latency or the residual risk is above its limit for ${listed(unsafe)}. The default limits are 1e-3 for the latency and 1e-5 per flight hour for the residual risk.`,
      ),
    dispatchNote(situations),
    detailed
      .slice(0, MOST_SHOWN)
      .map((each) => [dispatchDetails(each), uncertaintyDetails(each.top, each.uncertainty, each.norm)]),
    detailed.length > MOST_SHOWN &&
      note(
        `Only the ${MOST_SHOWN} failure conditions with the smallest margins have their dispatch states and samples shown.`,
      ),
    latentFailureTable(situations),
  ];
}
