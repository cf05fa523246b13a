// The Weibull regression of a removal list on its covariates.
import { table } from "../figures/results.js";
import { note } from "../lib/dom.js";
import { format, listed } from "../lib/numbers.js";
import { down, up } from "../lib/rounding.js";
import { symbolOf } from "../lib/units.js";

/**
 * @typedef {{lower: number | null, upper: number | null}} Bounds
 * @typedef {Bounds & {coefficient: number, coefficientBounds: Bounds, lifeRatio: number | null}} Effect
 * @typedef {object} Regression
 * @property {number} shape
 * @property {Bounds} shapeBounds
 * @property {number} intercept
 * @property {Record<string, Effect>} effects
 * @property {Record<string, string>} references
 * @property {{shape: number, scale: number} | null} distribution
 * @property {Bounds | null} scaleBounds
 */

const MOST_NAMED = 10;

/** @type {(value: number, bounds: Bounds | null) => string} */
const within = (value, bounds) =>
  `${format(value, 4)} (${down(bounds?.lower, 4) ?? "no bound"} to ${up(bounds?.upper, 4) ?? "no bound"})`;

/**
 * @param {Regression} regression
 * @param {string | undefined} unit
 */
export function regressionVerdict({ shape, shapeBounds, effects, distribution, scaleBounds }, unit) {
  const clear = Object.entries(effects)
    .filter(([, { coefficientBounds: bounds }]) => (bounds.lower ?? 0) > 0 || (bounds.upper ?? 0) < 0)
    .map(([name, { coefficient }]) => `${name} (${coefficient > 0 ? "longer" : "shorter"} life)`);
  return [
    clear.length > 0
      ? `The life is associated with ${listed(clear, MOST_NAMED)}.`
      : "No covariate has a clear effect on the life.",
    `The Weibull shape of the regression is ${within(shape, shapeBounds)}.`,
    distribution &&
      `At the given values, the scale is ${[within(distribution.scale, scaleBounds), symbolOf(unit)].filter(Boolean).join(" ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * @param {Regression} regression
 * @param {number} confidence
 */
export function regressionTable({ effects, references, intercept }, confidence) {
  const changeOf = (/** @type {string} */ name) => {
    const category = Object.keys(references).find((each) => name.startsWith(`${each}=`));
    return category === undefined ? "a step of 1" : `in place of ${references[category]}`;
  };
  const bound = (/** @type {string} */ side) => `${side} ${format(100 * confidence)}% bound`;
  return [
    table(
      "Effects of the covariates on the life",
      ["Covariate", "Change", "Life ratio", bound("Lower"), bound("Upper"), "Coefficient"],
      Object.entries(effects).map(([name, effect]) => [
        name,
        changeOf(name),
        effect.lifeRatio,
        down(effect.lower, 5),
        up(effect.upper, 5),
        effect.coefficient,
      ]),
      5,
    ),
    note(
      `A life ratio of 0.5 means that the change halves the life, if the other covariates stay the same. The natural logarithm of the Weibull scale is ${format(intercept)} plus each coefficient times its covariate. The plot and the distributions below ignore the covariates.`,
    ),
  ];
}
