// The field for the unit of time, and the way in which a model goes on to another view with its unit.
import { choice } from "../form/controls.js";
import { field, onPage, redrawing } from "../form/form.js";
import { set } from "../form/pointer.js";
import { UNIT_NAMES, unitOf } from "../lib/units.js";

const [HOURS, ...OTHERS] = UNIT_NAMES;

/** @type {(label: string, help: string, ...first: unknown[]) => unknown} */
const unitField = (label, help, ...first) =>
  onPage(field(label, "/view/unit", redrawing(choice(...first, ...OTHERS)), help));

export const TIME_UNIT = unitField(
  "Time unit",
  "The unit of all times and rates in this view. If you change it, the numbers are not converted.",
  [undefined, HOURS, HOURS],
);

export const UNIT_OF_RECORDS = unitField(
  "Time unit, if no file names one",
  "The unit of the times in the records. A unit in the headers of a file is always used. The numbers are not converted.",
  [undefined, "not given"],
  HOURS,
);

/**
 * Gives a request the unit of its new model, and returns a note if the user might expect another unit.
 * @param {Record<string, any>} request
 * @param {string | undefined} unit The unit that the model's file names, if any.
 */
export function takeUnit(request, unit) {
  const previous = unitOf(request).name;
  if (!unit) {
    return previous === HOURS
      ? []
      : [
          `The file names no time unit, so the unit in the form was kept, which was ${previous}. If that is wrong, change “Time unit”.`,
        ];
  }
  set(request, "/view/unit", unit === HOURS ? undefined : unit);
  const hasTimes = ["times", "time", "horizon", "grid", "towards"].some((key) => request[key] != null);
  return unit !== previous && hasTimes
    ? [`The file changed the time unit from ${previous} to ${unit}. The times that you had entered were not converted.`]
    : [];
}

/**
 * Returns work for another view. That view shows hours unless it is told otherwise, so an unknown unit gets a note.
 * @param {Record<string, unknown>} request
 * @param {string | undefined} unit
 */
export const inUnitOf = (request, unit) => ({
  request: unit && unit !== HOURS ? { ...request, view: { unit } } : request,
  notes: unit ? [] : ["The records gave no time unit, so hours were assumed. If that is wrong, change “Time unit”."],
});
