// The service's messages name the fields of its JSON. On the page they go by their labels.
import { words } from "./numbers.js";

/** For the names that have no field of their own in every form that can hear of them. */
const LABELS = new Map(
  Object.entries({
    allFailed: "Every row is a failure",
    dateOrder: "Order of the dates",
    decimal: "Decimal mark",
    encoding: "Encoding",
    sheet: "Sheet",
    failureValues: "Words for a failure",
    suspensionValues: "Words for no failure",
    noFaultFoundValues: "Words for no fault found",
    timeColumn: "Column of the age",
    entryColumn: "Column of the age first watched",
    installationColumn: "Column of the hours at installation",
    installedColumn: "Column of the date installed",
    lastGoodColumn: "Column of the age last seen good",
    newAtStart: "The aircraft were new at the start",
    annualCycles: "Flights in a year",
    annualHours: "Flight hours in a year",
    flightHours: "Length of a flight",
    inspectionInterval: "Checked every",
    replacementAge: "Replaced by",
    serviceLifeHours: "Service life",
    overServiceLife: "Over the service life",
    ageRelated: "Age related",
    testInterval: "Test interval",
    maxInterval: "Limit in hours",
    maxCycles: "Limit in cycles",
    maxDays: "Limit in days",
    initial: "Starts in",
    life: "Life law",
    grid: "Plot up to",
  }),
);

/** The other names in messages that read well enough once their words are parted. */
const PLAIN =
  /Column$|^(costTable|failureCost|requiredReliability|defectRate|lastGood|perFlightHour|specificRisk|thresholdWeibull|weibullMixture|defectiveWeibull|notFitted|kaplanMeier|unknownStart|turnaroundDays|ageReplacement|minimalRepair|atLeast|atMost|kOutOfN|meanPlusSigma|knownShape|lowerBound|minReliability|maxCostRate|computeSeconds|answerNumbers|timePoints|bodyBytes|closedFormStates|minCost|maxReliability|cutSets|pValue)$/;

const VIEWS = {
  "/estimation/life": "Life",
  "/estimation/recurrent": "Repairable units",
  "/estimation/state-graph": "Inspections",
  "/fleet/lives": "Part",
  "/fleet/reliability": "Fleet",
  "/markov/transient": "Probabilities",
  "/markov/measures": "Availability",
  "/programme/plan": "Programme",
  "/safety/assessment": "Norms",
  "/safety/fault-tree": "Fault tree",
  "/safety/dynamic-fault-tree": "Dynamic tree",
};

const QUOTED = String.raw`(?<![\p{L}\p{N}])'(?<quoted>.*?)'(?![\p{L}\p{N}])`;
const ROUTE = String.raw`(?<route>(?<!\S)/[a-z]+/[a-z-]+)`;
const BARE = String.raw`(?:[Tt]he parameter )?\b(?<bare>[a-z]+[A-Z]\w*|(?<=parameter )[a-z]+|decimal(?==))(?:=(?<value>\w+))?`;
const NAME = new RegExp(`${QUOTED}|${ROUTE}|${BARE}`, "gu");

export const labelOf = (name) => LABELS.get(name) ?? words(name).replace(/^(.*) column$/, "Column of the $1");

/** Rewords a message. `labels` are the form's own, by key; `own` are the user's names, which stay as they are. */
export function reword(message, labels = new Map(), own = new Set()) {
  // What a table's header should say is not for the page to change.
  const ofTable = /\b(columns?|headers?)\b/.test(message);
  return message.replace(NAME, (whole, ...rest) => {
    const { quoted, route, bare, value } = rest.at(-1);
    if (route) {
      return route in VIEWS ? `the view “${VIEWS[route]}”` : whole;
    }
    const name = quoted ?? bare;
    const label = labels.get(name) ?? ((LABELS.has(name) || PLAIN.test(name)) && labelOf(name));
    if (!label || own.has(name) || (quoted && ofTable)) {
      return whole;
    }
    return `“${label}${value && value !== "true" ? `: ${value}` : ""}”`;
  });
}
