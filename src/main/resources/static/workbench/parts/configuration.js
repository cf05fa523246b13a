// The tables that only some fleets need: part families, robberies, pending findings, and units past their hard time.
import { table } from "../figures/results.js";
import { note } from "../lib/dom.js";
import { format } from "../lib/numbers.js";
import { down } from "../lib/rounding.js";

/**
 * @typedef {object} PartFigures
 * @property {?string} family
 * @property {?number} unitHours
 * @property {number} unscheduled
 * @property {number} convenience
 * @property {number} pending
 * @property {?number} mtbur
 * @property {?number} mtbf
 */

/** @typedef {{aircraft: string, position: ?string, serial: ?string, count: number, age: number, ageKnown: boolean}} Unit */

/** @param {Record<string, PartFigures>} parts */
export function membersTable(parts) {
  const rows = Object.entries(parts)
    .filter(([, part]) => part.family != null)
    .map(([name, part]) => [part.family, name, part.unitHours ?? "unknown", part.unscheduled, part.mtbur, part.mtbf]);
  return (
    rows.length > 0 && [
      table(
        "Part numbers in families",
        ["Family", "Part number", "Unit hours", "Removals", "MTBUR, h", "MTBF, h"],
        rows,
      ),
      note(
        "The part numbers of a family fill the same positions. The alert, the trend and the spares are given for the whole family.",
      ),
    ]
  );
}

/** @param {Record<string, PartFigures>} parts */
export function otherRemovalsTable(parts) {
  const rows = Object.entries(parts)
    .filter(([, part]) => part.convenience + part.pending > 0)
    .map(([name, part]) => [name, part.convenience, part.pending]);
  return (
    rows.length > 0 &&
    table(
      "Robberies and pending findings",
      ["Part", "Robberies and swaps (not in the rates)", "Pending findings (counted as failures)"],
      rows,
    )
  );
}

/** @param {{name: string, interval: number, pastHardTime: ?Unit[]}[]} items */
export function pastHardTimeTable(items) {
  const rows = items.flatMap(({ name, interval, pastHardTime }) =>
    (pastHardTime ?? []).map(({ aircraft, position, serial, count, age, ageKnown }) => [
      name,
      aircraft,
      position ?? (count > 1 ? `${count} positions` : null),
      serial,
      ageKnown ? Math.round(age) : `at least ${format(Math.floor(age), 6)}`,
      down(interval),
    ]),
  );
  return (
    rows.length > 0 &&
    table(
      "Installed units that are past their hard time",
      ["Item", "Aircraft", "Position", "Serial number", "Age, h", "Interval, h"],
      rows,
      6,
    )
  );
}
