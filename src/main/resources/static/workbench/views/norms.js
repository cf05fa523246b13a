// Flight situations against their norms, and for each its tree, its cut sets and the events that matter.
import { faultTree } from "../figures/gates.js";
import { figures, table } from "../figures/results.js";
import { nameOf } from "../form/controls.js";
import { field } from "../form/form.js";
import { example } from "../lib/api.js";
import { el, note } from "../lib/dom.js";
import {
  importanceDetails,
  namesIn,
  normFields,
  normsCompared,
  normsDetails,
  normsVerdict,
  treesFrom,
  worstFirst,
} from "../parts/trees.js";

const PATH = "/safety/assessment";
const CUT_SETS_LISTED = 10;

/** So many situations have their causes shown, those nearest to their norms first. */
const MOST_SHOWN = 12;

const LONGEST = { unlimited: "any", infeasible: "none will do" };

function causesOf({ top, perFlightHour, cutSets, importance }, request) {
  return el(
    "section",
    { class: "situation", "aria-label": `Causes of ${top}` },
    figures(["Gate", top], ["Per flight hour", perFlightHour], cutSets && ["Minimal cut sets", cutSets.count]),
    faultTree(`The tree of ${top}`, request, top),
    el(
      "div",
      { class: "columns" },
      el(
        "div",
        {},
        cutSets &&
          table(
            `Likeliest cut sets of ${top}`,
            ["Events", "Per flight hour"],
            cutSets.likeliest.map((set) => [set.events.join(" and "), set.perFlightHour]),
          ),
        cutSets?.provenLikeliest === false &&
          note("Many more sets are about as likely as these, and some may be likelier."),
      ),
      el("div", {}, importance && importanceDetails(`Events of ${top}`, importance, [])),
    ),
  );
}

function causes({ situations }, request) {
  const closest = worstFirst(situations);
  const distinct = closest.filter((each, k) => closest.findIndex((other) => other.top === each.top) === k);
  return [
    note(
      "These are averaged over the same flights as the long-run figures above, so hidden failures and their checks count.",
    ),
    distinct.slice(0, MOST_SHOWN).map((situation) => causesOf(situation, request)),
    distinct.length > MOST_SHOWN && note(`Only the ${MOST_SHOWN} gates that are nearest to their norms are shown.`),
  ];
}

export const norms = {
  id: "safety",
  title: "Flight safety",
  result: "Compliance with the norms",
  path: PATH,
  keys: "flightHours events gates situations commonCauseGroups norms serviceLifeHours specificRisk solveFor analyses listCutSets",
  method:
    "Each gate's probability is exact, from a binary decision diagram. It is averaged flight by flight over the common cycle of the checks, " +
    "in which a hidden failure is exposed for longer with each flight, and divided by the length of a flight. " +
    "It is also averaged over the service life of a new aircraft, with each check done as it falls due. Both figures must keep the norm.",
  example: () => example(`${PATH}/fuel-feed.json`),
  takes: {
    openPsa: {
      primary: true,
      async put(request, files) {
        const { fields, notes } = await treesFrom(files);
        Object.assign(request, fields, { situations: undefined, solveFor: undefined });
        return { notes };
      },
    },
  },
  fields: (request) => [
    normFields(request, "Failures per hour."),
    field(
      "Find the longest interval of",
      "/solveFor",
      nameOf(namesIn("/events")),
      "A hidden event. Its checks are made as rare as the norms allow.",
    ),
  ],
  verdict: normsVerdict,
  figures: ({ meets, outcome, longestInspectionInterval, longestSafeInterval }) => [
    ["All norms kept", meets],
    outcome && ["Longest interval", longestInspectionInterval ?? LONGEST[outcome], "h"],
    longestSafeInterval != null && ["Every interval is safe up to", longestSafeInterval, "h"],
  ],
  compared: normsCompared,
  render: normsDetails,
  // The causes can take far longer than the verdict, which should not wait for them.
  below: (_, request, { follow }) =>
    follow(
      "What causes each situation",
      (post) => post(PATH, { listCutSets: CUT_SETS_LISTED, ...request, analyses: ["cutSets", "importance"] }),
      (answer) => causes(answer, request),
    ),
};
