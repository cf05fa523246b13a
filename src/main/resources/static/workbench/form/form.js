// A form that edits a request in place. What it has no field for is kept, sent, and named.
// A declaration is a function of the form and of the pointer under which its fields lie.
import { placesOf } from "../lib/call.js";
import { button, el, fill, folded, note } from "../lib/dom.js";
import { listed } from "../lib/numbers.js";
import { reword } from "../lib/wording.js";
import { bare } from "./controls.js";
import { copyOf, get, set, uncovered } from "./pointer.js";

let helps = 0;

/** Declares one labelled input, with a sentence of help. */
export function field(label, pointer, control, help) {
  return (form, base) => {
    const input = control(form, base + pointer, label, base);
    const id = `help-${++helps}`;
    input.setAttribute("aria-describedby", id);
    form.labelKey(pointer, label);
    return el(
      "div",
      { class: "field", "data-field": base + pointer },
      el("span", { "aria-hidden": "true" }, label),
      input,
      el("small", { class: "help", id }, help),
    );
  };
}

/** Declares a field without which nothing is computed. */
export function needed(label, pointer, control, help) {
  return (form, base) => {
    form.needs(label, base + pointer);
    return field(label, pointer, control, help)(form, base);
  };
}

/** Declares that nothing is computed unless one of some pointers has a value. */
export function oneOf(label, ...pointers) {
  return (form, base) => form.needs(label, ...pointers.map((pointer) => base + pointer));
}

/** Declares a button that changes the whole request, which Undo takes back. It has no place inside another request. */
export function action(label, change) {
  return (form, base) =>
    !base &&
    el(
      "p",
      { class: "tools" },
      button(label, () => form.host.amend(change)),
    );
}

/** Declares fields that stay folded until they are opened, hold a value, or are at fault. */
export function more(summary, ...declarations) {
  return (form, base) => {
    const part = folded(summary, form.build(declarations, base));
    const given = (node) => form.get(node.dataset.field ?? node.dataset.holder) != null;
    part.open =
      form.unfolded.get(base + summary) ?? [...part.querySelectorAll("[data-field], [data-holder]")].some(given);
    part.firstChild.addEventListener("click", () => form.unfolded.set(base + summary, !part.open));
    return part;
  };
}

/** Declares a titled group of fields, which lie under a pointer. */
export function section(title, pointer, ...declarations) {
  return (form, base) =>
    el("fieldset", { class: "section" }, el("legend", {}, title), form.build(declarations, base + pointer));
}

export class Form {
  root = el("div", { class: "form" });
  request = {};

  /** By their titles, the folded parts that the user has opened or closed. */
  unfolded = new Map();

  /** The lists of rows that are shown, which a dropped table can fill. */
  tables = [];

  #fields;
  #labels = new Map();
  #needs = [];
  #followers = [];

  /** `fields` returns the declarations for a request. The `host` is the panel, which hears of each edit. */
  constructor(fields, host) {
    this.#fields = fields;
    this.host = host;
  }

  get(pointer) {
    return get(this.request, pointer);
  }

  set(pointer, value) {
    set(this.request, pointer, value);
    for (const follow of this.#followers) {
      follow();
    }
    this.host.changed();
  }

  load(request) {
    this.request = request;
    this.redraw();
  }

  build(declarations, base = "") {
    return declarations
      .flat(Number.POSITIVE_INFINITY)
      .filter(Boolean)
      .map((declared) => declared(this, base));
  }

  /** Builds the inputs anew, and gives the focus to the one at a pointer. */
  redraw(focus) {
    [this.tables, this.#needs, this.#followers] = [[], [], []];
    fill(this.root, this.build(this.#fields(this.request)));
    const others = this.unshown();
    if (others.length > 0) {
      this.root.append(
        note(`These fields of the opened request are not shown, but are sent unchanged: ${listed(others, 8)}`),
      );
    }
    this.#find(focus)?.focus();
  }

  /** Returns the pointers of what the form has no field for. */
  unshown() {
    const inputs = this.root.querySelectorAll("[data-pointer]:not(tr, .law)");
    return uncovered(
      this.request,
      [...inputs].map((node) => node.dataset.pointer),
    );
  }

  /** Runs a function now, and after each edit. */
  follow(follower) {
    this.#followers.push(follower);
    follower();
  }

  /** Takes note of the label by which messages should call the last key of a pointer. */
  labelKey(pointer, label) {
    this.#labels.set(pointer.slice(pointer.lastIndexOf("/") + 1), bare(label));
  }

  /** Takes note that one of some pointers must have a value. */
  needs(label, ...pointers) {
    this.#needs.push({ label, pointers });
  }

  missing() {
    const unmet = this.#needs.filter((need) => need.pointers.every((at) => this.get(at) == null));
    return [...new Set(unmet.map((need) => need.label))];
  }

  /** Returns the faults that the inputs themselves have found. */
  faults() {
    return [...this.root.querySelectorAll("[data-fault]")].map(({ dataset }) => ({
      pointer: dataset.pointer,
      detail: dataset.fault,
    }));
  }

  /** Puts a message of the service into the form's words. */
  reword = (message) => reword(message, this.#labels);

  labelAt(pointer) {
    return this.#nearest(pointer)?.ariaLabel;
  }

  /** Marks the field that each fault points at, and returns a sentence for each. */
  mark(faults) {
    for (const node of this.root.querySelectorAll("[data-invalid]")) {
      for (const name of ["data-invalid", "aria-invalid", "title"]) {
        node.removeAttribute(name);
      }
    }
    return faults.map((fault) => {
      const places = placesOf(fault);
      const node = places.map((at) => this.#find(at)).find(Boolean) ?? this.#nearest(places[0] ?? "");
      const detail = this.reword(fault.detail);
      if (node) {
        node.toggleAttribute("data-invalid", true);
        node.ariaInvalid = node.matches("input, select, textarea") ? "true" : null;
        node.title = detail;
        node.closest("details")?.toggleAttribute("open", true);
      }
      const inFile = [
        fault.file,
        fault.sheet && `sheet “${fault.sheet}”`,
        fault.row && `row ${fault.row}`,
        fault.column,
      ]
        .filter(Boolean)
        .join(", ");
      const place = node?.ariaLabel ?? (inFile || fault.pointer);
      return place && !detail.startsWith(`“${place}”`) ? `${place}: ${detail}` : detail;
    });
  }

  #nearest(pointer) {
    return pointer === ""
      ? undefined
      : (this.#find(pointer) ?? this.#nearest(pointer.slice(0, pointer.lastIndexOf("/"))));
  }

  #find(pointer) {
    const escaped = CSS.escape(pointer ?? "none");
    return this.root.querySelector(`[data-pointer="${escaped}"], [data-holder="${escaped}"]`) ?? undefined;
  }
}

/** Tries a request on a form that nobody sees, and counts what either lacks. It is infinite if it cannot be shown at all. */
export function misfits(spec, request) {
  try {
    const form = new Form(spec.fields, {});
    form.load(copyOf(request));
    return form.missing().length + form.unshown().length;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}
