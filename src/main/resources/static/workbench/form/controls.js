// The inputs of a form. Each is a function of the form, the pointer that it edits, its label, and the pointer of the
// group that it is in. One that can take a pasted cell has `read`, which turns a text into {value} or {fault}.
import { copyOf } from "./pointer.js";
import { el, fill } from "../lib/dom.js";
import { format, parse, ungrouped, words } from "../lib/numbers.js";

const MOST_SUGGESTED = 500;

/** Of one name, between its commas. One with more must stand in quotation marks. */
const MOST_PIECES = 8;

let lists = 0;

export const keyOf = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Widens a box until all digits of its number are in sight. A number that loses its exponent is misread. */
function fit(input) {
  input.style.setProperty("--length", input.value.length);
}

/** The browser would join the lines of a pasted column with spaces. In a list of rows, the list takes the paste. */
function pasteCells(event, form, join) {
  const input = event.target;
  const cells = event.clipboardData
    .getData("text/plain")
    .split(/[\t\r\n]/)
    .flatMap((cell) => cell.trim() || []);
  if (cells.length < 2 || input.localName !== "input" || input.closest("[data-holder]")) {
    return;
  }
  event.preventDefault();
  if (join) {
    const [left, right] = [input.value.slice(0, input.selectionStart), input.value.slice(input.selectionEnd)];
    const separator = (beside) => (/[^\s,;]/.test(beside) ? "; " : "");
    const pasted = separator(left.trimEnd().slice(-1)) + join(cells) + separator(right.trimStart().slice(0, 1));
    input.setRangeText(pasted, input.selectionStart, input.selectionEnd, "end");
    // A paste is a whole edit.
    for (const type of ["input", "change"]) {
      input.dispatchEvent(new Event(type, { bubbles: true }));
    }
  } else {
    form.host.notice.refuse(
      `Nothing was pasted, because “${input.ariaLabel}” takes one value and not ${cells.length}.`,
    );
  }
}

/** A control for a list has `join`, which spells some pasted cells. */
function typed(spell, read, { tag = "input", join, ...attributes } = {}) {
  const control = (form, pointer, label, base) => {
    const input = el(tag, { "data-pointer": pointer, "aria-label": label, autocomplete: "off", ...attributes });
    const take = () => {
      const result = input.value.trim() === "" ? {} : read(input.value, (at) => form.get(base + at));
      input.removeAttribute("data-fault");
      if (result.fault) {
        input.dataset.fault = result.fault;
      }
      // What cannot be read is kept as it was typed, and nothing is computed until it is mended.
      return result.fault ? input.value : result.value;
    };
    const value = form.get(pointer);
    input.value = value == null ? "" : typeof value === "string" ? value : spell(value);
    if (typeof value === "string") {
      take();
    }
    fit(input);
    input.addEventListener("input", () => {
      fit(input);
      form.set(pointer, take(), input);
    });
    input.addEventListener("paste", (event) => pasteCells(event, form, join));
    return input;
  };
  return Object.assign(control, { read });
}

const numeric = (read) => typed((value) => format(value, 17), read, { inputmode: "decimal", class: "number" });

export const number = numeric((text) => parse(text));

/** A number for a setting of the page, which the service does not check. */
export const positive = numeric((text) =>
  parse(text).value <= 0 ? { fault: "The value must be above 0." } : parse(text),
);

/** A space before or after a name cannot be seen, and would make it another name. */
export const text = typed(String, (value) => ({ value: value.trim() }));

export const wideText = typed(String, text.read, { class: "wide" });

export const source = typed(String, (value) => ({ value }), {
  tag: "textarea",
  rows: 12,
  spellcheck: "false",
  wrap: "off",
});

/** A comma may be a decimal mark, so numbers are parted by semicolons. */
export const numbers = typed(
  (list) => [list].flat().join("; "),
  (value) => {
    const all = value
      .split(/;|,\s/)
      .flatMap((part) => (part.trim() ? parse(part, "Separate the numbers with semicolons.") : []));
    return all.find((each) => each.fault) ?? { value: all.map((each) => each.value) };
  },
  { class: "list", join: (cells) => cells.map(ungrouped).join("; ") },
);

function spellNames(list) {
  const quoted = (name) => (/[",;]|^\s|\s$/.test(name) ? `"${String(name).replaceAll('"', '""')}"` : name);
  return [list].flat().map(quoted).join(", ");
}

/** Parts names at commas and semicolons, except within quotation marks, and within one of the `known` names. */
function readNames(value, known = []) {
  const pieces = [...value.matchAll(/\s*"((?:[^"]|"")*)"\s*(?=[,;]|$)|[^,;]+/g)];
  const isKnown = new Set(known);
  const names = [];
  for (let at = 0; at < pieces.length; at++) {
    const upTo = (last) => value.slice(pieces[at].index, last.index + last[0].length).trim();
    const own = pieces[at][1]?.replaceAll('""', '"') ?? upTo(pieces[at]);
    const further = isKnown.has(own)
      ? -1
      : pieces.slice(at, at + MOST_PIECES).findLastIndex((last) => isKnown.has(upTo(last)));
    names.push(further > 0 ? upTo(pieces[at + further]) : own);
    at += Math.max(0, further);
  }
  return { value: names.filter(Boolean) };
}

/** A list of names. `known` gets a function that reads the request, and returns the names that can be meant. */
export function namesOf(known) {
  return typed(spellNames, (value, get) => readNames(value, known(get)), { class: "wide", join: spellNames });
}

export const names = namesOf(() => []);

/** Several such lists, one on each line. */
export function nameListsOf(known) {
  return typed(
    (lists) => [lists].flat().map(spellNames).join("\n"),
    (value, get) => ({
      value: value
        .split("\n")
        .filter((line) => line.trim())
        .map((line) => readNames(line.replaceAll("\t", ","), known(get)).value),
    }),
    { tag: "textarea", rows: 2 },
  );
}

/** A name, with the `known` ones on offer. */
export function nameOf(known) {
  const control = (form, pointer, label, base) => {
    const input = text(form, pointer, label, base);
    const list = el("datalist", { id: `list-${++lists}` });
    input.setAttribute("list", list.id);
    input.addEventListener("focus", () => {
      const offered = known((at) => form.get(base + at)).slice(0, MOST_SUGGESTED);
      input.after(
        fill(
          list,
          offered.map((value) => el("option", { value })),
        ),
      );
    });
    return input;
  };
  return Object.assign(control, { read: text.read });
}

/** An object, as lines of "name = value". */
function assignments(spell, read) {
  return typed(
    (object) =>
      Object.entries(object)
        .map(([name, value]) => `${name} = ${spell(value)}`)
        .join("\n"),
    (value) => {
      const lines = value.split("\n").filter((line) => line.trim());
      const sides = lines.map((line) => /^\s*(.+?)\s*=\s*(.+?)\s*$/.exec(line));
      if (sides.includes(null) || new Set(sides.map(([, name]) => name)).size < sides.length) {
        return { fault: "Each line needs a unique name, an equals sign and a value." };
      }
      const all = sides.map(([, name, side]) => ({ name, ...read(side) }));
      return (
        all.find((each) => each.fault) ?? { value: Object.fromEntries(all.map((each) => [each.name, each.value])) }
      );
    },
    { tag: "textarea", rows: 2 },
  );
}

export const constants = assignments(String, (side) =>
  /^(true|false)$/.test(side) ? { value: side === "true" } : parse(side),
);
/** A code with a leading zero is a text. */
export const numbersOrTexts = assignments(String, (side) =>
  /^0\d/.test(side) || parse(side).fault ? { value: side } : parse(side),
);
export const conditions = assignments(String, (value) => ({ value }));
export const groups = assignments(spellNames, readNames);

/** A choice among constants, each perhaps as [constant, label, ...other spellings]. The first stands for a field that is absent. */
export function choice(...options) {
  const offered = options.map((option) =>
    Array.isArray(option) ? option : [option, option === undefined ? "" : words(format(option))],
  );
  const matching = (given) =>
    offered.find((option) => option.some((spelling) => keyOf(String(spelling)) === keyOf(String(given))));
  const control = (form, pointer, label) => {
    const given = form.get(pointer);
    const current = given == null ? offered[0] : (matching(given) ?? [given, String(given)]);
    const all = [...new Set([...offered, current])];
    const select = el(
      "select",
      { "data-pointer": pointer, "aria-label": label },
      all.map((option) => el("option", { selected: option === current }, option[1])),
    );
    select.addEventListener("change", () => form.set(pointer, copyOf(all[select.selectedIndex][0])));
    return select;
  };
  return Object.assign(control, { read: (cell) => ({ value: matching(cell)?.[0] ?? cell }) });
}

/** A fact that has no default. */
export const fact = choice(undefined, true, false);

/** Any of some constants, each as [constant, label]. Without the field, the first so many are meant. */
export function several(byDefault, ...options) {
  return (form, pointer, label) => {
    const given = [form.get(pointer) ?? options.slice(0, byDefault).map(([constant]) => constant)].flat();
    const boxes = options.map(([constant]) =>
      el("input", { type: "checkbox", checked: given.some((each) => keyOf(String(each)) === keyOf(constant)) }),
    );
    const chosen = () => options.filter((_, k) => boxes[k].checked).map(([constant]) => constant);
    return el(
      "span",
      {
        class: "boxes",
        role: "group",
        "aria-label": label,
        "data-pointer": pointer,
        onchange: () => form.set(pointer, chosen()),
      },
      options.map(([, caption], k) => el("label", {}, boxes[k], ` ${caption}`)),
    );
  };
}
