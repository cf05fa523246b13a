// A form that edits a request in place. What it has no field for is kept, sent, and named.
import { button, el, fill } from "./dom.js";
import { get, set, uncovered } from "./pointer.js";

/** Declares one labelled input. */
export function field(label, pointer, control) {
  return (form) =>
    el("div", { class: "field" }, el("span", { "aria-hidden": "true" }, label), control(form, pointer, label));
}

/** Declares a table with a row for each item of a list. A column is [header, key, control]. */
export function rows(legend, pointer, columns, blank = {}) {
  return (form) => {
    const items = Array.isArray(form.get(pointer)) ? form.get(pointer) : [];
    const change = (list, focus) => {
      form.set(pointer, list.length > 0 ? list : undefined);
      form.redraw(focus);
    };
    const row = (_, index) =>
      el(
        "tr",
        { "data-pointer": `${pointer}/${index}` },
        columns.map(([header, key, control]) =>
          el("td", {}, control(form, `${pointer}/${index}/${key}`, `${header}, row ${index + 1}`)),
        ),
        el(
          "td",
          {},
          button("×", () => change(items.toSpliced(index, 1), `${pointer}/-`), {
            "aria-label": `Remove row ${index + 1}`,
          }),
        ),
      );
    const head = el(
      "tr",
      {},
      columns.map(([header]) => el("th", { scope: "col" }, header)),
    );
    return el(
      "fieldset",
      { "data-holder": pointer },
      el("legend", {}, legend),
      el("div", { class: "scroll" }, el("table", {}, el("thead", {}, head), el("tbody", {}, items.map(row)))),
      button("Add a row", () => change([...items, { ...blank }], `${pointer}/${items.length}/${columns[0][1]}`), {
        "data-pointer": `${pointer}/-`,
      }),
    );
  };
}

export class Form {
  root = el("div", { class: "form" });
  request = {};
  #fields;
  #changed;

  /** `fields` returns the declarations for a request; `changed` is called after every edit. */
  constructor(fields, changed) {
    this.#fields = fields;
    this.#changed = changed;
  }

  get(pointer) {
    return get(this.request, pointer);
  }

  set(pointer, value) {
    set(this.request, pointer, value);
    this.#changed();
  }

  load(request) {
    this.request = request;
    this.redraw();
    this.#changed();
  }

  /** Builds the inputs anew, and gives the focus to the one at a pointer. */
  redraw(focus) {
    fill(
      this.root,
      this.#fields(this.request).map((declared) => declared(this)),
    );
    const edited = [...this.root.querySelectorAll(":is(input, select, button, .drop)[data-pointer]")].map(
      (node) => node.dataset.pointer,
    );
    const others = uncovered(this.request, edited);
    if (others.length > 0) {
      this.root.append(el("p", { class: "note" }, `Also sent, as it was opened: ${others.slice(0, 8).join(", ")}`));
    }
    this.#find(focus)?.focus();
  }

  /** Marks the field that each fault points at, and returns a sentence for each. */
  mark(faults) {
    for (const node of this.root.querySelectorAll("[aria-invalid]")) {
      node.removeAttribute("aria-invalid");
      node.removeAttribute("title");
    }
    return faults.map((fault) => {
      const pointer = fault.parameter ? `/${fault.parameter}` : (fault.pointer ?? "");
      const node = this.#nearest(pointer);
      const detail = node?.dataset.fault || fault.detail;
      node?.setAttribute("aria-invalid", "true");
      node?.setAttribute("title", detail);
      const place = fault.row
        ? [`Row ${fault.row}`, fault.column].filter(Boolean).join(", ")
        : (node?.ariaLabel ?? pointer);
      return place ? `${place}: ${detail}` : detail;
    });
  }

  #nearest(pointer) {
    return pointer === ""
      ? undefined
      : (this.#find(pointer) ?? this.#nearest(pointer.slice(0, pointer.lastIndexOf("/"))));
  }

  #find(pointer) {
    return [...this.root.querySelectorAll("[data-pointer], [data-holder]")].find(
      (node) => (node.dataset.pointer ?? node.dataset.holder) === pointer,
    );
  }
}
