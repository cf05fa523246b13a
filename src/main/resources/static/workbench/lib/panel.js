// A form beside its result, recomputed on every edit. It is made from a spec, which has:
//   id, title, path   its name, its heading and its route
//   keys              the fields of the route's JSON, by which a bare request is known
//   result, method    the heading of the result, and how that is found
//   example, blank    the request that it opens on, and an empty one
//   fields            the form's declarations for a request
//   takes             by the kind of a file, how it goes into a request
//   solve             the calls to make, if the request is not just posted to the route
//   verdict, figures  the answer in a sentence, and as headline figures; `compared` adds more to a comparison
//   render, below     the rest of the result, and what lies under both form and result
import { figures } from "../figures/results.js";
import { download } from "../files/download.js";
import { Readings } from "../files/reading.js";
import { asSaved } from "../files/saved.js";
import { fileButton } from "../files/slot.js";
import { Form, misfits } from "../form/form.js";
import { set } from "../form/pointer.js";
import { isExample, Problem } from "./api.js";
import { beforeAndAfter, changedInputs } from "./changes.js";
import { Computation } from "./computation.js";
import { button, el, fill, folded, note } from "./dom.js";
import { draftOf, keepDraft } from "./drafts.js";
import { Notice } from "./notice.js";
import { listed } from "./numbers.js";
import { report } from "./report.js";

/** Further results wait for a pause in the typing, so that the main one has the service and the page to itself. */
const PAUSE_MS = 200;

const ORIGINS = {
  example: "This is a synthetic example.",
  edited: "This began as a synthetic example. What you have not changed is still the example's.",
};

export class Panel {
  notice = new Notice();

  /** {request, origin, notes, imported, before, subject}: the form's request, and what is known of where it came from. */
  work;

  #previous;
  #workbench;
  #computation;
  #followers = new Map();
  #readings = new Readings();
  #origin = el("div");
  #subject = el("input", {
    "aria-label": "Subject of the report",
    placeholder: "Subject of the report, such as the aircraft and the system",
    class: "subject",
  });
  #kept = el("span", { class: "status" });
  #undo = button("Undo", () => this.#show(this.#previous, this.work));
  #changes = el("section", { class: "changes", "aria-label": "What has changed", hidden: true });
  #below = el("div", { class: "below" });
  #latest;

  /** The `workbench` can `open` another form, and `take` files. */
  constructor(spec, workbench) {
    this.spec = spec;
    this.#workbench = workbench;
    this.form = new Form(spec.fields, this);
    this.#computation = new Computation(spec.result, this.form.reword);
    const tools = el(
      "div",
      { class: "tools" },
      fileButton("Open files", (files) => this.take(files)),
      button("Save request", async () => download(`${spec.title}.json`, await asSaved(spec.path, this.work))),
      button("Example", () => this.showExample()),
      button("Start empty", () => this.replace({ request: structuredClone(spec.blank ?? {}) })),
      this.#undo,
      this.#kept,
    );
    this.#subject.addEventListener("input", () => {
      this.work.subject = this.#subject.value || undefined;
      this.#keep();
    });
    const inputs = el(
      "div",
      { class: "card inputs" },
      el("h2", {}, spec.title),
      tools,
      this.notice.root,
      this.#origin,
      this.form.root,
      el("p", { class: "tools" }, this.#subject),
    );
    const outputs = el("div", { class: "outputs" }, this.#readings.doubts, this.#computation.root);
    this.root = el(
      "article",
      { class: "panel", "aria-label": spec.title },
      inputs,
      outputs,
      this.#below,
      this.#readings.root,
    );
  }

  /** Opens on the draft that the browser has kept, or else on the example. */
  async start() {
    const draft = await draftOf(this.spec.id);
    if (draft && this.#canShow(draft.work.request)) {
      this.#show(draft.work, draft.previous);
    } else {
      this.#show({ request: await this.spec.example(), origin: "example" }, undefined, false);
    }
  }

  async showExample() {
    this.replace({ request: await this.spec.example(), origin: "example" });
  }

  /** Puts other work in the place of the present, which Undo brings back. */
  replace(work) {
    if (!this.#canShow(work.request)) {
      throw new Error(`Its fields are not of the kinds that “${this.spec.title}” takes.`);
    }
    this.#show(
      { origin: "own", ...work },
      this.work.origin === "example" && this.#previous ? this.#previous : this.work,
    );
  }

  /**
   * Changes a copy of the request, and shows that, unless the change fails. It may return more facts of the work.
   * To a `primary` change the example gives way: all of it if it is untouched, and else its files.
   */
  async amend(change, primary = false) {
    const { origin, before, ...rest } = structuredClone(this.work);
    const afresh = primary && origin === "example";
    const work = afresh ? { request: structuredClone(this.spec.blank ?? {}) } : rest;
    for (const [part, given] of primary ? Object.entries(work.request.files ?? {}) : []) {
      set(work.request, `/files/${part}`, [given].flat().some(isExample) ? undefined : given);
    }
    try {
      const facts = await change(work.request, this.notice);
      const from = afresh || origin === "own" ? "own" : "edited";
      this.replace({ ...work, ...facts, origin: from, before: primary ? undefined : before });
    } catch (error) {
      const faults = error instanceof Problem && error.errors.length > 0 ? error.errors : [{ detail: error.message }];
      this.notice.refuse(
        ...this.form.mark(faults.map((fault) => ({ ...fault, pointer: null }))),
        "The form is as it was.",
      );
    }
  }

  /** Takes files of any kind, which may have been put in a slot. */
  take(files, slot) {
    this.#workbench.take(files, this, slot);
  }

  receive(kind, files) {
    const { put, primary } = this.spec.takes[kind];
    return this.amend((request, notice) => put(request, files, notice), primary);
  }

  /** Is told of each edit in the form. */
  changed() {
    if (this.work.origin === "example") {
      this.work.origin = "edited";
      this.#showOrigin();
    }
    this.#keep();
    this.#compute();
  }

  #canShow(request) {
    return Number.isFinite(misfits(this.spec, request));
  }

  #show(work, previous, keep = true) {
    [this.work, this.#previous] = [work, previous];
    this.#undo.hidden = !previous;
    this.#subject.value = work.subject ?? "";
    this.notice.clear();
    this.form.load(work.request);
    this.#showOrigin();
    this.#computation.clear();
    this.#changes.hidden = true;
    fill(this.#below);
    this.#showReadings(structuredClone(work.request), {});
    this.#compute();
    if (keep) {
      this.#keep();
    }
  }

  #showOrigin() {
    const { origin, notes = [] } = this.work;
    fill(
      this.#origin,
      origin in ORIGINS && el("p", { class: "note origin" }, ORIGINS[origin]),
      notes.map((text) => el("p", { class: "warning" }, this.form.reword(text))),
    );
  }

  async #keep() {
    const kept = await keepDraft(this.spec.id, { work: this.work, previous: this.#previous });
    this.#kept.textContent = kept ? "Draft kept in this browser" : "This browser keeps no draft, so save the request";
  }

  #compute() {
    const request = structuredClone(this.work.request);
    const [faults, missing] = [this.form.mark(this.form.faults()), this.form.missing()];
    for (const follower of this.#followers.values()) {
      follower.wait();
    }
    if (faults.length > 0) {
      this.#computation.wait(faults, "problem");
    } else if (missing.length > 0) {
      this.#computation.wait([
        `To go on, give ${listed(
          missing.map((label) => `“${label}”`),
          10,
        )}.`,
      ]);
    } else {
      const { path, solve = (asked, post) => post(path, asked) } = this.spec;
      this.#computation.run({
        solve: (post) => solve(request, post),
        render: (answer) => this.#render(answer, request),
        explain: (found) => {
          this.#showReadings(request, { faults: found });
          return this.form.mark(found);
        },
      });
    }
  }

  #render(answer, request) {
    const { spec } = this;
    const context = {
      origin: this.work.origin,
      open: this.#workbench.open,
      reword: this.form.reword,
      follow: (...work) => this.#follow(answer, ...work),
    };
    const headline = spec.figures(answer, request);
    this.#latest = { request, figures: [...headline, ...(spec.compared?.(answer, request) ?? [])] };
    if (spec.comparesAtOnce && !this.work.before) {
      this.work.before = this.#latest;
    }
    this.#showChanges();
    this.#showReadings(request, answer);
    fill(this.#below, spec.below?.(answer, request, context));
    const keepAsBefore = () => {
      this.work.before = this.#latest;
      this.#keep();
      this.#showChanges();
    };
    return [
      [
        el("p", { class: "verdict" }, spec.verdict(answer, request)),
        el(
          "p",
          { class: "tools" },
          button("Save report", () => this.#report(), { class: "primary" }),
          button("Keep as “before”", keepAsBefore),
        ),
        figures(...headline),
      ],
      this.#changes,
      spec.render(answer, request, context),
      el("div", { class: "note on-screen" }, folded("Method", spec.method)),
    ];
  }

  /** Returns the section of a further result. It stays from one answer to the next, so that the page does not jump. */
  #follow(main, title, solve, render) {
    if (!this.#followers.has(title)) {
      this.#followers.set(title, new Computation(title, this.form.reword));
    }
    const said = new Set([main.warnings ?? [], main.assumptions ?? []].flat().map((each) => each.message));
    this.#followers.get(title).run({ solve, render, said, pause: PAUSE_MS });
    return this.#followers.get(title).root;
  }

  async #showChanges() {
    const [{ before }, latest] = [this.work, this.#latest];
    const changed = before && (await changedInputs(before.request, latest.request, (at) => this.form.labelAt(at)));
    if (latest === this.#latest && before === this.work.before) {
      this.#changes.hidden = !before;
      this.#changes.classList.toggle("on-screen", changed?.length === 0);
      fill(
        this.#changes,
        changed?.length > 0
          ? [el("h3", {}, "What has changed"), el("ul", {}, changed), beforeAndAfter(before.figures, latest.figures)]
          : note("Change any input, and this result is shown beside the new one."),
      );
    }
  }

  #showReadings(request, { reading, warnings, faults }) {
    const tables = Object.values(this.spec.takes)
      .filter((slot) => slot.part && !slot.kind)
      .map((slot) => ({
        slot,
        file: request.files?.[slot.part],
        reading: reading?.format ? reading : reading?.[slot.part],
      }));
    // A table without a file of its own may have been found on a sheet of another's.
    const book = tables.find((each) => each.reading?.sheet && each.file)?.file;
    const read = tables
      .map((each) => ({ ...each, file: each.file ?? (each.reading?.sheet && book) }))
      .filter((each) => each.file);
    const settle = (parameters) => {
      for (const [name, value] of Object.entries(parameters)) {
        set(this.work.request, `/${name}`, value);
      }
      this.form.redraw();
      this.changed();
    };
    const { imported } = this.work;
    this.#readings.show(imported ? [{ slot: {}, ...imported }] : read, {
      request,
      faults,
      warnings,
      settle: imported ? undefined : settle,
    });
  }

  async #report() {
    const shown = () => [...this.#followers.values()].filter((each) => each.root.isConnected);
    const all = () => [this.#computation, ...shown()];
    await this.#readings.prepareReport();
    // A result may start further ones as it ends.
    while (all().some((each) => each.state === "running")) {
      await Promise.all(all().map((each) => each.finished));
    }
    if (this.#computation.state !== "done" || shown().some((each) => each.state === "stopped")) {
      this.notice.refuse("There is no report yet: what is shown is not the result of the form as it stands.");
      return;
    }
    const html = await report({
      spec: this.spec,
      work: this.work,
      page: this.root,
      calls: all().map((each) => [each.root.ariaLabel, each.call]),
    });
    download(`${this.spec.title} report.html`, html);
  }
}
