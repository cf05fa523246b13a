// What the views with fault trees share: their fields, their files, and the importance of their events.
import { bars } from "../figures/chart.js";
import { table } from "../figures/results.js";
import { choice, fact, nameListsOf, nameOf, namesOf, number, numbers, text } from "../form/controls.js";
import { field, more, needed, oneOf, redrawing } from "../form/form.js";
import { law } from "../form/law.js";
import { rows } from "../form/rows.js";
import { withoutNulls } from "../form/pointer.js";
import { send } from "../lib/api.js";
import { callOf } from "../lib/call.js";
import { button, el } from "../lib/dom.js";
import { FORMER_CLASSES } from "../lib/former.js";
import { listed } from "../lib/numbers.js";

import { termOf } from "../lib/wording.js";

import { revised } from "./revision.js";
import { hasUncertainRates, ITEM_COLUMN, UNCERTAIN_COLUMNS } from "./uncertainty.js";

const CLASSES = [
  ["R1", "R1 minor", 1e-3],
  ["R2", "R2 major", 1e-5],
  ["R3", "R3 hazardous", 1e-7],
  ["R4", "R4 catastrophic", 1e-9],
];

export const classOf = (situation) => CLASSES.find(([name]) => name === situation.class)[1];

export const namesIn =
  (...lists) =>
  (get) =>
    lists.flatMap((list) => (get(list) ?? []).flatMap((each) => each.name ?? []));
export const treeNames = namesIn("/gates", "/events");

export const INPUTS = [
  "Inputs",
  "inputs",
  namesOf(treeNames),
  "The names of events and gates, separated by commas. You can put a name that contains a comma in quotation marks.",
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
      "The gate occurs if any input occurs (or), if all inputs occur (and), if at least k inputs occur (at least), if its input does not occur (not), or if an odd number of inputs occur (xor).",
    ],
    ["k", "k", number, "The number of inputs that must occur. Only an “at least” gate uses it."],
    INPUTS,
  ],
  { type: "or" },
);

export const COMMON_CAUSES = rows(
  "Common causes",
  "/commonCauseGroups",
  [
    ["Name", "name", text],
    ["Model", "model", choice("betaFactor", ["mgl", termOf("mgl")], "alphaFactor", "phiFactor")],
    ["Members", "members", namesOf(treeNames), "The similar events that a common cause can make occur together."],
    [
      "Factors",
      "factors",
      numbers,
      "Give beta for the beta factor model. For another model, give its factors in order of level, separated by semicolons.",
    ],
  ],
  { model: "betaFactor" },
);

export const LIFE_COLUMN = [
  "Or life distribution",
  "life",
  law,
  "Use this for a part whose failure rate changes with its age.",
];

/** Returns the fields of trees that are tied to flight situations. */
export function normFields({ specificRisk, events }, rateHelp) {
  const hasLives = events?.some((event) => event.life);
  const columns = [
    ["Name", "name", text],
    ["Rate, 1/h", "rate", number, rateHelp],
    ["Or probability", "probability", number, "The probability per flight, which does not depend on the flight time."],
    [
      "Check interval, h",
      "inspectionInterval",
      number,
      "Give this only for a hidden (latent) failure, which is not found until a check. Any other failure is assumed to be repaired before the next flight, unless it has a deferral.",
    ],
  ];
  const condition = [
    "Operating condition",
    "condition",
    fact,
    "This applies only to an event that has a probability. Choose yes for a condition such as night or icing, which is not counted as a failure.",
  ];
  const deferral = [
    "Deferral, h",
    "deferral",
    number,
    "The flight hours for which the aircraft may be dispatched with this failure, under its minimum equipment list (MEL). The failure must be evident and have a constant rate.",
  ];
  const ageing = [
    LIFE_COLUMN,
    [
      "Replacement age, h",
      "replacementAge",
      number,
      "The hard time of a part that has a life distribution: the part is replaced by this age, even if it has not failed.",
    ],
  ];
  return [
    needed(
      "Average flight time, h",
      "/flightHours",
      number,
      "The average duration of one flight. It is the exposure time of an evident failure.",
    ),
    oneOf("Failure conditions", "/situations"),
    rows(
      "Failure conditions",
      "/situations",
      [
        [
          "Class",
          "class",
          choice(...CLASSES.map(([name, label]) => [name, label, FORMER_CLASSES[name]])),
          `The severity class, which sets the safety objective. The default objectives per flight hour are: ${CLASSES.map(([, label, norm]) => `${label} ${norm.toExponential()}`).join(", ")}. In addition, no single failure may cause a catastrophic (R4) condition.`,
        ],
        ["Top event", "top", nameOf(treeNames), "The gate or event that represents the failure condition."],
      ],
      { class: "R4" },
    ),
    eventRows(
      (form) => [...columns, ...(hasLives || form.unfolded.get("lives") ? ageing : []), condition, deferral],
      events,
    ),
    !hasLives && unfolding("lives", "Give an event a life distribution"),
    GATES,
    field(
      "Permitted variation",
      "/variation",
      number,
      "The fraction by which checks and replacements may be late, such as 0.1 for 10%. The safety objectives must be met if all checks are late, if none is late, and if checks are delayed so that they fall due together.",
    ),
    field(
      "Deferred together",
      "/deferredTogether",
      nameListsOf(namesIn("/events")),
      "On each line, name events that the MEL allows to be deferred at the same time, separated by commas. Otherwise only one event is deferred at a time.",
    ),
    more(
      "Common causes, safety objectives and specific risk",
      COMMON_CAUSES,
      CLASSES.map(([name, label, norm]) =>
        field(
          `Safety objective for ${label}`,
          `/norms/${name}`,
          number,
          `The highest allowed average probability per flight hour. The default is ${norm.toExponential()}. Check it against the regulations that apply to you.`,
        ),
      ),
      field(
        "Service life, h",
        "/serviceLifeHours",
        number,
        "A new aircraft must also meet the safety objectives on average over this life. The default is 100,000.",
      ),
      field(
        "Specific risk",
        "/specificRisk",
        redrawing(choice([undefined, "warning only"], [{}, "limits must be met"])),
        "The risk of a catastrophic condition on the flights that have a hidden failure. Choose whether exceeding its limits only gives a warning, or counts as non-compliance.",
      ),
      specificRisk && [
        field(
          "Latency limit",
          "/specificRisk/latency",
          number,
          "The highest allowed probability that the hidden failures which form a cut set with one evident failure are present. The default is 1e-3.",
        ),
        field(
          "Residual risk limit",
          "/specificRisk/residual",
          number,
          "The highest allowed probability of the failure condition per flight hour after a hidden failure has occurred. The default is 1e-5.",
        ),
      ],
    ),
  ];
}

/** Declares a button that adds some columns to the table of events. */
function unfolding(key, label) {
  return (form) => {
    const show = () => {
      form.unfolded.set(key, true);
      form.redraw();
    };
    return !form.unfolded.get(key) && el("p", { class: "tools" }, button(label, show));
  };
}

/** Declares the table of events. `columnsIn` gives its columns for a form. Those for uncertain rates are added after the rate, on request. */
export function eventRows(columnsIn, events) {
  const isUncertain = hasUncertainRates(events);
  return [
    (form, base) => {
      const uncertain = isUncertain || form.unfolded.get("uncertain") ? UNCERTAIN_COLUMNS : [];
      return rows("Events", "/events", [...columnsIn(form).toSpliced(2, 0, ...uncertain), ITEM_COLUMN])(form, base);
    },
    !isUncertain && unfolding("uncertain", "Give an event an uncertain rate"),
  ];
}

export const importTree = async (files) => withoutNulls(await send(callOf("/safety/import", { files: { files } })));

/** Returns the `current` fields with the trees of Open-PSA files, and the notes on them. A situation's class is left to the user. */
export async function treesFrom(files, current = {}) {
  const {
    faultTree: { commonCauseGroups, ...tree },
    warnings,
    assumptions,
  } = await importTree(files);
  const fixed = tree.events.filter((event) => event.probability > 0).map((event) => `'${event.name}'`);
  const notes = [
    ...[...warnings, ...assumptions].map((each) => each.message),
    ...(fixed.length > 0
      ? [`The file gives ${listed(fixed)} a fixed probability, which is assumed to be the probability per flight.`]
      : []),
    "The file does not say which failures are hidden. Each failure is assumed to be evident, unless you give it a check interval here or a task finds it.",
  ];
  const revision = revised(current, {
    ...tree,
    commonCauseGroups: commonCauseGroups.length > 0 ? commonCauseGroups : undefined,
  });
  return { fields: revision.fields, notes: [...revision.notes, ...notes] };
}

/** `measures` are the further columns, each as [header, key]. */
export function importanceDetails(title, importance, measures) {
  const ranked = Object.entries(importance).sort(([, a], [, b]) => b.criticality - a.criticality);
  const all = [
    ["Criticality", "criticality"],
    ...measures,
    ["Birnbaum", "birnbaum"],
    ["Risk achievement worth", "achievementWorth"],
  ];
  return [
    bars(
      `${title}, by criticality`,
      "fraction by which the probability falls if the event cannot occur",
      ranked.map(([name, of]) => [name, of.criticality ?? 0]),
    ),
    table(
      title,
      ["Event", ...all.map(([header]) => header)],
      ranked.map(([name, of]) => [name, ...all.map(([, key]) => of[key])]),
    ),
  ];
}
