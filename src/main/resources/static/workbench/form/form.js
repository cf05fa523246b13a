// A form that edits a request in place. What it has no field for is kept, sent, and named.
// A declaration is a function of the form and of the pointer under which its fields lie.
import { placesOf } from "../lib/call.js";
import { button, el, fill, folded, note } from "../lib/dom.js";
import { listed } from "../lib/numbers.js";
import { inUnit, unitOf } from "../lib/units.js";
import { Labels } from "./labels.js";
import { copyOf, get, set, uncovered } from "./pointer.js";

let helps = 0;

/** Declares one labelled input, with a sentence of help. */
export function field(forHours, pointer, control, help) {
  return (form, base) => {
    const label = form.inUnit(forHours);
    const input = control(form, base + pointer, label, base);
    const id = `help-${++helps}`;
    input.setAttribute("aria-describedby", id);
    form.labels.add(base + pointer, label);
    return el(
      "div",
      { class: "field", "data-field": base + pointer },
      el("span", { "aria-hidden": "true" }, label),
      input,
      el("small", { class: "help", id }, form.inUnit(help)),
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

/** Declares something that belongs to the page, and so has no place inside another request. */
export const onPage = (declaration) => (form, base) => !base && declaration(form, base);

/** Declares a button that changes the whole request, which Undo takes back. */
export function action(label, change) {
  return onPage((form) =>
    el(
      "p",
      { class: "tools" },
      button(label, () => form.host.amend(change)),
    ),
  );
}

/** Returns a control on whose value other parts of the form depend. */
export function redrawing(control) {
  return (form, pointer, label) => {
    const input = control(form, pointer, label);
    input.addEventListener("change", () => form.redraw(pointer));
    return input;
  };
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
  return (form, base) => {
    if (pointer) {
      form.labels.add(base + pointer, title);
    }
    return el("fieldset", { class: "section" }, el("legend", {}, title), form.build(declarations, base + pointer));
  };
}

export class Form {
  root = el("div", {
    class: "form",
    onchange: () => {
      this.#typedIn = undefined;
    },
  });
  request = {};

  /** By their titles, the folded parts that the user has opened or closed. */
  unfolded = new Map();

  /** The lists of rows that are shown, which a dropped table can fill. */
  tables = [];

  /** What the controls keep from one redraw to the next, such as the page of a long list. */
  remembered = new Map();

  labels = new Labels();

  /** The input in which the user is typing. All its keystrokes are one edit. */
  #typedIn;

  #spec;
  #needs = [];
  #followers = [];

  /** The spec's `fields` returns the declarations for a request. The `host` is the panel, which hears of each edit. */
  constructor(spec, host) {
    this.#spec = spec;
    this.host = host;
  }

  get(pointer) {
    return get(this.request, pointer);
  }

  /** `input` is the one in which the value is being typed, if any. */
  set(pointer, value, input) {
    this.setAll([[pointer, value]], input);
  }

  /** Makes one edit of some [pointer, value]. */
  setAll(changes, input) {
    if (!input || input !== this.#typedIn) {
      this.host.beginEdit();
    }
    this.#typedIn = input;
    for (const [pointer, value] of changes) {
      set(this.request, pointer, value);
    }
    this.host.changed();
    for (const follow of this.#followers) {
      follow();
    }
  }

  load(request) {
    this.request = request;
    this.#typedIn = undefined;
    this.redraw();
  }

  /** Puts a label or a help text into the unit of time of the request. */
  inUnit(text) {
    return text && inUnit(text, this.#spec.unit?.(this.request) ?? unitOf(this.request));
  }

  build(declarations, base = "") {
    return declarations
      .flat(Number.POSITIVE_INFINITY)
      .filter(Boolean)
      .map((declared) => declared(this, base));
  }

  /** Builds the inputs anew, and gives the focus to the one at a pointer. */
  redraw(focus) {
    [this.tables, this.#needs, this.#followers, this.labels] = [[], [], [], new Labels()];
    const typedIn = this.#typedIn;
    fill(this.root, this.build(this.#spec.fields(this.request)));
    // The input in use stays, with its half-typed text and its cursor.
    if (typedIn && document.activeElement?.dataset.pointer === typedIn.dataset.pointer) {
      document.activeElement.replaceWith(typedIn);
      typedIn.focus();
      this.#typedIn = typedIn;
    }
    const others = [...new Set(this.unshown().map((pointer) => `“${this.labels.ofPlace(pointer)}”`))];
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

  /** Takes note that one of some pointers must have a value. */
  needs(label, ...pointers) {
    this.#needs.push({ label: this.inUnit(label), pointers });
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

  /** Puts a message of the service into the form's words. `scope` is the pointer of what it is about, if that is known. */
  reword = (message, scope) => this.labels.reword(message, scope);

  /** Marks the field that each fault points at, and returns a sentence for each. */
  mark(faults) {
    for (const node of this.root.querySelectorAll("[data-invalid]")) {
      for (const name of ["data-invalid", "aria-invalid", "title"]) {
        node.removeAttribute(name);
      }
    }
    return faults.map((fault) => {
      const places = placesOf(fault);
      const exact = places.find((at) => this.#find(at));
      const pointer = exact ?? (fault.parameter ? undefined : places[0]);
      const node = this.#nearest(pointer ?? "");
      const detail = this.reword(fault.detail, pointer ?? (fault.part && `/${fault.part}/0`));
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
      const inJsonFile = fault.pointer && this.labels.ofPlace(fault.pointer);
      const place = pointer ? this.labels.ofPlace(pointer) : [inFile, inJsonFile].filter(Boolean).join(", ");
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

/** Returns a form of a request that nobody sees. */
export function trialForm(spec, request) {
  const form = new Form(spec, {});
  form.load(copyOf(request));
  return form;
}

/** Counts what a request and a view's form lack of each other. It is infinite if the request cannot be shown at all. */
export function misfits(spec, request) {
  try {
    const form = trialForm(spec, request);
    return form.missing().length + form.unshown().length;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}
