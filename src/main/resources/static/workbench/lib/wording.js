// The service puts each name of its API in backticks, and each text of the user's in single quotes. The page shows
// the names by their labels. Nothing here depends on the wording of a message.
import { words } from "./numbers.js";

/** For the names that have no field of their own in every form that can hear of them. */
const LABELS = new Map(
  Object.entries({
    ages: "Reliability at these ages",
    asOf: "Last month",
    convenienceValues: "Values that mean a robbery or a swap",
    repairValues: "Values that mean a repair",
    overhaulValues: "Values that mean an overhaul",
    typeColumn: "Column of the aircraft type",
    ataColumn: "Column of the ATA code",
    mergeEvents: "Repeated rows are one event",
    kindColumn: "Column of the kind of event",
    pirepValues: "Values that mean a pilot report",
    marepValues: "Values that mean a maintenance report",
    delayValues: "Values that mean a delay",
    cancellationValues: "Values that mean a cancellation",
    diversionValues: "Values that mean a diversion",
    turnbackValues: "Values that mean an air turnback",
    aircraftHours: "Aircraft hours",
    aircraftCycles: "Aircraft cycles",
    blankIsNone: "An empty finding means that nothing was found",
    noneValues: "Values that mean no finding",
    minorValues: "Values that mean a minor finding",
    significantValues: "Values that mean a significant finding",
    sinceLast: "Time since last done",
    sinceLastColumn: "Column of the time since last done",
    proposedColumn: "Column of the proposed interval",
    mandatoryColumn: "Column that marks mandatory tasks",
    aic: "AIC",
    ageRelated: "Age related",
    allFailed: "Every row is a failure",
    analyses: "Analyses",
    annualCycles: "Flight cycles per year",
    annualHours: "Flight hours per year",
    answerNumbers: "Numbers in a result",
    auto: "automatic",
    bounds: "Probability bounds",
    clock: "Clock (usage parameter)",
    categoryColumns: "Covariates that are categories",
    covariateColumns: "Columns of covariates",
    computeSeconds: "Computing time",
    condition: "Operating condition",
    dateOrder: "Date order",
    combined: "Combined distribution",
    combineRows: "Rows with the same name are one task",
    decimal: "Decimal mark",
    deferral: "Deferral",
    deferredTogether: "Deferred together",
    fillDown: "Fill down",
    fillFromTitles: "Take from titles or sheet names",
    headerRow: "Header row",
    hoursFormat: "Hours are written as",
    ignoreColumns: "Columns that are not needed",
    ignoreNotes: "The notes give no further limits",
    keepRows: "Rows to read",
    leaveOutRows: "Rows to leave out",
    limitColumns: "Columns of limits",
    minutesColumns: "Columns of minutes that follow a column of hours",
    runningTotals: "The hours are",
    stack: "Stack the sheets",
    unpivot: "Shape of the table",
    defectRate: "Defect rate",
    defectiveWeibull: "defective-subpopulation Weibull",
    design: "Let Periodica choose the checks",
    down: "Down state",
    encoding: "Encoding",
    entry: "Age at start of observation",
    entryColumn: "Column of the age at start of observation",
    exactly: "exactly this number",
    failureValues: "Values that mean a failure",
    finds: "Finds (hidden events)",
    flightHours: "Average flight time",
    grid: "Plot up to",
    initial: "Initial state",
    inspectionInterval: "Check interval",
    installationColumn: "Column of the hours at installation",
    installedColumn: "Column of the installation date",
    k: "k",
    knownShape: "Known Weibull shape",
    latentFailures: "Hidden failures close to a hazardous or catastrophic condition",
    lastGood: "Last good age",
    lastGoodColumn: "Column of the last good age",
    life: "Life distribution",
    maxCycles: "Limit, cycles",
    maxDays: "Limit, days",
    maxInterval: "Limit, h",
    meanPlusSigma: "mean plus standard deviations",
    modes: "Failure modes",
    newAtStart: "The aircraft were new at the start",
    noFaultFoundValues: "Values that mean no fault found",
    norms: "Safety objectives",
    ode: "differential equations",
    onlyParts: "Only these parts",
    overServiceLife: "Over the service life",
    parts: "Results by part",
    pastHardTime: "Installed units that are past their hard time",
    perFlightHour: "Per flight hour",
    prism: "PRISM source",
    pValue: "p-value",
    reasons: "Why",
    replacementAge: "Replacement age",
    report: "Only these states",
    requiredReliability: "Required reliability",
    safety: "Fault trees",
    serviceLifeHours: "Service life",
    sheet: "Sheet",
    suspensionValues: "Values that mean a suspension",
    testInterval: "Test interval",
    timeColumn: "Column of the age",
    turnaroundDays: "Turnaround time",
    turnaroundDaysColumn: "Column of the turnaround time",
    onHandColumn: "Column of the units on hand",
    uncertainty: "Random samples",
    where: "Groups",
    year: "Year of the months",
  }),
);

const VIEWS = {
  "/estimation/life": "Life data",
  "/estimation/recurrent": "Repairable units",
  "/estimation/state-graph": "Inspections",
  "/fleet/investigation": "Investigation",
  "/fleet/lives": "Part",
  "/fleet/provisioning": "Spares",
  "/fleet/reliability": "Fleet",
  "/intervals/damage-peak": "Damage peak",
  "/markov/transient": "Probabilities",
  "/markov/measures": "Availability",
  "/programme/escalation": "Escalation",
  "/programme/plan": "Programme",
  "/safety/assessment": "Safety objectives",
  "/safety/fault-tree": "Fault tree",
  "/safety/dynamic-fault-tree": "Dynamic tree",
};

/** For the constants and keys of an answer whose camel-case words would read badly. */
const TERMS = new Map(
  Object.entries({
    ata: "ATA chapter",

    competing: "competing risks",
    costRate: "cost per hour",
    defectiveWeibull: "defective-subpopulation Weibull",
    entry: "age at start of observation",
    fullUp: "with nothing deferred",
    heldBy: "binding constraint",
    hold: "move to a longer check",
    knownShape: "Weibayes (known shape)",
    lastGood: "last good age",
    maxCycles: "limit in cycles",
    maxDays: "limit in days",
    maxInterval: "interval limit",
    meets: "objective met",
    mgl: "multiple Greek letter",
    norm: "safety objective",
    notInItems: "not in the item table",
    partOn: "part number installed",
    serialOn: "serial number installed",
    rule: "separator line",
    situations: "failure conditions",
    thresholdWeibull: "three-parameter Weibull",
    wantedInterval: "preferred interval",
    weibull: "Weibull",
    weibullMixture: "Weibull mixture",
  }),
);

/** The values that a message sets an option to, as the option's list shows them. */
const VALUES = {
  true: "yes",
  false: "no",
  hoursDotMinutes: "hours and minutes",
  sinceNew: "totals since new",
  dmy: "day, month, year",
  mdy: "month, day, year",
  ymd: "year, month, day",
};

const QUOTED = String.raw`(?<![\p{L}\p{N}])'.*?'(?![\p{L}\p{N}])`;
/** The name of a part before an option says to which file it belongs, which the page shows in another way. */
const PART = String.raw`(?:(?:removals|utilisation|parts|aircraft|installed|events|pireps|delays|alertLevels|records|items|tasks|findings|checks|transitions)\.)?`;
/** A place in the request: it has the number of a row, or it comes before a colon at the start of the message. */
const POINTER = String.raw`(?<=^|\s)(?:\/[A-Za-z]\w*)+\/\d+(?:\/\w+)*|^(?:\/\w+)+(?=: )`;
const MARKED = new RegExp(`${QUOTED}|\`${PART}(?<name>[\\w/.-]+)(?:=(?<value>[\\w/]+))?\`|(${POINTER})`, "gu");

/** Returns the label of a name that has the same meaning in every form, if it has one. */
export const standardLabel = (name) => LABELS.get(name) ?? TERMS.get(name);

export const labelOf = (name) => standardLabel(name) ?? words(name).replace(/^(.*) column$/, "Column of the $1");

/** Returns the term for a constant or a key of an answer. */
export const termOf = (name) => TERMS.get(name) ?? words(name);

/** Returns a message without the rows of a file that it quotes. Their cells are separated by bars. */
export const withoutRows = (message) =>
  message.replace(new RegExp(` ?${QUOTED}`, "gu"), (quoted) => (quoted.includes(" | ") ? "" : quoted));

/** Returns the names of the API that a message marks. */
export const markedNames = (message) => [...message.matchAll(MARKED)].flatMap(({ groups }) => groups.name ?? []);

/** Replaces each marked name and each pointer in a message by what two functions make of them. */
export function reword(message, ofName, ofPlace) {
  const reworded = message.replace(MARKED, (whole, name, value, pointer) => {
    if (!name) {
      return pointer ? ofPlace(pointer) : whole;
    }
    if (name.startsWith("/")) {
      return name in VIEWS ? `the view “${VIEWS[name]}”` : name;
    }
    return `“${ofName(name)}${value ? `: ${VALUES[value] ?? value}` : ""}”`;
  });
  // The words before a name were chosen for that name, and not for its label.
  return reworded
    .replace(/\b([Tt])he route the view “/g, "$1he view “")
    .replace(/\ban? (?=“(.))/g, (_, first) => (/[aeiou]/i.test(first) ? "an " : "a "));
}
