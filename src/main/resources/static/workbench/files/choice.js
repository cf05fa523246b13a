// The list box with which a setting of a file is chosen.
import { el } from "../lib/dom.js";

/**
 * Returns a list box whose first entry means that nothing is chosen.
 * @template T
 * @param {string} label
 * @param {[T, string][]} offered Each value with its text.
 * @param {T | undefined} current
 * @param {(value: T | undefined) => unknown} choose
 */
export function select(label, offered, current, choose, otherwise = "Detect from the file") {
  const all = [[undefined, otherwise], ...offered];
  const input = el(
    "select",
    { "aria-label": label, onchange: () => choose(all[input.selectedIndex][0]) },
    all.map(([value, text]) => el("option", { selected: value === current }, text)),
  );
  return el("label", { class: "field" }, el("span", {}, label), input);
}

/**
 * Returns the changes that put an item into one of some lists, and take it out of the others.
 * @param {string} item
 * @param {string | undefined} to
 * @param {[string, string][]} lists The name of each list, with its text.
 * @param {Record<string, any>} settings
 */
export function moved(item, to, lists, settings) {
  const changed = ([list]) => {
    const items = [...(settings[list] ?? []).filter((other) => other !== item), ...(list === to ? [item] : [])];
    return [list, items.length > 0 ? items : undefined];
  };
  return Object.fromEntries(lists.map(changed));
}
