// What the views with fault trees share: their fields, their files, and situations against their norms.
import { bars, chart, COLOURS } from "../figures/chart.js";
import { table } from "../figures/results.js";
import { choice, fact, nameOf, namesOf, number, numbers, text } from "../form/controls.js";
import { field, more, needed, oneOf } from "../form/form.js";
import { law } from "../form/law.js";
import { rows } from "../form/rows.js";
import { withoutNulls } from "../form/pointer.js";
import { send } from "../lib/api.js";
import { callOf } from "../lib/call.js";
import { button, el, note } from "../lib/dom.js";
import { counted, format, listed } from "../lib/numbers.js";

const CLASSES = [
  ["R1", "R1 complicated", 1e-3],
  ["R2", "R2 difficult", 1e-5],
  ["R3", "R3 emergency", 1e-7],
  ["R4", "R4 catastrophic", 1e-9],
];

export const namesIn =
  (...lists) =>
  (get) =>
    lists.flatMap((list) => (get(list) ?? []).flatMap((each) => each.name ?? []));
export const treeNames = namesIn("/gates", "/events");

export const INPUTS = [
  "Inputs",
  "inputs",
  namesOf(treeNames),
  "Events and gates, parted by commas. A name that holds a comma may stand in quotation marks.",
];

export const GATES = rows(
  "Gates",
  "/gates",
  [
    ["Name", "name", text],
    [
      "Type",
      "type",
      choice("or", "and", "atLeast", "not", "xor"),
      "The gate fails if any input does, all do, at least k do, its input does not, or an odd number do.",
    ],
    ["k", "k", number, "Only for “at least”."],
    INPUTS,
  ],
  { type: "or" },
);

export const COMMON_CAUSES = rows(
  "Common causes",
  "/commonCauseGroups",
  [
    ["Name", "name", text],
    ["Model", "model", choice("betaFactor", ["mgl", "multiple Greek letter"], "alphaFactor", "phiFactor")],
    ["Members", "members", namesOf(treeNames), "Like events that one cause can strike together."],
    ["Factors", "factors", numbers, "Beta alone, or the model's factors by level, parted by semicolons."],
  ],
  { model: "betaFactor" },
);

export const LIFE_COLUMN = ["Or life law", "life", law, "For a part whose rate changes with its age."];

/** Returns the fields of trees that are tied to flight situations. */
export function normFields({ specificRisk, events }, rateHelp) {
  const hasLives = events?.some((event) => event.life);
  const columns = [
    ["Name", "name", text],
    ["Rate, 1/h", "rate", number, rateHelp],
    ["Or probability", "probability", number, "Per flight, whatever its length."],
    [
      "Checked every, h",
      "inspectionInterval",
      number,
      "Only for a failure that stays hidden until a check. Any other is repaired before the next flight.",
    ],
  ];
  const condition = [
    "Operating condition",
    "condition",
    fact,
    "Only beside a probability. Choose yes for a condition such as night or icing, which is not counted as a failure.",
  ];
  const ageing = [
    LIFE_COLUMN,
    ["Replaced by, h", "replacementAge", number, "The age at which a part with a life law is replaced, failed or not."],
  ];
  return [
    needed(
      "Length of a flight, h",
      "/flightHours",
      number,
      "The mean flight. An evident failure is exposed for this long.",
    ),
    oneOf("Flight situations", "/situations"),
    rows(
      "Flight situations",
      "/situations",
      [
        [
          "Class",
          "class",
          choice(...CLASSES.map(([name, label]) => [name, label])),
          `How grave it is, and with that its default norm per flight hour: ${CLASSES.map(([, label, norm]) => `${label} ${norm.toExponential()}`).join(", ")}. R4 must also not follow from any single failure.`,
        ],
        ["Gate", "top", nameOf(treeNames), "The gate or event that brings it about."],
      ],
      { class: "R4" },
    ),
    (form, base) =>
      rows(
        "Events",
        "/events",
        hasLives || form.unfolded.get("lives") ? [...columns, ...ageing, condition] : [...columns, condition],
      )(form, base),
    !hasLives && livesButton,
    GATES,
    more(
      "Common causes, norms and specific risk",
      COMMON_CAUSES,
      CLASSES.map(([name, label, norm]) =>
        field(
          `Norm for ${label}`,
          `/norms/${name}`,
          number,
          `Per flight hour; ${norm.toExponential()} by default. Check it against your own rules.`,
        ),
      ),
      field(
        "Service life, h",
        "/serviceLifeHours",
        number,
        "A new aircraft must keep the norms over this life; 100,000 by default.",
      ),
      field(
        "Specific risk",
        "/specificRisk",
        binding,
        "How near to a catastrophe one hidden failure may leave an aircraft.",
      ),
      specificRisk && [
        field(
          "Highest latency",
          "/specificRisk/latency",
          number,
          "The chance that an evident failure's hidden partners have failed; 1e-3 by default.",
        ),
        field(
          "Highest residual risk",
          "/specificRisk/residual",
          number,
          "Per flight hour, once a hidden failure has occurred; 1e-5 by default.",
        ),
      ],
    ),
  ];
}

function livesButton(form) {
  const show = () => {
    form.unfolded.set("lives", true);
    form.redraw();
  };
  return !form.unfolded.get("lives") && el("p", { class: "tools" }, button("Give an event a life law", show));
}

function binding(form, pointer, label) {
  const select = choice([undefined, "is warned of"], [{}, "must be kept"])(form, pointer, label);
  select.addEventListener("change", () => form.redraw(pointer));
  return select;
}

export const importTree = async (files) => withoutNulls(await send(callOf("/safety/import", { files: { files } })));

/** Returns the fields for the trees of Open-PSA files, and the notes on them. A situation's class is left to the user. */
export async function treesFrom(files) {
  const {
    faultTree: { commonCauseGroups, ...tree },
    warnings,
    assumptions,
  } = await importTree(files);
  const fixed = tree.events.filter((event) => event.probability > 0).map((event) => `'${event.name}'`);
  const notes = [
    ...[...warnings, ...assumptions].map((each) => each.message),
    ...(fixed.length > 0
      ? [`The file gives ${listed(fixed)} a fixed probability, which is taken as that in one flight.`]
      : []),
    "The file does not say which failures are hidden. Each is taken as evident, unless it has an interval here or a task finds it.",
  ];
  return {
    fields: { ...tree, commonCauseGroups: commonCauseGroups.length > 0 ? commonCauseGroups : undefined },
    notes,
  };
}

/** Both figures of a situation must keep its norm, so the higher one decides. */
export const governing = ({ perFlightHour, overServiceLife }) => Math.max(perFlightHour, overServiceLife);

export const worstFirst = (situations) => situations.toSorted((a, b) => governing(b) / b.norm - governing(a) / a.norm);

/** Says why a situation does not meet its norm although its figures do. */
const otherReason = ({ class: kind, singleFailures }) =>
  kind === "R4" && singleFailures.length > 0 ? "a single failure causes it" : "its specific risk is too high";

export function normsVerdict({ situations, warnings }) {
  const broken = situations.filter((each) => !each.meets);
  const [closest] = worstFirst(broken.length > 0 ? broken : situations);
  const when =
    closest.perFlightHour <= closest.norm && closest.overServiceLife > closest.norm ? " on a new aircraft," : "";
  const figure = `“${closest.top}”, at ${format(governing(closest), 3)} per flight hour${when} against ${format(closest.norm)}`;
  const notShown = warnings.some(({ code }) => code === "normNotShown");
  const otherwise = notShown ? "that figure may be too low, as the warnings explain" : otherReason(closest);
  return broken.length === 0
    ? `Every norm is kept; the closest is ${figure}.`
    : `The norms are ${notShown ? "not shown to be" : "not"} kept in ${broken.length} of ${counted(situations.length, "flight situation")}; the worst is ${figure}${governing(closest) > closest.norm ? "" : `, because ${otherwise}`}.`;
}

export const normsCompared = ({ situations }) =>
  situations.map((each) => [`${each.class}: ${each.top}`, governing(each), "per flight hour"]);

function againstNorms(situations) {
  const labels = situations.map((each) => `${each.class}: ${each.top}`);
  const values = situations.flatMap((each) => [each.norm, governing(each)]).filter((value) => value > 0);
  const where = (meets) =>
    situations.flatMap((each, k) => (each.meets === meets ? [[labels[k], governing(each)]] : []));
  return chart("Each situation against its norm", {
    x: { categories: labels, stacked: true },
    y: {
      label: "probability per flight hour",
      log: true,
      min: 10 ** (Math.floor(Math.log10(Math.min(...values))) - 1),
      max: 10 ** Math.ceil(Math.log10(Math.max(...values)) + 0.1),
    },
    series: [
      {
        name: "norm",
        points: situations.map((each, k) => [labels[k], each.norm]),
        style: "dashes",
        colour: COLOURS.neutral,
      },
      { name: "meets it", points: where(true), style: "bars", colour: COLOURS.good },
      { name: "does not meet it", points: where(false), style: "bars", colour: COLOURS.bad },
    ].filter((series) => series.points.length > 0),
  });
}

const worstRisk = (risk) =>
  risk
    ? [Math.max(risk.latency, risk.latencyOverServiceLife), Math.max(risk.residual, risk.residualOverServiceLife)]
    : [undefined, undefined];

export function normsDetails({ situations }) {
  const risky = situations.some((each) => each.specificRisk);
  const unsafe = situations.filter((each) => each.specificRisk?.meets === false).map((each) => `“${each.top}”`);
  const row = (each) => [
    each.class,
    each.top,
    each.perFlightHour,
    each.overServiceLife,
    each.norm,
    each.margin,
    each.meets,
    each.singleFailures.join("; "),
    ...(risky ? worstRisk(each.specificRisk) : []),
  ];
  const header = [
    "Class",
    "Gate",
    "Per flight hour",
    "Over the service life",
    "Norm",
    "Margin",
    "Meets",
    "Single failures",
  ];
  return [
    againstNorms(situations),
    table("Situations", risky ? [...header, "Latency", "Residual"] : header, situations.map(row)),
    note(
      "“Per flight hour” is the long-run mean. “Over the service life” is the mean per flight hour of a new aircraft. " +
        "Both must keep the norm. The chart, the margin and the specific risk use the higher one, and a margin below 1 breaks the norm.",
    ),
    unsafe.length > 0 &&
      note(
        `The latency or the residual risk is above its limit for ${listed(unsafe)}. By default the limits are 1e-3 and 1e-5.`,
      ),
  ];
}

/** `measures` are the further columns, each as [header, key]. */
export function importanceDetails(title, importance, measures) {
  const ranked = Object.entries(importance).sort(([, a], [, b]) => b.criticality - a.criticality);
  const all = [
    ["Criticality", "criticality"],
    ...measures,
    ["Birnbaum", "birnbaum"],
    ["Achievement worth", "achievementWorth"],
  ];
  return [
    bars(
      `${title}, by criticality`,
      "share of the figure that would go without the event",
      ranked.map(([name, of]) => [name, of.criticality ?? 0]),
    ),
    table(
      title,
      ["Event", ...all.map(([header]) => header)],
      ranked.map(([name, of]) => [name, ...all.map(([, key]) => of[key])]),
    ),
  ];
}
