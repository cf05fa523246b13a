// Why a part comes off: its rogue units, and the factors with which its removal rate is associated.
import { number, several, text, wideText } from "../form/controls.js";
import { field, needed } from "../form/form.js";
import { forestPlot } from "../investigation/forestPlot.js";
import { findingsTables, groupTables, installationsTable, roguesTable } from "../investigation/tables.js";
import { FACTORS, nounOf, withPeriod } from "../investigation/terms.js";
import { timeLine } from "../investigation/timeLine.js";
import { cards, note } from "../lib/dom.js";
import { listed } from "../lib/numbers.js";
import { exampleAirline, exampleOperator, FLEET_FILES, fleetFields, fleetSharing, typeField } from "../parts/fleet.js";

/** @import {Investigation} from "../investigation/terms.js" */

const SHARED = fleetSharing({});

/** @param {Investigation} answer */
const howToRead = ({ adjustedFor, rogues, factors }) =>
  note(
    "A rate ratio of 2 means twice as many unscheduled removals per unit hour as in the reference group. ",
    `The raw ratio compares the groups as they are. The adjusted ratio allows for ${listed(["the other factors", ...adjustedFor])}. `,
    "An aircraft is compared with the whole fleet (raw), and with its expected removals (adjusted). ",
    "Bounds that exclude 1 are not enough to make a factor significant, because among many groups some differ by chance. ",
    Object.values(factors).some(({ groups }) => "unknown" in groups) && "The group “unknown” is in no test. ",
    rogues.length > 0 && "The rogue units are left out. ",
    "These are associations, and do not prove a cause.",
  );

export const investigation = {
  id: "investigation",
  title: "Investigation of a part",
  result: "Why the part comes off",
  path: "/fleet/investigation",
  keys: "removals utilisation parts aircraft installed dateOrder part by confidence newAtStart from asOf type",
  method:
    "Each serial number is tested by its share of the unscheduled removals, given its share of the expected removals. Without the rogue units that this finds, a Poisson regression gives the rate ratio of each group, adjusted for the other factors, with profile-likelihood confidence bounds. " +
    "The test of each factor also allows for the age of the units. Holm's correction allows for the number of factors and of serial numbers, so a p-value must be well below 1 minus the confidence level to be significant.",
  example: async () => ({ files: await exampleAirline(), part: "brake temperature sensor", newAtStart: true }),
  operator: async () => ({ files: await exampleOperator(), part: "bleed valve" }),
  takes: FLEET_FILES,
  shared: SHARED,
  fields: () => [
    needed(
      "Part",
      "/part",
      wideText,
      "The name of the part, as it is written in the removals. To compare part numbers, enter the name of their family.",
    ),
    field(
      "Factors",
      "/by",
      several(Object.keys(FACTORS).length, ...Object.entries(FACTORS)),
      "Each factor is adjusted for the others, so leave out only those that cannot matter. Rogue units are always searched for.",
    ),
    field(
      "First month",
      "/from",
      text,
      "Write the month in the form 2025-01. Use it to investigate only a recent problem. The default is the first month of the utilisation.",
    ),
    typeField("Give a type from the list of aircraft to use only its aircraft. Leave this empty for the whole fleet."),
    field(
      "Confidence level",
      "/confidence",
      number,
      "If nothing is wrong, this is the probability that no factor is called significant. It applies to the rogue units and to the bounds too. The default is 0.95.",
    ),
    fleetFields(SHARED),
  ],
  verdict: (/** @type {Investigation} */ answer, /** @type {{type?: string}} */ { type }) =>
    `${type ? `On the aircraft type ${type}, ` : ""}${withPeriod(answer)}`,
  figures: (/** @type {Investigation} */ { unscheduled, unitHours, rogues, causes, notAnalysed }) => [
    ["Unscheduled removals", unscheduled],
    ["Unit hours", Math.round(unitHours), "h"],
    ["Rogue units", "rogues" in notAnalysed ? "not analysed" : rogues.length],
    ["Significant factors", listed(causes.map(nounOf), causes.length) || "none"],
  ],
  compared: (/** @type {Investigation} */ { factors: { aircraft: _, ...factors } }) =>
    Object.entries(factors).flatMap(([factor, { groups, reference }]) =>
      Object.entries(groups)
        .filter(([name]) => name !== reference)
        .map(([name, group]) => [`${FACTORS[factor]} ${name} against ${reference}, rate ratio`, group.rateRatio]),
    ),
  /** @type {(answer: Investigation, request: unknown, context: {reword: (message: string) => string}) => unknown[]} */
  render: (answer, _, { reword }) => [
    answer.rogues.length > 0 && [
      timeLine(answer),
      note("Each bar is one installation. The table of installations below gives their aircraft and dates."),
      roguesTable(answer),
    ],
    Object.keys(answer.factors).length > 0 && [forestPlot(answer), howToRead(answer)],
    findingsTables(answer, reword),
  ],
  below: (/** @type {Investigation} */ answer) =>
    cards([answer.rogues.length > 0 && installationsTable(answer), ...groupTables(answer)]),
};
