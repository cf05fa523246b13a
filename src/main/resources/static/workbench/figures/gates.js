// Fault trees in the customary symbols. Each symbol hangs from its top at (0, 0).
import { note, svg } from "../lib/dom.js";
import { counted, format } from "../lib/numbers.js";
import { termOf } from "../lib/wording.js";
import { FILL, INK, STRONG } from "./picture.js";
import { tree } from "./tree.js";

const AND = "M-17 34V17A17 17 0 0 1 17 17V34Z";
const OR = "M-17 34Q-17 10 0 0Q17 10 17 34Q0 22 -17 34Z";
const PLATE = "M-26 0H26V30H-26Z";
const DIAMOND = "M0 0L26 16L0 32L-26 16Z";
const CIRCLE = "M0 0A14 14 0 0 0 0 28A14 14 0 0 0 0 0Z";

/** By the type of a gate: its outline, any further lines, and what is written in it. */
const SYMBOLS = {
  and: () => [AND],
  or: () => [OR],
  xor: () => [OR, "M-17 39Q0 27 17 39"],
  not: () => ["M0 0A4 4 0 0 0 0 8A4 4 0 0 0 0 0ZM0 8L16 34H-16Z"],
  atleast: ({ k, inputs }) => [OR, "", `${k}/${inputs.length}`],
  priorityand: () => [AND, "M-17 34L0 0L17 34"],
  priorityor: () => [OR, "", "POR"],
  spare: () => [PLATE, "", "SPARE"],
  sequence: () => [PLATE, "", "SEQ"],
  mutex: () => [PLATE, "", "MUTEX"],
  dependency: ({ probability = 1 }) => [PLATE, "", probability < 1 ? `p ${format(probability, 2)}` : "FDEP"],
};

const MOST_GROUPS = 8;

function symbol(kind, [outline, lines, text]) {
  return () =>
    svg(
      "g",
      { "data-symbol": kind },
      svg("title", {}, kind),
      svg("path", { d: outline, fill: FILL, stroke: INK, "stroke-width": 1.3 }),
      lines && svg("path", { d: lines, fill: "none", stroke: INK }),
      text && svg("text", { y: outline === OR ? 23 : 19, "font-size": 10.5, "font-weight": 600 }, text),
    );
}

function figuresOf({ rate, probability, life, failures, exposure, item, inspectionInterval, deferral }) {
  const own =
    rate != null
      ? `${format(rate, 3)}/h`
      : probability != null
        ? format(probability, 3)
        : life
          ? termOf(life.type)
          : failures != null
            ? `${format(failures)} in ${format(exposure)} h`
            : item && `as ${item}`;
  return [
    own,
    inspectionInterval && `every ${format(inspectionInterval)} h`,
    deferral && `deferred ${format(deferral)} h`,
  ].filter(Boolean);
}

/** Returns the names of the gates and events at and under a top. */
function namesUnder(top, gateNamed) {
  const names = new Set([top]);
  for (const name of names) {
    for (const input of gateNamed.get(name)?.inputs ?? []) {
      names.add(input);
    }
  }
  return names;
}

/** Draws what lies under a top, which is a gate or an event, and then each common cause that acts on those events. */
export function faultTree(title, { events, gates = [], commonCauseGroups = [] }, top) {
  const [eventNamed, gateNamed] = [events, gates].map((list) => new Map(list.map((each) => [each.name, each])));
  const under = namesUnder(top, gateNamed);
  const groups = commonCauseGroups.filter(({ members }) => members.some((name) => under.has(name)));
  const markOf = (group) => `CCF ${commonCauseGroups.indexOf(group) + 1}`;
  const nodeOf = (name) => {
    const gate = gateNamed.get(name);
    const type = gate?.type.toLowerCase();
    const causes = groups.filter(({ members }) => members.includes(name));
    return {
      name,
      fill: name === top ? STRONG : "white",
      branches: gate?.inputs ?? [],
      symbol: gate ? symbol(type, SYMBOLS[type](gate)) : symbol("basic event", [CIRCLE]),
      notes: gate ? [] : [...figuresOf(eventNamed.get(name) ?? {}), ...causes.map(markOf)],
    };
  };
  const commonCause = (group) => {
    const node = {
      name: group.name,
      branches: group.members,
      symbol: symbol("common cause", [DIAMOND, "", markOf(group)]),
    };
    const model = `${termOf(group.model) ?? "factors"} ${[group.factors]
      .flat()
      .map((factor) => format(factor))
      .join("; ")}`;
    return tree(`Common-cause failure ${markOf(group)}: ${group.name}, ${model}`, group, (key) =>
      key === group ? node : nodeOf(key),
    );
  };
  return [
    tree(title, top, nodeOf),
    groups.slice(0, MOST_GROUPS).map(commonCause),
    groups.length > MOST_GROUPS &&
      note(`The drawings leave out ${counted(groups.length - MOST_GROUPS, "more common cause")}.`),
  ];
}
