// Flight situations against their norms, and for each its tree, its cut sets and the events that matter.
import { faultTree } from "../figures/gates.js";
import { figures, table } from "../figures/results.js";
import { nameOf } from "../form/controls.js";
import { field } from "../form/form.js";
import { example } from "../lib/api.js";
import { el, note } from "../lib/dom.js";
import { MOST_SHOWN, normsCompared, normsDetails, normsVerdict, worstFirst } from "../parts/compliance.js";
import { importanceDetails, namesIn, normFields, treesFrom } from "../parts/trees.js";
import { SAMPLING } from "../parts/uncertainty.js";
import { beside, down } from "../lib/rounding.js";

const PATH = "/safety/assessment";
const CUT_SETS_LISTED = 10;

const LONGEST = { unlimited: "no limit", infeasible: "no interval meets the objectives" };

const LONGEST_DEFERRAL = {
  unlimited: "no limit",
  infeasible: "none: the objectives are not met even if it is never deferred",
};

function causesOf({ top, norm, fullUp, deferrals, cutSets, importance }, request) {
  return el(
    "section",
    { class: "situation", "aria-label": `Causes of ${top}` },
    figures(
      ["Top event", top],
      [`Probability per flight hour${deferrals.length > 0 ? ", with nothing deferred" : ""}`, beside(fullUp, norm, 6)],
      cutSets && ["Minimal cut sets", cutSets.count],
    ),
    faultTree(`Fault tree of ${top}`, request, top),
    el(
      "div",
      { class: "columns" },
      el(
        "div",
        {},
        cutSets &&
          table(
            `Most probable cut sets of ${top}`,
            ["Events", "Probability per flight hour"],
            cutSets.likeliest.map((set) => [set.events.join(" and "), set.perFlightHour]),
          ),
        cutSets?.provenLikeliest === false &&
          note("Many other cut sets have about the same probability as these, and some may be more probable."),
      ),
      el("div", {}, importance && importanceDetails(`Importance of the events of ${top}`, importance, [])),
    ),
  );
}

function causes({ situations }, request) {
  const closest = worstFirst(situations);
  const distinct = closest.filter((each, k) => closest.findIndex((other) => other.top === each.top) === k);
  return [
    note(
      "These results are averaged over the same flights as the long-run probabilities above, so they take account of hidden failures and their checks.",
    ),
    distinct.slice(0, MOST_SHOWN).map((situation) => causesOf(situation, request)),
    distinct.length > MOST_SHOWN && note(`Only the ${MOST_SHOWN} top events with the smallest margins are shown.`),
  ];
}

/** The causes need no samples, and the verdict above already has any warning about the uncertain rates. */
async function causesFrom(post, { uncertainty: _, ...request }) {
  const answer = await post(PATH, { listCutSets: CUT_SETS_LISTED, ...request, analyses: ["cutSets", "importance"] });
  return {
    ...answer,
    warnings: answer.warnings.filter(({ code }) => !["ratesAtMeans", "sharedRateAtMean"].includes(code)),
  };
}

export const norms = {
  id: "safety",
  title: "Safety objectives",
  result: "Compliance with the safety objectives",
  path: PATH,
  keys: "flightHours events gates situations commonCauseGroups norms serviceLifeHours specificRisk solveFor analyses listCutSets variation deferredTogether solveDeferral uncertainty",
  method:
    "The probability of each top event is computed exactly with a binary decision diagram. It is averaged flight by flight over the common cycle of the checks, " +
    "and divided by the average flight time. The exposure time of a hidden failure grows with each flight until its next check. " +
    "The probability is also averaged over the service life of a new aircraft, assuming that each check is done when it is due. Both averages must meet the safety objective. " +
    "With deferrals, each average is the mean of the dispatch states, weighted by the time that is flown in each.",
  example: () => example(`${PATH}/fuel-feed.json`),
  takes: {
    openPsa: {
      async put(request, files) {
        const { fields, notes } = await treesFrom(files, request);
        Object.assign(request, fields);
        return { notes };
      },
    },
  },
  fields: (request) => [
    normFields(request, "The failure rate per flight hour."),
    field(
      "Find the longest check interval of",
      "/solveFor",
      nameOf(namesIn("/events")),
      "Name a hidden event to find its longest check interval that meets all safety objectives. The permitted variation may be added to it.",
    ),
    field(
      "Find the longest deferral of",
      "/solveDeferral",
      nameOf(namesIn("/events")),
      "Name an evident event to find its longest deferral that meets all safety objectives.",
    ),
    SAMPLING,
  ],
  verdict: normsVerdict,
  figures: (
    { meets, outcome, longestInspectionInterval, longestSafeInterval, deferralOutcome, longestDeferral },
    { solveDeferral },
  ) => [
    ["All safety objectives met", meets],
    outcome && ["Longest check interval", down(longestInspectionInterval) ?? LONGEST[outcome], "h"],
    longestSafeInterval != null && ["All intervals meet the objectives up to", down(longestSafeInterval), "h"],
    deferralOutcome && [
      `Longest deferral of ${solveDeferral}`,
      down(longestDeferral) ?? LONGEST_DEFERRAL[deferralOutcome],
      "h",
    ],
  ],
  compared: normsCompared,
  render: normsDetails,
  // The causes can take far longer than the verdict, which should not wait for them.
  below: (_, request, { follow }) =>
    follow(
      "Causes of each failure condition",
      (post) => causesFrom(post, request),
      (answer) => causes(answer, request),
    ),
};
