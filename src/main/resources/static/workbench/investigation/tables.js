// The tables of an investigation.
import { table } from "../figures/results.js";
import { note } from "../lib/dom.js";
import { listed } from "../lib/numbers.js";
import { down, up } from "../lib/rounding.js";
import { termOf } from "../lib/wording.js";
import { FACTORS, nounOf, rankedAircraft } from "./terms.js";

/** @import {Factor, Group, Installation, Investigation} from "./terms.js" */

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
 * @param {[string, Factor]} entry
 */
function findingOf({ causes, confidence }, [name, { pValue, confoundedWith }]) {
  if (causes.includes(name)) {
    return "SIGNIFICANT";
  }
  if (confoundedWith.length > 0) {
    return `cannot be told apart from ${listed(confoundedWith.map((other) => (other === "aircraft" ? "a single aircraft" : nounOf(other))))}`;
  }
  return (pValue ?? 1) < 1 - confidence ? "not significant, because several factors were tested" : "not significant";
}

/**
 * @param {Investigation} answer
 * @param {(message: string) => string} reword
 */
export function findingsTables(answer, reword) {
  const findings = Object.entries(answer.factors).map((entry) => [
    FACTORS[entry[0]],
    findingOf(answer, entry),
    entry[1].pValue,
  ]);
  const reasons = Object.entries(answer.notAnalysed).map(([name, why]) => [
    FACTORS[name] ?? "Rogue units",
    reword(why),
  ]);
  return [
    findings.length > 0 && [
      table("Findings by factor", ["Factor", "Finding", "p-value"], findings, 2),
      note(`The p-values allow for ${listed(["the other factors", ...answer.testsAdjustedFor])}.`),
    ],
    reasons.length > 0 && table("Not analysed", ["Factor", "Reason"], reasons),
  ];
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

/** @type {(stay: Installation) => string} */
const lastSeen = ({ removal, aircraft, position, to }) =>
  removal
    ? `removed from ${aircraft} on ${to}`
    : `STILL INSTALLED on ${aircraft}${position ? `, position ${position}` : ""}`;

/** @param {Investigation} answer */
export const roguesTable = ({ rogues }) =>
  table(
    "Rogue units",
    ["Serial number", "Removals", "No fault found", "Unit hours", "Expected removals", "p-value", "Last seen"],
    rogues.map((each) => [
      each.serial,
      each.unscheduled,
      each.noFaultFound,
      each.unitHours,
      each.expected,
      each.pValue,
      lastSeen(each.history[each.history.length - 1]),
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
