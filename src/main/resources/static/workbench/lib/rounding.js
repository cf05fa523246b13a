// Numbers that must not be rounded to the nearest digit: limits, bounds, and values that are compared with a limit.
import { format } from "./numbers.js";

/** More digits than these show the rounding errors of the computation. */
const RELIABLE_DIGITS = 12;
const MAX_DIGITS = 17;

/** A number with the text that shows it. Saved tables and comparisons use the number. */
export class Rounded {
  /**
   * @param {number} value
   * @param {string} text
   */
  constructor(value, text) {
    this.value = value;
    this.text = text;
  }

  toString() {
    return this.text;
  }
}

/** @type {(cell: unknown) => any} */
export const unrounded = (cell) => (cell instanceof Rounded ? cell.value : cell);

/**
 * @param {number | null | undefined} value
 * @param {number} digits
 * @param {1 | -1} direction
 */
function towards(value, digits, direction) {
  if (typeof value !== "number") {
    return value;
  }
  const reliable = Number(value.toPrecision(Math.max(digits, RELIABLE_DIGITS)));
  const nearest = Number(format(reliable, digits));
  const exponent = Number(reliable.toExponential().split("e")[1]);
  // A number below 1e9 is shown with all its whole digits.
  const lastDigit = 10 ** Math.min(exponent + 1 - digits, exponent < 9 ? 0 : exponent);
  const isSafe = direction * (nearest - reliable) >= 0;
  return new Rounded(value, format(isSafe ? nearest : nearest + direction * lastDigit, digits));
}

/**
 * Rounds an interval, an upper limit or a lower confidence bound, so that it is never shown larger than it is.
 * @param {number | null | undefined} value
 */
export const down = (value, digits = 6) => towards(value, digits, -1);

/**
 * Rounds a lower limit or an upper confidence bound, so that it is never shown smaller than it is.
 * @param {number | null | undefined} value
 */
export const up = (value, digits = 6) => towards(value, digits, 1);

/**
 * Rounds a value, with enough digits to show on which side of a limit it lies.
 * @param {number | null | undefined} value
 * @param {number | null | undefined} limit
 */
export function beside(value, limit, digits = 4) {
  if (typeof value !== "number" || typeof limit !== "number") {
    return value;
  }
  const showsSide = (/** @type {number} */ count) =>
    Math.sign(Number(format(value, count)) - limit) === Math.sign(value - limit) &&
    format(value, count) !== format(limit, count);
  let count = digits;
  while (value !== limit && count < MAX_DIGITS && !showsSide(count)) {
    count++;
  }
  return new Rounded(value, format(value, count));
}

/**
 * Rounds an availability or a reliability down, with enough digits to show how far it is below 1.
 * @param {number} value
 * @param {number} complement 1 minus the value, which keeps its precision when it is small.
 */
export function belowOne(value, complement) {
  const digits = complement > 0 ? Math.max(6, 2 + Math.ceil(-Math.log10(complement))) : 6;
  return digits > RELIABLE_DIGITS ? new Rounded(value, `1 − ${up(complement, 3)}`) : down(value, digits);
}
