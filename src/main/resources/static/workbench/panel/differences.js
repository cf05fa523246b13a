// Finds the inputs in which two requests differ. Rows are paired by their names, so a removed row changes no other.
import { isPlain } from "../form/pointer.js";

/**
 * @typedef {object} Difference
 * @property {string} pointer The place in the later request, or in the earlier one if it was removed.
 * @property {Map<string, string>} rowNames The names of the rows on the way to that place, by their pointers.
 * @property {unknown} before
 * @property {unknown} after
 */

/** @type {(value: any) => boolean} */
const holdsParts = (value) => isPlain(value) || (Array.isArray(value) && value.some(holdsParts));

/** @type {(row: any) => string | undefined} */
const nameOf = (row) => row?.name ?? row?.top ?? (row?.from && row.to ? `${row.from} to ${row.to}` : undefined);

/**
 * Returns the rows by a key that is their name, or their place if they have none.
 * @param {unknown[]} rows
 */
function keyed(rows) {
  /** @type {Map<string | undefined, number>} */
  const counts = new Map();
  return new Map(
    rows.map((row, index) => {
      const name = nameOf(row);
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return [`${counts.get(name)} ${name}`, { row, index, name }];
    }),
  );
}

/**
 * @param {any} before
 * @param {any} after
 * @param {Map<string, string>} rowNames
 * @returns {Difference[]}
 */
export function differences(before, after, pointer = "", rowNames = new Map()) {
  const isGroup = [before, after].every((value) => value == null || holdsParts(value)) && holdsParts(before ?? after);
  if (isGroup && [before, after].every((value) => value == null || Array.isArray(value))) {
    const [earlier, later] = [keyed(before ?? []), keyed(after ?? [])];
    return [...new Map([...earlier, ...later])].flatMap(([key, { index, name }]) => {
      const at = `${pointer}/${index}`;
      const names = name === undefined ? rowNames : new Map([...rowNames, [at, name]]);
      const [was, is] = [earlier.get(key)?.row, later.get(key)?.row];
      return was && is ? differences(was, is, at, names) : [{ pointer: at, rowNames: names, before: was, after: is }];
    });
  }
  const keys = isGroup ? Object.keys({ ...before, ...after }) : [];
  if (keys.length > 0) {
    return keys.flatMap((key) => differences(before?.[key], after?.[key], `${pointer}/${key}`, rowNames));
  }
  // Two files are reported, since only their contents can show whether they differ.
  const hasFile = [before, after].flat().some((each) => each instanceof File);
  const same = before === after || (!hasFile && JSON.stringify(before) === JSON.stringify(after));
  return same ? [] : [{ pointer, rowNames, before, after }];
}
