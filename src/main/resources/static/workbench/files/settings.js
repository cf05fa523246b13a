// The settings of one file. In a request, their names start with the name of the file's part, as in
// "removals.dateOrder". A name without that prefix, which older requests have, applies to every file.
import { keepStored, stored } from "../lib/storage.js";

/** @typedef {string | number | boolean | string[]} Value */
/** @typedef {Record<string, Value | undefined>} Settings The values by their names, without a prefix. */
/** @typedef {{headers: string[], settings: Settings, file: string}} Layout The settings of the last file with these headers. */

const MAX_LAYOUTS = 50;

/** @type {WeakMap<File, string[]>} The parts whose layouts were remembered from each file. */
const remembered = new WeakMap();

/** These describe one file's data, and not its layout. */
const NOT_REUSED = ["year"];

/**
 * Returns the settings that apply to a part.
 * @param {Record<string, any>} request
 * @param {string} part
 * @param {string[]} names
 * @returns {Settings}
 */
export function settingsIn(request, part, names) {
  const all = names.map((name) => [name, request[`${part}.${name}`] ?? request[name]]);
  return Object.fromEntries(all.filter(([, value]) => value != null));
}

/**
 * Returns a list from the settings of a reading, where it is written as in a query.
 * @param {{settings?: Record<string, string>} | undefined} reading
 * @param {string} part
 * @param {string} name
 * @returns {string[] | undefined}
 */
export function listIn(reading, part, name) {
  const text = reading?.settings?.[`${part}.${name}`];
  return text?.startsWith('["') ? JSON.parse(text) : text?.split(",").filter(Boolean);
}

/** @type {(some: string[], others: string[]) => boolean} */
export const sameHeaders = (some, others) =>
  some.toSorted().join("\n").toLowerCase() === others.toSorted().join("\n").toLowerCase();

/**
 * Returns the layouts that this browser remembers for a part, the newest first.
 * @param {string} part
 * @returns {Promise<Layout[]>}
 */
export async function layoutsOf(part) {
  return (await stored(["layouts", part])) ?? [];
}

/** @type {(part: string, headers: string[]) => Promise<Layout[]>} */
const layoutsUnlike = async (part, headers) =>
  (await layoutsOf(part)).filter((layout) => !sameHeaders(layout.headers, headers));

/**
 * Forgets a layout if it came from this very file, which now has no settings.
 * @param {string} part
 * @param {string[]} headers
 * @param {File} file
 */
export async function forgetIfUndone(part, headers, file) {
  if (remembered.get(file)?.includes(part)) {
    await keepStored([[["layouts", part], await layoutsUnlike(part, headers)]]);
  }
}

/**
 * Remembers the settings with which a file was read, for the next file with the same headers.
 * @param {string} part
 * @param {{headers: string[], settings: Settings, file: File}} layout
 */
export async function remember(part, { headers, settings, file }) {
  const reusable = Object.entries(settings).filter(([name]) => !NOT_REUSED.includes(name));
  if (reusable.length > 0) {
    remembered.set(file, [...(remembered.get(file) ?? []), part]);
    const others = await layoutsUnlike(part, headers);
    const layouts = [{ headers, settings: Object.fromEntries(reusable), file: file.name }, ...others];
    await keepStored([[["layouts", part], layouts.slice(0, MAX_LAYOUTS)]]);
  }
}
