// What a panel shows for its request: the answer, the further results that follow from it, and the report on them.
import { figures } from "../figures/results.js";
import { download } from "../files/download.js";
import { Readings } from "../files/readings.js";
import { copyOf } from "../form/pointer.js";
import { button, el, fill, folded } from "../lib/dom.js";
import { listed } from "../lib/numbers.js";
import { solved } from "./changes.js";
import { Comparison } from "./comparison.js";
import { Computation } from "./computation.js";
import { report } from "./report.js";

/** Further results wait for a pause in the typing, so that the main one has the service and the page to itself. */
const PAUSE_MS = 200;

export class Result {
  #panel;
  #main;
  #followers = new Map();
  #readings;
  #comparison;
  #below = el("div", { class: "below columns" });

  /** The request that is being computed, or that was computed last. */
  #request;
  /** The answer that is shown, if it comes from one call. */
  #answer;

  constructor(panel) {
    this.#panel = panel;
    this.#main = new Computation(panel.spec.result, panel.form.reword);
    this.#readings = new Readings(panel.spec.takes, panel.form);
    this.#comparison = new Comparison(panel.spec, () => this.#compareWith(undefined));
    this.nodes = [
      el("div", { class: "outputs" }, this.#readings.doubts, this.#main.root),
      this.#below,
      this.#readings.root,
    ];
  }

  /** One of the states of a computation. */
  get state() {
    return this.#main.state;
  }

  /** Returns a copy of the form's request if it has a result or is being computed, and else nothing. */
  get validRequest() {
    return ["done", "running"].includes(this.state) ? this.#request : undefined;
  }

  /** Takes away what belongs to other work. */
  clear() {
    this.#main.clear();
    this.#comparison.hide();
    fill(this.#below);
    this.#readings.show(this.#panel.work, {});
  }

  compute() {
    const { spec, form, work } = this.#panel;
    const request = copyOf(work.request);
    this.#request = request;
    const faults = form.mark(form.faults());
    const missing = form.missing().map((label) => `“${label}”`);
    for (const follower of this.#followers.values()) {
      follower.wait();
    }
    if (faults.length > 0) {
      this.#main.wait(faults, "problem");
    } else if (missing.length > 0) {
      this.#main.wait([`To continue, enter ${listed(missing, 10)}.`]);
    } else {
      this.#main.run({
        solve: (post) => solved(spec, request, post),
        render: (answer) => this.#render(answer, request),
        explain: (found) => {
          this.#readings.show(work, { faults: found });
          return form.mark(found);
        },
      });
    }
  }

  #render(answer, request) {
    const { spec, form, work, open } = this.#panel;
    const context = {
      open,
      carry: (...target) => this.#panel.carry(...target),
      reword: form.reword,
      remarks: { read: (key) => work.remarks?.[key], write: (key, text) => this.#remark(key, text) },
      follow: (...more) => this.#follow(answer, ...more),
    };
    this.#answer = spec.solve ? undefined : answer;
    this.#comparison.learn(request, answer);
    this.#comparison.show(work.before, request, form.labels);
    this.#readings.show(work, answer);
    const below = [spec.below?.(answer, request, context)].flat().filter(Boolean);
    // To put the same sections back would have them all laid out and painted again.
    if (below.length !== this.#below.children.length || below.some((node, k) => node !== this.#below.children[k])) {
      fill(this.#below, below);
    }
    const tools = el(
      "p",
      { class: "tools" },
      button("Save report", () => this.#report(true), { class: "primary" }),
      spec.sections && button("Save report without input files", () => this.#report(false)),
      button("Keep as “before”", () => this.#keepAsBefore()),
    );
    return {
      lead: [
        el("p", { class: "verdict" }, spec.verdict(answer, request)),
        tools,
        figures(...spec.figures(answer, request)),
      ],
      body: [
        this.#comparison.root,
        spec.render(answer, request, context),
        el("div", { class: "note on-screen" }, folded("Method", spec.method)),
      ],
    };
  }

  /** Returns the section of a further result. It stays from one answer to the next, so that the page does not jump. */
  #follow(main, title, solve, render) {
    const { reword } = this.#panel.form;
    const follower = this.#followers.get(title) ?? new Computation(title, reword);
    this.#followers.set(title, follower);
    follower.run({
      solve,
      render: (answer) => ({ body: render(answer) }),
      explain(faults) {
        // An earlier result must not get into the report.
        follower.clear();
        return faults.map((fault) => reword(fault.detail));
      },
      said: new Set([main.warnings ?? [], main.assumptions ?? []].flat().map((each) => each.message)),
      pause: PAUSE_MS,
    });
    return follower.root;
  }

  /** A remark changes no figure, so nothing is computed again. */
  #remark(key, text) {
    const { work, draft } = this.#panel;
    work.remarks = { ...work.remarks, [key]: text };
    draft.keep();
  }

  #keepAsBefore() {
    if (this.validRequest) {
      this.#compareWith({ request: this.validRequest });
    } else {
      this.#panel.notice.refuse("This result cannot be kept, because it does not match the current inputs.");
    }
  }

  #compareWith(before) {
    const { work, draft, form } = this.#panel;
    work.before = before;
    draft.keep();
    if (this.state === "done" || !before) {
      this.#comparison.show(before, this.#request, form.labels);
    }
  }

  async #report(withInputs) {
    const all = () => [this.#main, ...this.#followers.values()].filter((each) => each.root.isConnected);
    // A result may start further ones as it ends.
    do {
      await Promise.all(all().map((each) => each.finished));
      await Promise.all([this.#comparison.finished, this.#readings.prepareReport()]);
    } while (all().some((each) => each.state === "running"));
    const { spec, work, root, notice } = this.#panel;
    if (this.#main.state !== "done" || all().some((each) => each.state === "stopped")) {
      notice.refuse("The report cannot be saved yet, because the result shown does not match the current inputs.");
      return;
    }
    const calls = all().flatMap((each) => [...each.calls.values()].map((call) => [each.root.ariaLabel, call]));
    const made = await report({
      spec,
      work: copyOf(work),
      page: root,
      calls,
      answer: this.#answer,
      withInputs,
    });
    download(`${spec.title} report${withInputs ? "" : " without inputs"}.html`, made);
  }
}
