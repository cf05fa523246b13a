// Before and after: an earlier result's figures beside the present ones, and what was changed between them.
import { table } from "../figures/results.js";
import { differences } from "../form/pointer.js";
import { el } from "../lib/dom.js";
import { counted, format } from "../lib/numbers.js";

const MOST_LISTED = 20;
const LONGEST_COMPARED = 100_000;

/** Takes two lists of [label, value, unit]. */
export function beforeAndAfter(before, after) {
  const byLabel = (list) => new Map(list.map(([label, value, unit]) => [unit ? `${label}, ${unit}` : label, value]));
  const [earlier, later] = [before, after].map((list) => byLabel(list.filter(Boolean)));
  const rows = [...new Set([...later.keys(), ...earlier.keys()])].map((label) => {
    const [was, is] = [earlier.get(label), later.get(label)];
    const ratio = typeof was === "number" && typeof is === "number" && was !== 0 ? is / was : null;
    return [label, was, is, was === is || (was ?? is) == null ? "" : (ratio ?? "changed")];
  });
  return table("Before and after", ["Figure", "Before", "After", "After over before"], rows, 5);
}

/** Names the cells that differ if two small tables have one shape, and else only the files. */
async function ofFiles(before, after) {
  const [was, is] = await Promise.all([before, after].map((file) => file.text()));
  if (was === is) {
    return [];
  }
  const cells = (text) =>
    text
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(/[,;\t]/));
  const [earlier, later] =
    Math.max(was.length, is.length) < LONGEST_COMPARED && !`${was}${is}`.match(/["\0]/) ? [was, is].map(cells) : [];
  if (!earlier || earlier.length !== later.length || earlier.some((row, r) => row.length !== later[r].length)) {
    return [`${before.name} gave way to ${after.name}`];
  }
  return later.flatMap((row, r) =>
    row.flatMap((cell, k) =>
      cell === earlier[r][k]
        ? []
        : `${after.name}, row ${r + 1} (${row[0]}), ${later[0][k]}: from ${earlier[r][k] || "empty"} to ${cell || "empty"}`,
    ),
  );
}

/** Lists the inputs that differ; `labelAt` names a pointer. */
export async function changedInputs(before, after, labelAt) {
  const spelt = (value) =>
    value instanceof File
      ? value.name
      : Array.isArray(value) && typeof value[0] !== "object"
        ? value.join(", ")
        : value && typeof value === "object"
          ? "given"
          : format(value, 10);
  const describe = ([pointer, was, is]) =>
    was instanceof File && is instanceof File
      ? ofFiles(was, is)
      : `${labelAt(pointer) ?? pointer.slice(1).replaceAll("/", ", ")}: from ${spelt(was)} to ${spelt(is)}`;
  const all = (await Promise.all(differences(before, after).map(describe))).flat();
  const shown =
    all.length > MOST_LISTED
      ? [...all.slice(0, MOST_LISTED), `and ${counted(all.length - MOST_LISTED, "more change")}`]
      : all;
  return shown.map((sentence) => el("li", {}, sentence));
}
