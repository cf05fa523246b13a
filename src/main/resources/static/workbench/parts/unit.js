// The field for the unit of time, and the way in which a model goes on to another view with its unit.
import { choice } from "../form/controls.js";
import { field, onPage, redrawing } from "../form/form.js";
import { UNIT_NAMES } from "../lib/units.js";

const [HOURS, ...OTHERS] = UNIT_NAMES;

/** @type {(help: string, ...first: unknown[]) => unknown} */
const unitField = (help, ...first) =>
  onPage(field("Time unit", "/view/unit", redrawing(choice(...first, ...OTHERS)), help));

export const TIME_UNIT = unitField(
  "The unit of all times and rates in this view. If you change it, the numbers are not converted.",
  [undefined, HOURS, HOURS],
);

export const UNIT_OF_RECORDS = unitField(
  "The unit of the times in the records. If the file names a unit, that unit is used. The numbers are not converted.",
  [undefined, "not given"],
  HOURS,
);

/**
 * Returns work for another view. That view shows hours unless it is told otherwise, so an unknown unit gets a note.
 * @param {Record<string, unknown>} request
 * @param {string | undefined} unit
 */
export const inUnitOf = (request, unit) => ({
  request: unit && unit !== HOURS ? { ...request, view: { unit } } : request,
  notes: unit ? [] : ["The records gave no time unit, so hours were assumed. If that is wrong, change “Time unit”."],
});
