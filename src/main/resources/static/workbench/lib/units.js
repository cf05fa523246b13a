// The unit of time of a request. The service converts no units, so the page keeps the unit in `view.unit`.

/**
 * @typedef {object} TimeUnit
 * @property {string} name Such as "days".
 * @property {string} singular Such as "day".
 * @property {string} symbol What follows a time: "h" or "days".
 * @property {string} perUnit What follows a rate: "1/h" or "1/day".
 */

/** The first is the default. */
export const UNIT_NAMES = ["hours", "cycles", "days", "weeks", "months", "years", "minutes", "seconds"];

/** @type {(name?: string) => TimeUnit} */
export function timeUnit(name = UNIT_NAMES[0]) {
  const singular = name.replace(/s$/, "");
  const isHours = name === UNIT_NAMES[0];
  return { name, singular, symbol: isHours ? "h" : name, perUnit: `1/${isHours ? "h" : singular}` };
}

/** @type {(request: {view?: {unit?: string}}) => TimeUnit} */
export const unitOf = (request) => timeUnit(request.view?.unit && String(request.view.unit));

/**
 * Returns the name of the unit that a file gives its times or rates, if it gives one.
 * @param {{columnRoles?: {role?: string, unit?: string | null}[]} | null | undefined} reading
 */
export function unitInFile(reading) {
  const written = (reading?.columnRoles ?? []).flatMap(
    (column) => (column.role && !column.role.startsWith("covariate ") && column.unit) || [],
  );
  return UNIT_NAMES.find((name) => written.some((text) => text.includes(timeUnit(name).singular)));
}

/**
 * Returns the name of the unit of some records' times, if their file or the user has given one.
 * @param {{reading?: Parameters<typeof unitInFile>[0]}} answer
 * @param {{view?: {unit?: string}}} request
 */
export const unitOfRecords = ({ reading }, { view }) => unitInFile(reading) ?? view?.unit;

/** @type {(name: string | undefined) => string | undefined} A unit that is not known has no symbol. */
export const symbolOf = (name) => name && timeUnit(name).symbol;

/** @type {(label: string, name: string | undefined) => string} Adds the unit to a label, if it is known. */
export const withUnit = (label, name) => (name ? `${label}, ${symbolOf(name)}` : label);

/**
 * Puts a label or a help text of the page, which is written for hours, into another unit.
 * @param {string} text
 * @param {TimeUnit} unit
 */
export const inUnit = (text, unit) =>
  text
    .replace(/, 1\/h$/, `, ${unit.perUnit}`)
    .replace(/(?<=, (ln )?)h$/, unit.symbol)
    .replace(/\bper hour\b/g, `per ${unit.singular}`);
