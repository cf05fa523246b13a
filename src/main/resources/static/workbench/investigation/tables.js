// The tables of an investigation.
import { table } from "../figures/results.js";
import { listed } from "../lib/numbers.js";
import { down, up } from "../lib/rounding.js";
import { termOf } from "../lib/wording.js";
import { FACTORS, nounOf, rankedAircraft } from "./terms.js";

/** @import {Factor, Group, Investigation} from "./terms.js" */

const FIGURES = ["Removals", "Unit hours", "Raw ratio", "Adjusted ratio", "Lower bound", "Upper bound"];

/** @type {(group: Group) => unknown[]} */
const figuresOf = (group) => [
  group.unscheduled,
  group.unitHours,
  group.rawRatio,
  group.rateRatio,
  down(group.lower, 3),
  up(group.upper, 3),
];

/**
 * @param {Investigation} answer
 * @param {(message: string) => string} reword
 */
export function findingsTable({ factors, causes, notAnalysed }, reword) {
  const row = (/** @type {[string, Factor]} */ [name, { pValue, confoundedWith }]) => [
    FACTORS[name],
    causes.includes(name) ? "significant" : pValue == null ? "cannot be tested" : "not significant",
    pValue,
    confoundedWith.length > 0 ? `The records cannot separate it from: ${listed(confoundedWith.map(nounOf))}.` : null,
  ];
  return table(
    "Findings by factor",
    ["Factor", "Finding", "p-value", "Why"],
    [
      ...Object.entries(factors).map(row),
      ...Object.entries(notAnalysed).map(([name, why]) => [
        FACTORS[name] ?? "Rogue units",
        "not analysed",
        null,
        reword(why),
      ]),
    ],
    2,
  );
}

/** @param {Investigation} answer */
export function groupTables({ factors: { aircraft, ...others } }) {
  const rows = Object.entries(others).flatMap(([factor, { groups }]) =>
    Object.entries(groups).map(([name, group]) => [FACTORS[factor], name, ...figuresOf(group)]),
  );
  return [
    rows.length > 0 && table("All groups", ["Factor", "Group", ...FIGURES], rows, 3),
    aircraft &&
      table(
        "All aircraft",
        ["Aircraft", ...FIGURES],
        rankedAircraft(aircraft).map(([name, group]) => [name, ...figuresOf(group)]),
        3,
      ),
  ];
}

/** @param {Investigation} answer */
export const roguesTable = ({ rogues }) =>
  table(
    "Rogue units",
    ["Serial number", "Removals", "No fault found", "Unit hours", "Expected removals", "p-value"],
    rogues.map((each) => [
      each.serial,
      each.unscheduled,
      each.noFaultFound,
      each.unitHours,
      each.expected,
      each.pValue,
    ]),
    2,
  );

/** @param {Investigation} answer */
export const installationsTable = ({ rogues }) =>
  table(
    "Installations of the rogue units",
    ["Serial number", "Aircraft", "Position", "From", "To", "Hours", "Removal", "Finding", "Sent to"],
    rogues.flatMap(({ serial, history }) =>
      history.map((stay) => [
        serial,
        stay.aircraft,
        stay.position,
        stay.from,
        stay.to,
        stay.hours,
        stay.removal === "convenience" ? "robbery or swap" : (stay.removal ?? "still installed"),
        termOf(stay.finding),
        stay.shop,
      ]),
    ),
    2,
  );
