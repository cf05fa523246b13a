// Before and after: an earlier result's figures beside the present ones, and what was changed between them.
import { table } from "../figures/results.js";
import { counted, format } from "../lib/numbers.js";
import { unrounded } from "../lib/rounding.js";
import { differences } from "./differences.js";
import { splitCells } from "../lib/call.js";

const MOST_LISTED = 20;
const LONGEST_COMPARED = 100_000;

/** Returns the answer to a view's request. `post` sends a request to a path. */
export const solved = (spec, request, post) =>
  spec.solve ? spec.solve(request, post) : post(spec.path, { ...request, ...spec.fixed });

/** Returns the figures of an answer that a comparison shows. */
export function comparable(spec, answer, request) {
  return [...spec.figures(answer, request), ...(spec.compared?.(answer, request) ?? [])];
}

/** Takes two lists of [label, value, unit]. */
export function beforeAndAfter(before, after) {
  const byLabel = (list) => new Map(list.map(([label, value, unit]) => [unit ? `${label}, ${unit}` : label, value]));
  const [earlier, later] = [before, after].map((list) => byLabel(list.filter(Boolean)));
  const rows = [...new Set([...later.keys(), ...earlier.keys()])].map((label) => {
    const shown = [earlier.get(label), later.get(label)];
    const [was, is] = shown.map(unrounded);
    const ratio = typeof was === "number" && typeof is === "number" && was !== 0 ? is / was : null;
    const change = !earlier.has(label) ? "added" : !later.has(label) ? "removed" : "changed";
    return [label, ...shown, was === is || (was ?? is) == null ? "" : (ratio ?? change)];
  });
  return table("Before and after", ["Result", "Before", "After", "Ratio, after / before"], rows, 5);
}

/** Returns the rows of a small table by their first cells, if its header is in the first row and those cells all differ. */
function namedRows(text) {
  const start = text.length < LONGEST_COMPARED && !text.includes("\0") ? text.split("\n", 1)[0] : "";
  const delimiter = ["\t", ";", ","].find((each) => start.includes(each));
  const [header, ...lines] = delimiter ? splitCells(text, delimiter).filter((cells) => cells.some(Boolean)) : [];
  const rows = new Map(lines.map((cells) => [cells[0], cells]));
  const isPlain = header && rows.size === lines.length && lines.every((cells) => cells.length <= header.length);
  return isPlain ? { header, rows } : undefined;
}

/** Names the rows and cells that differ if two files are such tables with the same header, and else only the files. */
async function ofFiles(before, after) {
  const [was, is] = await Promise.all([before, after].map((file) => file.text()));
  const [earlier, later] = [was, is].map(namedRows);
  if (!earlier || String(earlier.header) !== String(later?.header)) {
    return was === is
      ? []
      : [`${before.name} was replaced by ${before.name === after.name ? "a changed version" : after.name}`];
  }
  return [...new Map([...earlier.rows, ...later.rows]).keys()].flatMap((name) => {
    const [from, to] = [earlier.rows.get(name), later.rows.get(name)];
    const place = `${after.name}, “${name}”`;
    return from && to
      ? later.header.flatMap((title, k) =>
          (from[k] ?? "") === (to[k] ?? "")
            ? []
            : `${place}, ${title}: from ${from[k] || "empty"} to ${to[k] || "empty"}`,
        )
      : `${place}: ${to ? "added" : "removed"}`;
  });
}

function spelt(value) {
  if (value == null) {
    return "not set";
  }
  if ([value].flat()[0] instanceof File) {
    return [value]
      .flat()
      .map((file) => file.name)
      .join(", ");
  }
  const isList = Array.isArray(value) && typeof value[0] !== "object";
  return typeof value === "object" && value !== null && !isList
    ? "given"
    : [value]
        .flat()
        .map((each) => format(each, 10))
        .join(", ");
}

/** Returns a sentence for each input that differs, by the `labels` of their form. */
export async function changedInputs(before, after, labels) {
  const describe = ({ pointer, rowNames, before: was, after: is }) => {
    const [earlier, later] = [was, is].map((value) => [value].flat().filter((each) => each instanceof File));
    if (earlier.length > 0 && earlier.length === later.length) {
      return Promise.all(earlier.map((file, k) => ofFiles(file, later[k])));
    }
    const change = /\/\d+$/.test(pointer) ? (is ? "added" : "removed") : `from ${spelt(was)} to ${spelt(is)}`;
    return `${labels.ofPlace(pointer.replace(/^\/files/, ""), rowNames)}: ${change}`;
  };
  const found = differences(before, after);
  // These parts of a graph follow its transitions, so they are listed only if nothing else differs.
  const entered = found.filter(({ pointer }) => !/\/model\/(covariance|states)\b/.test(pointer));
  const all = (await Promise.all((entered.length > 0 ? entered : found).map(describe))).flat(2);
  return all.length > MOST_LISTED
    ? [...all.slice(0, MOST_LISTED), `and ${counted(all.length - MOST_LISTED, "more change")}`]
    : all;
}
